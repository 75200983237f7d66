package org.tauscope.core.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.Switching;
import org.tauscope.core.system.Matrix;

/**
 * Finds the orbit that a rough guess means. Simulations from the guess supply curves that nearly
 * close, Newton's method turns them into orbits, and the one nearest to the guess is taken if it is
 * near enough. For one thread.
 */
public final class OrbitSearch {
  /** The misfits at which the search ends: at once, after a simulation, and after a long one. */
  private static final double CLOSE = 0.03;

  private static final double FAIR = 0.1;
  private static final double ROUGH = 0.25;

  private static final int SHORT_RUN = 12;
  private static final int LONG_RUN = 200;
  private static final int MOST_ROWS = 24_000;
  private static final int MOST_NUMBERS = 1_000_000;
  private static final int ATTEMPTS_PER_RUN = 6;
  private static final int STRETCHES_PER_RUN = 40;
  private static final int MOST_NAMED_STATES = 6;

  private final OrbitLoops loops;
  private final OrbitGuess guess;
  private final TrialRuns runs;
  private final Cancellation cancellation;
  private final OrbitSolver solver;
  private final OrbitCandidates candidates;
  private final OrbitEquations equations;
  private final Equations plant;
  private final boolean forced;

  /** The period, or for want of one about the time of an oscillation. */
  private double period;

  /** The curve that looked most like the orbit. */
  private @Nullable CollocatedOrbit likeliest;

  private OrbitSearch(
      OrbitLoops loops, OrbitGuess guess, TrialRuns runs, Cancellation cancellation) {
    this.loops = loops;
    this.guess = guess;
    this.runs = runs;
    this.cancellation = cancellation;
    solver = new OrbitSolver(loops, cancellation);
    candidates = new OrbitCandidates(solver, guess);
    period = guess.hasPeriod() ? guess.period() : 1;
    plant = loops.at(period, 0).equations();
    period =
        guess.hasPeriod() ? period : Double.isFinite(plant.period()) ? plant.period() : timeScale();
    equations = new OrbitEquations(loops, period, 0, 0);
    period = equations.period(period, 0);
    forced = equations.timing == OrbitEquations.Timing.FORCED;
  }

  /**
   * Returns the orbit of a closed loop, given as a function of the orbit's period.
   *
   * @throws InvalidSystemException if none is found near the guess
   */
  public static ConfirmedOrbit find(
      DoubleFunction<ClosedLoop> loop,
      OrbitGuess guess,
      TrialRuns runs,
      Cancellation cancellation) {
    if (guess.hasPeriod() && !(guess.period() > 0 && Double.isFinite(guess.period()))) {
      throw new InvalidSystemException(
          "the guess of the period must be a positive finite number, not "
              + Numbers.brief(guess.period()));
    }
    OrbitLoops loops = (period, unused) -> loop.apply(period);
    OrbitLoops alone = (period, unused) -> ClosedLoop.of(loop.apply(period).equations(), List.of());
    OrbitSearch search;
    try {
      search = new OrbitSearch(loops, guess, runs, cancellation);
    } catch (InvalidSystemException noCommonPeriod) {
      // A line that fits no other period may still vanish on the plant's own orbit.
      ConfirmedOrbit own = new OrbitSearch(alone, guess, runs, cancellation).explored().result();
      if (vanishOn(loop.apply(own.period()), own.period())) {
        return own;
      }
      throw noCommonPeriod;
    }
    if (search.equations.hasLines()) {
      // Under a constant history a line exerts a force that it would not on the orbit.
      OrbitSearch free = new OrbitSearch(alone, guess, runs, cancellation).explored();
      CollocatedOrbit own = free.candidates.best();
      if (own != null && free.candidates.fits(own)) {
        if (free.leavesAlone(own, loop)) {
          return free.result();
        }
        search.switchOn(own);
      }
    }
    return (search.candidates.isWithin(FAIR) ? search : search.explored()).result();
  }

  /** A delay that is typed as a number can be told from the period only to all digits. */
  private boolean leavesAlone(CollocatedOrbit own, DoubleFunction<ClosedLoop> loop) {
    CollocatedOrbit exact = solver.solve(own, 1e-10);
    return exact != null && vanishOn(loop.apply(exact.period()), exact.period());
  }

  private static boolean vanishOn(ClosedLoop loop, double period) {
    return loop.lines().stream().allMatch(line -> OrbitEquations.vanishes(line, period));
  }

