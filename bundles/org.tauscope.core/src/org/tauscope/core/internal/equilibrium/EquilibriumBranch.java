package org.tauscope.core.internal.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;
import org.tauscope.numerics.expression.Formula;
import org.tauscope.numerics.expression.Tape;

/**
 * Gives the equilibrium at any parameter values, always by way of the straight path from the values
 * in the spec, where it is found from the guess. So the answer never depends on earlier calls,
 * though it is remembered. One thread uses an instance.
 */
public final class EquilibriumBranch {
  private static final int SEARCH_STEPS = 200;
  private static final int REMEMBERED_NUMBERS = 100_000;

  /** Periodic equations are solved at no more times than these. */
  private static final int MOST_TIMES = 3;

  /** A share of the period at which no usual coefficient happens to vanish. */
  private static final double PHASE = 0.3137;

  /** A number that differs from the spec, or may: its name, its slot and its value in the spec. */
  public record Moved(String name, int slot, double home) {}

  /**
   * A steady state.
   *
   * @param nullity how many roots lie at zero, since it is on a bifurcation or in a family
   * @param degenerate whether it is a multiple root that lies in no family
   */
  public record SteadyState(List<Double> state, int nullity, boolean degenerate) {
    /** Creates one whose roots at zero, if it has any, belong to a family. */
    public SteadyState(List<Double> state, int nullity) {
      this(state, nullity, false);
    }
  }

  private record Outcome(SteadyState found, @Nullable InvalidSystemException failure) {}

  /** The equilibrium at the spec's values, with what makes the equations regular there. */
  private record Home(
      double[] x, SteadyEquations.@Nullable Regulariser regulariser, boolean singular) {}

  private final SteadySlots equations;
  private final List<Moved> moved;
  private final int[] otherSlots;
  private final Formula guessing;
  private final SteadyEquations steady;
  private final Newton newton;
  private final Continuation continuation;
  private final EquilibriumFamily family;
  private final RestCheck restCheck;
  private final @Nullable Smoothness smoothness;
  private final boolean timed;
  private final boolean guessMoves;
  private final int[] stateSlots;
  private final int[] stateIndices;
  private final Map<List<Double>, Outcome> outcomes = new HashMap<>();
  private double[] guess = {};
  private @Nullable Home home;

  /** Takes the values of all slots, among which nothing but the candidates will change. */
  public EquilibriumBranch(
      SteadySlots equations, List<Moved> candidates, double[] numbers, Cancellation cancellation) {
    this.equations = equations;
    int[] all = candidates.stream().mapToInt(Moved::slot).toArray();
    BitSet read = equations.tape.sources(equations.steadyRates, Tape.setOf(all));
    moved = candidates.stream().filter(candidate -> read.get(candidate.slot())).toList();
    int[] slots = moved.stream().mapToInt(Moved::slot).toArray();
    timed = read.get(equations.time);
    BitSet others = Tape.setOf(all);
    others.andNot(read);
    otherSlots = others.stream().toArray();
    guessing = new Formula(equations.tape, Tape.join(slots, otherSlots), equations.guess);
    guessMoves = equations.tape.sources(equations.guess, Tape.setOf(all)).intersects(others);
    double[] homeValues = moved.stream().mapToDouble(Moved::home).toArray();
    steady = new SteadyEquations(equations, slots, homeValues, numbers, cancellation);
    newton = new Newton(steady);
    continuation = new Continuation(steady, newton);
    family = new EquilibriumFamily(steady, newton);
    restCheck = new RestCheck(equations, steady);
    smoothness = equations.rough ? new Smoothness(equations) : null;
    stateSlots = equations.stateSlots();
    stateIndices = equations.readings.states();
  }

