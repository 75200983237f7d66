package org.tauscope.simulation.internal;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.Model;
import org.tauscope.core.system.DelayLine;

/**
 * Chooses a start and a duration that show what a system does, from its operating point and its
 * linearisation. Each is sought only when it is needed. For one thread.
 */
final class Defaults {
  private static final double KICK = 0.01;
  private static final double[] ROUND = {1, 1.5, 2, 3, 4, 5, 6, 8, 10};

  /** A run whose behaviour is to be told takes at least so many delays or oscillations. */
  private static final double SETTLING = 200;

  private static final int MOST_LINEARISED = 30;

  private final Model model;
  private final ClosedLoop loop;
  private final Supplier<LoopSession> solver;
  private final Cancellation cancellation;
  private boolean sought;
  private @Nullable OperatingPoint point;

  Defaults(Model model, ClosedLoop loop, Supplier<LoopSession> solver, Cancellation cancellation) {
    this.model = model;
    this.loop = loop;
    this.solver = solver;
    this.cancellation = cancellation;
  }

  /** A system may well be simulated where it has no operating point. */
  private Optional<OperatingPoint> point() {
    if (!sought) {
      sought = true;
      try {
        point = model.operatingPoint(cancellation);
      } catch (InvalidSystemException none) {
        point = null;
      }
    }
    return Optional.ofNullable(point);
  }

  private boolean is(OperatingPoint.Kind kind) {
    return point().filter(found -> found.kind() == kind).isPresent();
  }

  /** Returns the state that the controller should hold; empty if there is none at rest. */
  List<Double> equilibrium() {
    if (is(OperatingPoint.Kind.ORIGIN)) {
      return Collections.nCopies(loop.equations().states().size(), 0.0);
    }
    return is(OperatingPoint.Kind.EQUILIBRIUM) ? point().orElseThrow().state() : List.of();
  }

  /** Moves every state, each by a different share, so that no symmetry hides a mode. */
  List<Double> history() {
    List<Double> rest = point().map(OperatingPoint::state).orElse(List.of());
    double greatest = rest.stream().mapToDouble(Math::abs).max().orElse(0);
    double noise = 1e-13 * (greatest < 1e-13 ? 1 : Math.min(1, greatest));
    double unit = rest.stream().mapToDouble(Math::abs).filter(x -> x > noise).min().orElse(1);
    return IntStream.range(0, loop.equations().states().size())
        .mapToObj(
            i -> {
              double x = rest.isEmpty() ? 0 : rest.get(i);
              double size = Math.abs(x) > noise ? Math.abs(x) : Math.min(1, unit);
              return x + (is(OperatingPoint.Kind.ORIGIN) ? 1 : KICK * size) / (i + 1);
            })
        .toList();
  }

  /**
   * Covers five decay or growth times, but from 5 to 50 times the delay or the oscillation.
   *
   * @param toSettle whether only the end matters, so that the run is to be far longer
   */
  double until(double start, boolean toSettle) {
    double period = loop.equations().period();
    double unit =
        Stream.concat(
                loop.equations().delays().stream(), loop.lines().stream().map(DelayLine::delay))
            .mapToDouble(Delay::mean)
            .reduce(Double.isFinite(period) ? period : 0, Math::max);
    Spectrum spectrum = leading();
    boolean linear = is(OperatingPoint.Kind.ORIGIN);
    double duration = 20 * unit;
    if (spectrum.status().hasValue()) {
      // Growth in a nonlinear system goes on long enough to show where it ends.
      double times = spectrum.re() > 0 && !linear ? 20 : 5;
      double wanted = times / Math.abs(spectrum.re());
      if (spectrum.im() > 0) {
        unit = Math.max(unit, Math.min(2 * Math.PI / spectrum.im(), wanted / 5));
      }
      double least = spectrum.re() > 0 && linear ? Math.min(5 * unit, 2 * wanted) : 5 * unit;
      duration = unit > 0 ? Math.max(least, Math.min(50 * unit, wanted)) : wanted;
    }
    duration = duration > 0 && Double.isFinite(duration) ? duration : 10;
    return roundedUp(start + (toSettle ? Math.max(SETTLING * unit, 20 * duration) : duration));
  }

  private Spectrum leading() {
    try {
      return point().isEmpty()
          ? Spectrum.invalid("no equilibrium")
          : solver.get().rightmost(model.loops(List.of(), cancellation).at(), 1);
    } catch (AnalysisException | InvalidSystemException unknown) {
      return Spectrum.failed(String.valueOf(unknown.getMessage()));
    }
  }

  /** Returns the leading real part at a state of rest, or NaN if it is not quickly had. */
  double growthRate(List<Double> state) {
    boolean constant =
        Double.isInfinite(loop.equations().period())
            && loop.equations().delays().stream().noneMatch(Delay::isTimeVarying)
            && loop.lines().stream().noneMatch(line -> line.delay().isTimeVarying());
    if (!constant || state.size() > MOST_LINEARISED) {
      return Double.NaN;
    }
    try {
      Spectrum spectrum =
          solver.get().rightmost(loop.linearisedAt(OperatingPoint.equilibrium(state)), 1);
      return spectrum.status() == Status.MARGINAL ? 0 : spectrum.re();
    } catch (AnalysisException | InvalidSystemException unknown) {
      return Double.NaN;
    }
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
