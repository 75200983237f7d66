package org.tauscope.core.internal.derived;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Modulation;

/** A point delay, fixed or moving: at time t it reads a signal at t - lag(t). */
public final class ReadHead {
  private final double weight;
  private final double offset;
  private final @Nullable Modulation modulation;
  private final double shortest;
  private final double longest;
  private final List<PeriodicFit.Run> runs;
  private final List<Double> breakpoints;
  private final int terms;

  /** Creates a fixed head that contributes a share of the delayed signal. */
  ReadHead(double lag, double weight) {
    this.weight = weight;
    offset = lag;
    modulation = null;
    shortest = lag;
    longest = lag;
    runs = List.of();
    breakpoints = List.of();
    terms = 0;
  }

  /** Creates a head whose lag is a latency plus a delay modulated at a finite frequency. */
  ReadHead(double latency, Modulation modulation, FittedWaveform shape) {
    this.modulation = modulation;
    weight = 1;
    offset = latency;
    double first = modulation.mean() + modulation.amplitude() * shape.minimum();
    double second = modulation.mean() + modulation.amplitude() * shape.maximum();
    shortest = latency + Math.max(0, Math.min(first, second));
    longest = latency + Math.max(first, second);
    runs = shape.fit().runs(1 / (modulation.amplitude() * modulation.frequency()));
    breakpoints = shape.breakpoints();
    terms = shape.fit().terms();
  }

  /** Returns its share of the delayed signal. */
  public double weight() {
    return weight;
  }

  /** Returns the angular frequency of its motion; 0 if it is fixed. */
  public double frequency() {
    return modulation == null ? 0 : modulation.frequency();
  }

  /** Returns the phases in [0, 2π) where the lag jumps or has a kink. */
  public List<Double> breakpoints() {
    return breakpoints;
  }

  /** Returns the number of polynomial terms that describe one cycle of its motion. */
  public int terms() {
    return terms;
  }

  /** Returns the least lag. */
  public double shortest() {
    return shortest;
  }

  /** Returns the greatest lag. */
  public double longest() {
    return longest;
  }

  /** Returns the lag at a time. */
  public double lag(double time) {
    return modulation == null ? offset : offset + modulation.atPhase(modulation.frequency() * time);
  }

  /** Returns the first time after this one at which the lag jumps or has a kink, or infinity. */
  public double nextBreak(double time) {
    if (breakpoints.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double cycle = Math.floor(frequency() * time / PeriodicFit.PERIOD);
    for (int ahead = 0; ahead < 3; ahead++) {
      for (double phase : breakpoints) {
        double candidate = ((cycle + ahead) * PeriodicFit.PERIOD + phase) / frequency();
        if (candidate > time) {
          return candidate;
        }
      }
    }
    return Math.nextUp(time);
  }

  /** Reports each time at which the head passes over the instant {@code past}, in either sense. */
  public void passes(double past, DoubleConsumer times) {
    if (modulation == null) {
      times.accept(past + offset);
      return;
    }
    double frequency = modulation.frequency();
    double amplitude = modulation.amplitude();
    double period = PeriodicFit.PERIOD / frequency;
    long last = (long) Math.floor((past + longest) / period);
    for (long cycle = (long) Math.floor((past + shortest) / period); cycle <= last; cycle++) {
      double level = past + offset + modulation.mean() - (double) cycle * period;
      for (PeriodicFit.Run run : runs) {
        ChebyshevPiece piece = run.piece();
        double first = run.from() / frequency - amplitude * piece.value(run.from());
        double second = run.to() / frequency - amplitude * piece.value(run.to());
        if (Math.min(first, second) <= level && level <= Math.max(first, second)) {
          double phase =
              Monotone.solve(
                  p -> p / frequency - amplitude * piece.value(p), level, run.from(), run.to());
          times.accept((double) cycle * period + phase / frequency);
        }
      }
    }
  }
}