  /**
   * Finds the equilibrium at the parameter values among some slots.
   *
   * @param stated the period of the coefficients, or NaN
   * @throws InvalidSystemException if none is found, or it is lost on the way
   */
  public SteadyState find(double[] numbers, double stated) {
    double period = Double.isNaN(stated) ? 1 : stated;
    if (guess.length == 0 || guessMoves) {
      updateGuess(numbers);
    }
    List<Double> key = new ArrayList<>(moved.size() + 1);
    for (Moved parameter : moved) {
      key.add(numbers[parameter.slot()]);
    }
    key.add(timed ? period : 0);
    Outcome outcome = outcomes.get(key);
    if (outcome == null) {
      if (outcomes.size() * (guess.length + key.size()) > REMEMBERED_NUMBERS) {
        outcomes.clear();
      }
      steady.aimAt(key.stream().mapToDouble(Double::doubleValue).toArray());
      try {
        outcome = new Outcome(timed ? solveThroughout(numbers, period) : solve(), null);
      } catch (InvalidSystemException failure) {
        outcome = new Outcome(new SteadyState(List.of(), 0), failure);
      }
      outcomes.put(key, outcome);
    }
    if (outcome.failure() != null) {
      throw outcome.failure();
    }
    return outcome.found();
  }

  /**
   * Sets the slots of the states to an equilibrium, so that its slopes become the linearisation.
   *
   * @return whether a state changed
   */
  public boolean place(double[] numbers, List<Double> equilibrium) {
    boolean changed = false;
    for (int k = 0; k < stateSlots.length; k++) {
      double value = equilibrium.get(stateIndices[k]);
      changed |= numbers[stateSlots[k]] != value;
      numbers[stateSlots[k]] = value;
    }
    return changed;
  }

  /**
   * Checks a placed equilibrium, and returns whether it had to be moved by a hair.
   *
   * @throws InvalidSystemException if the equations have no derivative there
   */
  public boolean checkSmoothness(double[] numbers) {
    return smoothness != null && smoothness.check(numbers, guess);
  }

  /** A parameter that only the guess reads picks the equilibrium, so it takes its present value. */
  private void updateGuess(double[] numbers) {
    double[] registers = guessing.bind(numbers);
    for (int k = 0; k < moved.size(); k++) {
      registers[k] = moved.get(k).home();
    }
    for (int k = 0; k < otherSlots.length; k++) {
      registers[moved.size() + k] = numbers[otherSlots[k]];
    }
    guessing.run(registers);
    double[] present = new double[steady.n];
    Arrays.setAll(present, i -> guessing.output(registers, i));
    if (!Arrays.equals(present, guess)) {
      guess = present;
      home = null;
      outcomes.clear();
    }
  }

  /**
   * Where a switch has turned the equations off, any state solves them; so another time is tried.
   */
  private SteadyState solveThroughout(double[] numbers, double period) {
    steady.setTime(PHASE * period);
    SteadyState found = solve();
    for (int times = 1; ; times++) {
      double[] state = found.state().stream().mapToDouble(Double::doubleValue).toArray();
      steady.regularise(null);
      double[] doubt = newton.isRegularAt(state, 1) ? null : newton.doubt(state, 1);
      RestCheck.Finding finding = restCheck.of(state, doubt, numbers, period);
      if (finding.driven().isEmpty()) {
        // With coefficients that move, a Jacobian that is singular at one time says nothing.
        return new SteadyState(found.state(), finding.singular() ? 1 : 0);
      }
      if (times == MOST_TIMES) {
        throw driven();
      }
      steady.setTime(finding.driven().getAsDouble());
      try {
        found = solve();
      } catch (InvalidSystemException none) {
        throw driven();
      }
    }
  }

  private static InvalidSystemException driven() {
    return new InvalidSystemException(
        "the system has no equilibrium, since a term that depends on t drives it;"
            + " write the equations for the deviation from its periodic motion");
  }