  /** Follows the plant's own orbit while all gains grow from zero. */
  private void switchOn(CollocatedOrbit own) {
    if (equations.timing != OrbitEquations.Timing.AUTONOMOUS && !Double.isFinite(plant.period())) {
      // A moving delay fixes a phase that the plant leaves free, so there is no path from it.
      double origin = own.profile.extremePhase(own.firstMovingState(), 1);
      for (int k = 0; k < (forced ? ATTEMPTS_PER_RUN : 1); k++) {
        double shift = origin + (double) k / ATTEMPTS_PER_RUN;
        candidates.attempt(
            CollocatedOrbit.of(phase -> own.state(phase + shift), own.period(), 0), equations);
      }
      return;
    }
    OrbitLoops weaker =
        (tried, share) -> {
          ClosedLoop loop = loops.at(tried, 0);
          return ClosedLoop.of(
              loop.equations(),
              loop.lines().stream().map(line -> line.withGain(share * line.gain())).toList());
        };
    try {
      CollocatedOrbit end =
          new OrbitPath(weaker, own, "the share of the gain", 1)
              .at(1, new OrbitSolver(weaker, cancellation), cancellation);
      candidates.attempt(end.withParameter(0), equations);
    } catch (InvalidSystemException lost) {
      candidates.attempt(own, equations);
    }
  }

  /** Returns the longer of the delays and the time that the plant's fastest rate sets. */
  private double timeScale() {
    double[] start = guess.start(0.1);
    double[] arguments = new double[plant.arguments()];
    Arrays.setAll(arguments, a -> plant.signalOf(a) < start.length ? start[plant.signalOf(a)] : 0);
    double[] rate = {0};
    for (Matrix jacobian : plant.jacobians(0, arguments)) {
      // Products of opposite entries do not depend on the units of the states.
      jacobian.forEachNonzero(
          (i, j, slope) ->
              rate[0] =
                  Math.max(
                      rate[0],
                      Math.max(i, j) < start.length
                          ? Math.sqrt(Math.abs(slope * jacobian.get(j, i)))
                          : 0));
    }
    double own = rate[0] > 0 && Double.isFinite(rate[0]) ? 2 * Math.PI / rate[0] : 0;
    double scale = Math.max(own, 2 * reach(ClosedLoop.of(plant, List.of())));
    return scale > 0 ? scale : 1;
  }

  private double reach(ClosedLoop loop) {
    boolean variable = IntStream.range(0, plant.delays().size()).anyMatch(plant::isVariable);
    return Stream.concat(plant.delays().stream(), loop.links().stream().map(Link::delay))
        .mapToDouble(Delay::mean)
        .reduce(variable ? period : 0, Math::max);
  }

  /** Tries ever costlier sources of curves, until an orbit fits well enough. */
  private OrbitSearch explored() {
    ClosedLoop loop = equations.loop(period, 0);
    boolean ordinary = plant.delays().isEmpty() && !equations.hasLines();
    double[] exact = guess.start(guess.hasPoint() ? 1e-4 : 0.1);
    boolean known = guess.hasPeriod() || forced;
    if (!known) {
      calibrate(loop, exact);
    }
    if (known && guess.hasPoint()) {
      explore(loop, exact, SHORT_RUN, 1);
    }
    if (!candidates.isWithin(FAIR)) {
      explore(loop, exact, LONG_RUN, 1);
    }
    if (ordinary && !candidates.isWithin(FAIR)) {
      explore(TrialRuns.reversed(plant), exact, 2 * SHORT_RUN, -1);
    }
    CollocatedOrbit curve = likeliest;
    for (int k = 0;
        curve != null && guess.hasPoint() && k < (forced ? 8 : 3) && !candidates.isWithin(FAIR);
        k++) {
      CollocatedOrbit scaled =
          candidates.throughThePoint(curve, forced ? 1 : 1 + k * k / 3.0, forced ? k / 8.0 : 0);
      if (scaled != null) {
        candidates.attempt(scaled, equations);
      }
    }
    ClosedLoop whole = loops.at(period, 0);
    if (guess.hasPeriod()
        && !candidates.isWithin(ROUGH)
        && whole.lines().size() > loop.lines().size()) {
      // The controller may well hold the orbit, even with a rough period as its delay.
      explore(whole, exact, LONG_RUN / 2, 1);
    }
    for (double kick : new double[] {0.5, 8}) {
      if (!candidates.isWithin(2 * ROUGH)) {
        explore(loop, guess.start(kick), LONG_RUN / 2, 1);
      }
    }
    return this;
  }

