package org.tauscope.simulation.internal;

import static org.tauscope.core.Numbers.brief;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.study.Settings;
import org.tauscope.core.system.Dynamics;

/**
 * One simulation, every setting filled in.
 *
 * @param step the time between rows of the output
 * @param longestStep the longest step of the integration
 * @param mayLoosen whether a looser tolerance is to be tried if this one proves costly
 */
record Setup(
    Dynamics dynamics,
    double until,
    double step,
    List<Double> history,
    List<Double> initial,
    double start,
    double tolerance,
    double longestStep,
    boolean mayLoosen) {
  private static final double TIGHTEST = 1e-13;
  private static final double LOOSEST = 0.01;

  /** Reads the settings, and refuses those that cannot be met. */
  static Setup of(Dynamics dynamics, Settings settings, Defaults defaults) {
    double start = Math.max(0, settings.number("start", 0));
    double until =
        settings.values().containsKey("until")
            ? settings.number("until", 0)
            : defaults.until(start);
    double step = settings.number("step", until / 2000);
    double tolerance = settings.number("tolerance", 1e-9);
    if (!(until > 0 && step > 0 && Double.isFinite(until + step))) {
      throw new AnalysisException("'until' and 'step' must be positive, finite numbers");
    }
    if (!(tolerance >= TIGHTEST && tolerance <= LOOSEST)) {
      throw new AnalysisException(
          "'tolerance' must lie between 1e-13 and 0.01, not at " + brief(tolerance));
    }
    Optional<List<Double>> initial = state(dynamics, settings, "initial");
    List<Double> history =
        state(dynamics, settings, "history").or(() -> initial).orElseGet(defaults::history);
    double longestStep = Math.min(until / 20, defaults.period() / 32);
    // With memory, a moving delay can give the force detail on every scale.
    boolean mayLoosen =
        !settings.values().containsKey("tolerance")
            && dynamics.lines().stream()
                .anyMatch(l -> l.memory() != 0 && l.delay().isTimeVarying());
    return new Setup(
        dynamics,
        until,
        step,
        history,
        initial.orElse(history),
        start,
        tolerance,
        longestStep,
        mayLoosen);
  }

  /** Returns the same simulation with an earlier end. */
  Setup endingAt(double end) {
    return new Setup(dynamics, end, step, history, initial, start, tolerance, longestStep, false);
  }

  /** Returns the same simulation with the next looser default tolerance. */
  Setup loosened() {
    double next = tolerance < 1e-6 ? 1e-6 : 1e-4;
    return new Setup(
        dynamics, until, step, history, initial, start, next, longestStep, next < 1e-4);
  }

  private static Optional<List<Double>> state(Dynamics dynamics, Settings settings, String name) {
    return settings
        .matrix(name)
        .map(
            matrix -> {
              double[] values = matrix.toArray();
              if (values.length != dynamics.states().size() || !matrix.isFinite()) {
                throw new AnalysisException(
                    "'"
                        + name
                        + "' needs one finite number for each state: "
                        + String.join(", ", dynamics.states()));
              }
              return Arrays.stream(values).boxed().toList();
            });
  }
}