  private SteadyState solve() {
    if (home == null || timed) {
      home = search();
    }
    SteadyEquations.Regulariser regulariser = home.regulariser();
    steady.regularise(regulariser);
    Continuation.Solution end = continuation.follow(home.x());
    if (end.s() < 1) {
      throw new InvalidSystemException(
          continuation.givesUp()
              ? "the " + equations.noun + " could not be followed beyond " + place(end.s())
              : end.s() == 0 && home.singular()
                  ? "the spec's own "
                      + equations.noun
                      + ", at "
                      + place(0)
                      + ", lies on a bifurcation, so no one branch leads away from it; move the spec's values off it"
                  : "the "
                      + equations.noun
                      + " is lost at "
                      + place(end.s())
                      + ", where its branch folds or ends");
    }
    double[] state = end.x();
    boolean stayed = Arrays.equals(state, home.x());
    if (regulariser != null && !stayed) {
      double[] member = family.nearest(state, guess, 1);
      if (member == null) {
        throw new InvalidSystemException(
            "the spec's own values give a whole family of equilibria, which is gone at "
                + place(1)
                + "; move the spec's values to where the equilibrium is wanted");
      }
      state = member;
    }
    boolean singular = (!stayed || home.singular()) && !newton.isRegularAt(state, 1);
    state = singular ? newton.simplest(state, 1) : state;
    int nullity = singular ? 1 : 0;
    if (regulariser != null) {
      nullity +=
          stayed && !steady.isStill() ? family.dimensionAt(state, 1) : regulariser.dimension();
    }
    return new SteadyState(
        List.copyOf(Arrays.stream(state).map(x -> x + 0.0).boxed().toList()),
        nullity,
        singular && regulariser == null);
  }

  private String place(double s) {
    return IntStream.range(0, moved.size())
        .filter(k -> steady.parameter(k, 0) != steady.parameter(k, 1))
        .mapToObj(k -> moved.get(k).name() + " = " + Numbers.brief(knownDigits(k, s)))
        .collect(Collectors.joining(", "));
  }

  /** Returns a parameter at the end of a branch, without the digits that are not known. */
  private double knownDigits(int k, double s) {
    double error =
        Continuation.accuracy(s) * Math.abs(steady.parameter(k, 1) - steady.parameter(k, 0));
    double unit = Math.pow(10, Math.ceil(Math.log10(error)));
    double value = steady.parameter(k, s);
    return unit > 0 ? Math.rint(value / unit) * unit + 0.0 : value;
  }

  private Home search() {
    steady.regularise(null);
    double[] found = null;
    for (Newton.Damping damping : List.of(Newton.Damping.NEARBY, Newton.Damping.DESCENDING)) {
      steady.renewBudget();
      found = found != null ? found : newton.solve(guess, 0, damping, SEARCH_STEPS);
    }
    if (found == null) {
      steady.renewBudget();
      found = family.solutionFrom(guess, 0);
    }
    if (found != null && (timed || newton.isRegularAt(found, 0))) {
      return new Home(found, null, false);
    }
    for (double[] start : found == null ? List.of(guess) : List.of(guess, found)) {
      steady.renewBudget();
      double[] member = family.nearest(start, guess, 0);
      if (member != null) {
        return new Home(member, steady.regulariser(), !newton.isRegularAt(member, 0));
      }
    }
    if (found != null) {
      return new Home(newton.simplest(found, 0), null, true);
    }
    steady.renewBudget();
    if (family.driftsFrom(guess, 0)) {
      throw new InvalidSystemException(
          "the state drifts along a symmetry and never rests, so there is no "
              + equations.noun
              + "; write the equations in the frame that moves with it or, for phases, as complex states with 'rotating near'");
    }
    String start =
        IntStream.range(0, Math.min(guess.length, 6))
            .mapToObj(i -> equations.names.get(i) + " = " + Numbers.brief(guess[i]))
            .collect(Collectors.joining(", ", "", guess.length > 6 ? ", ..." : ""));
    steady.renewBudget();
    String cause =
        steady.evaluate(guess, 0)
            ? "no " + equations.noun + " was found from the guess " + start
            : "the equations are not finite at the guess " + start;
    throw new InvalidSystemException(
        cause + "; give a closer guess after '" + equations.noun.split(" ")[0] + " near'");
  }
}