  /** Sets the period to the time between two peaks. */
  private void calibrate(ClosedLoop loop, double[] start) {
    int steps = 4000;
    double first = period;
    for (int attempt = 0; attempt < 4; attempt++) {
      double until = 2 * SHORT_RUN * period;
      List<double[]> rows = runs.run(loop, start, until, steps, 1e-7);
      int peaks = new CloseReturns(rows, until / steps, 0, guess).oscillations();
      if (peaks >= 3) {
        period = until / steps * rows.size() / peaks;
        if (peaks < steps / 10) {
          return;
        }
      } else {
        period *= rows.size() < steps ? 1 : 8;
      }
    }
    period = Math.min(period, first);
  }

  private void explore(ClosedLoop loop, double[] start, int periods, int sense) {
    int steps = Math.min(MOST_ROWS, MOST_NUMBERS / start.length);
    double until = periods * period;
    CloseReturns returns =
        new CloseReturns(
            runs.run(loop, start, until, steps, 1e-7), sense * until / steps, reach(loop), guess);
    List<CloseReturns.Stretch> stretches =
        forced ? returns.forced(period, equations.cycles()) : returns.free();
    int attempts = 0;
    for (CloseReturns.Stretch stretch :
        stretches.subList(0, Math.min(stretches.size(), STRETCHES_PER_RUN))) {
      if (attempts == ATTEMPTS_PER_RUN || candidates.isWithin(CLOSE)) {
        return;
      }
      CollocatedOrbit curve = returns.closed(stretch, 0);
      likeliest = likeliest == null && returns.oscillations() > 0 ? curve : likeliest;
      attempts += candidates.attempt(curve, equations) ? 1 : 0;
    }
  }

  private ConfirmedOrbit result() {
    CollocatedOrbit best = candidates.best();
    if (best == null) {
      InvalidSystemException obstacle = candidates.obstacle();
      throw obstacle != null ? obstacle : new InvalidSystemException(nothingFound());
    }
    if (!candidates.fits(best)) {
      throw new InvalidSystemException(
          "no orbit was found near the guess; the nearest one is '"
              + described(best)
              + "', so write that if it is the one that you mean, or give a closer guess");
    }
    ConfirmedOrbit orbit = solver.confirm(best);
    return Math.max(candidates.distance(best), guess.periodGap(best.period())) <= FAIR
        ? orbit
        : orbit.noting(
            "The guess is well off the orbit that was found, which is '"
                + described(best)
                + "'. If you mean another, give a closer guess.");
  }

  private String nothingFound() {
    Switching switching = plant.switching().orElse(null);
    if (likeliest != null
        && switching != null
        && IntStream.range(0, switching.surfaces())
            .anyMatch(k -> switching.jumps(k) && !switching.isInTime(k))) {
      return "no orbit was found; it may be that " + OrbitSolver.jumping();
    }
    if (forced && !Double.isFinite(plant.period())) {
      return "no orbit was found that keeps step with the delay that moves; use frequency = inf, or a whole multiple of 2 * pi / period";
    }
    return likeliest == null
        ? "no orbit was found, since a simulation from the guess does not oscillate"
            + (guess.hasPeriod() ? " with about that period" : "")
            + "; give a closer guess after 'orbit near'"
        : "no orbit was found near the guess, and an equilibrium does not count as one; give a closer point and period after 'orbit near'";
  }

  private String described(CollocatedOrbit orbit) {
    double[] state = orbit.state(orbit.profile.extremePhase(orbit.firstMovingState(), 1));
    Arrays.setAll(state, i -> Math.abs(state[i]) < 1e-5 * orbit.profile.range(i) ? 0 : state[i]);
    List<String> names = plant.states();
    List<String> values = new ArrayList<>();
    for (int i = 0; i < state.length && values.size() < MOST_NAMED_STATES; i++) {
      String value = Numbers.brief(state[i]);
      values.add(
          names.get(i).endsWith(".re")
              ? names.get(i).replaceFirst("\\.re$", " = ")
                  + value
                  + (state[++i] < 0 ? " - " : " + ")
                  + Numbers.brief(Math.abs(state[i]))
                  + "i"
              : names.get(i) + " = " + value);
    }
    return "orbit near "
        + String.join(", ", values)
        + ", period = "
        + Numbers.brief(orbit.period());
  }
}
