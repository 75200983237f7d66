package org.tauscope.simulation.internal;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.study.Model;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.Dynamics;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.PeriodicPlant;

/** Chooses a start and a duration that show what a system does, from its linearisation. */
final class Defaults {
  private static final double KICK = 0.01;
  private static final double[] ROUND = {1, 1.5, 2, 3, 4, 5, 6, 8, 10};

  private final Dynamics dynamics;
  private final Supplier<SolverSession> solver;
  private final @Nullable LinearSystem linear;

  Defaults(Model model, Dynamics dynamics, Supplier<SolverSession> solver) {
    this.dynamics = dynamics;
    this.solver = solver;
    linear = linearised(model);
  }

  /** A system may well be simulated where it has no equilibrium. */
  private static @Nullable LinearSystem linearised(Model model) {
    try {
      return model.linearised();
    } catch (InvalidSystemException noEquilibrium) {
      return null;
    }
  }

  /** Returns the period of the plant's coefficients; infinity if they are constant. */
  double period() {
    PeriodicPlant plant = linear == null ? null : linear.periodic();
    return plant == null ? Double.POSITIVE_INFINITY : plant.period();
  }

  /** Moves every state, each by a different share, so that no symmetry hides a mode. */
  List<Double> history() {
    List<Double> rest = dynamics.equilibrium();
    double greatest = rest.stream().mapToDouble(Math::abs).max().orElse(0);
    double noise = 1e-13 * (greatest < 1e-13 ? 1 : Math.min(1, greatest));
    double unit = rest.stream().mapToDouble(Math::abs).filter(x -> x > noise).min().orElse(1);
    return IntStream.range(0, dynamics.states().size())
        .mapToObj(
            i -> {
              double x = rest.isEmpty() ? 0 : rest.get(i);
              double size = Math.abs(x) > noise ? Math.abs(x) : Math.min(1, unit);
              return x + (isGivenAsMatrices() ? 1 : KICK * size) / (i + 1);
            })
        .toList();
  }

  /** Covers five decay or growth times, but from 5 to 50 times the delay or the oscillation. */
  double until(double start) {
    double unit =
        Stream.concat(dynamics.delays().stream(), dynamics.lines().stream().map(DelayLine::delay))
            .mapToDouble(Delay::mean)
            .reduce(Double.isFinite(period()) ? period() : 0, Math::max);
    Spectrum spectrum = leading();
    double duration = 20 * unit;
    if (spectrum.status().hasValue()) {
      // Growth in a nonlinear system goes on long enough to show where it ends.
      double times = spectrum.re() > 0 && !isGivenAsMatrices() ? 20 : 5;
      double wanted = times / Math.abs(spectrum.re());
      if (spectrum.im() > 0) {
        unit = Math.max(unit, Math.min(2 * Math.PI / spectrum.im(), wanted / 5));
      }
      double least =
          spectrum.re() > 0 && isGivenAsMatrices() ? Math.min(5 * unit, 2 * wanted) : 5 * unit;
      duration = unit > 0 ? Math.max(least, Math.min(50 * unit, wanted)) : wanted;
    }
    return roundedUp(start + (duration > 0 && Double.isFinite(duration) ? duration : 10));
  }

  private Spectrum leading() {
    try {
      return linear == null
          ? Spectrum.invalid("no equilibrium")
          : solver.get().rightmost(linear, 1);
    } catch (AnalysisException noSolver) {
      return Spectrum.failed(String.valueOf(noSolver.getMessage()));
    }
  }

  private boolean isGivenAsMatrices() {
    return linear != null && linear.equilibrium().isEmpty();
  }

  private static double roundedUp(double value) {
    int exponent = (int) Math.floor(Math.log10(value));
    for (double leading : ROUND) {
      double round = Double.parseDouble(leading + "e" + exponent);
      if (round >= value * (1 - 1e-9)) {
        return round;
      }
    }
    return value;
  }
}
