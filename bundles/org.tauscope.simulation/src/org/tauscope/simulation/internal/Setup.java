package org.tauscope.simulation.internal;

import static org.tauscope.core.Numbers.brief;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Settings;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.DelayLine;
import org.tauscope.simulation.internal.integration.InitialFunction;
import org.tauscope.simulation.internal.integration.InitialValueProblem;

/**
 * One simulation, every setting filled in.
 *
 * @param step the time between rows of the output
 * @param equilibrium the state that the controller should hold; empty if none is known
 * @param mayLoosen whether a looser tolerance is to be tried if this one proves costly
 */
record Setup(
    InitialValueProblem problem, double step, List<Double> equilibrium, boolean mayLoosen) {
  /** Keeps the output of all panels within 64 MB. */
  static final double MOST_NUMBERS = 8e6;

  private static final double MOST_STEPS = 1e7;
  private static final double TIGHTEST = 1e-13;
  private static final double LOOSEST = 0.01;

  /**
   * Reads the settings, and refuses those that cannot be met.
   *
   * @param swept whether it is one point of a sweep, of which only the behaviour is kept
   */
  static Setup of(
      Model model, ClosedLoop loop, Settings settings, Defaults defaults, boolean swept) {
    double start = Math.max(0, settings.number("start", 0));
    double until =
        settings.values().containsKey("until")
            ? settings.number("until", 0)
            : defaults.until(start, swept);
    // A large system gets fewer rows, so that they fit.
    double rows =
        Math.max(
            100, Math.min(2000, 100 * Math.floor(MOST_NUMBERS / 200 / Samples.widthOfAll(loop))));
    double step = settings.number("step", until / rows);
    double tolerance = settings.number("tolerance", 1e-9);
    if (!(until > 0 && step > 0 && Double.isFinite(until + step))) {
      throw new AnalysisException("'until' and 'step' must be positive, finite numbers");
    }
    if (!(tolerance >= TIGHTEST && tolerance <= LOOSEST)) {
      throw new AnalysisException(
          "'tolerance' must lie between 1e-13 and 0.01, not at " + brief(tolerance));
    }
    Optional<List<Double>> given = state(model, settings, "initial").map(InitialFunction::atZero);
    InitialFunction history =
        state(model, settings, "history")
            .orElseGet(() -> InitialFunction.constant(given.orElseGet(defaults::history)));
    List<Double> initial = given.orElseGet(history::atZero);
    if (!initial.stream().allMatch(Double::isFinite)) {
      throw new InvalidSystemException("the state at t = 0 is not a finite number");
    }
    List<Double> equilibrium = swept ? List.of() : defaults.equilibrium();
    // With memory, a moving delay can give the force detail on every scale.
    boolean mayLoosen =
        !settings.values().containsKey("tolerance")
            && loop.links().stream()
                .anyMatch(link -> link.source() > 0 && link.delay().isTimeVarying());
    List<Double> units = units(List.of(initial, history.atZero(), equilibrium));
    return new Setup(
        new InitialValueProblem(
            loop, history, initial, units, start, until, tolerance, mostSteps(mayLoosen)),
        step,
        equilibrium,
        mayLoosen);
  }

  private static double mostSteps(boolean mayLoosen) {
    return mayLoosen ? MOST_STEPS / 40 : MOST_STEPS;
  }

  /** Returns a typical, positive size of each state, from its values in some places. */
  private static List<Double> units(List<List<Double>> places) {
    double[] units = new double[places.get(0).size()];
    for (List<Double> place : places) {
      for (int i = 0; i < place.size(); i++) {
        units[i] =
            Double.isFinite(place.get(i)) ? Math.max(units[i], Math.abs(place.get(i))) : units[i];
      }
    }
    double greatest = Arrays.stream(units).max().orElse(0);
    double smallest = Arrays.stream(units).filter(unit -> unit > 1e-14 * greatest).min().orElse(1);
    return Arrays.stream(units).map(unit -> unit > 0 ? unit : smallest).boxed().toList();
  }

  private static Optional<InitialFunction> state(Model model, Settings settings, String name) {
    if (settings.values().get(name) instanceof Value.Course course) {
      return Optional.of(InitialFunction.of(course.at(model)));
    }
    List<String> states = model.states();
    return settings
        .matrix(name)
        .map(
            matrix -> {
              double[] values = matrix.toArray();
              if ((values.length != states.size() && values.length != 1) || !matrix.isFinite()) {
                throw new AnalysisException(
                    "'"
                        + name
                        + "' needs one finite number for each state: "
                        + String.join(", ", states));
              }
              return InitialFunction.constant(
                  IntStream.range(0, states.size())
                      .mapToObj(i -> values[i % values.length])
                      .toList());
            });
  }

  /** Returns the same simulation with the next looser default tolerance. */
  Setup loosened() {
    double next = problem.tolerance() < 1e-6 ? 1e-6 : 1e-4;
    return new Setup(problem.within(next, mostSteps(next < 1e-4)), step, equilibrium, next < 1e-4);
  }

  ClosedLoop loop() {
    return problem.loop();
  }

  List<String> states() {
    return loop().equations().states();
  }

  /** Returns the names of the named terms. */
  List<String> terms() {
    return loop().equations().outputs();
  }

  List<DelayLine> lines() {
    return loop().lines();
  }

  double start() {
    return problem.start();
  }

  double until() {
    return problem.until();
  }
}
