package org.tauscope.core.kernel;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.internal.derived.FittedWaveform;
import org.tauscope.numerics.polynomial.ChebyshevPiece;
import org.tauscope.numerics.polynomial.Monotone;
import org.tauscope.numerics.polynomial.PeriodicFit;

/** A point delay, fixed or moving: at time t it reads a signal at t - lag(t). */
public final class PointDelay {
  private final double weight;
  private final double offset;
  private final @Nullable Modulation modulation;
  private final double shortest;
  private final double longest;
  private final List<PeriodicFit.Segment> segments;
  private final List<Double> breakpoints;
  private final int terms;

  /** Creates a fixed delay that contributes a share of the delayed signal. */
  PointDelay(double lag, double weight) {
    this.weight = weight;
    offset = lag;
    modulation = null;
    shortest = lag;
    longest = lag;
    segments = List.of();
    breakpoints = List.of();
    terms = 0;
  }

  /** Creates a delay whose lag is a latency plus a delay modulated at a finite frequency. */
  PointDelay(double latency, Modulation modulation, FittedWaveform shape) {
    this.modulation = modulation;
    weight = 1;
    offset = latency;
    double first = modulation.mean() + modulation.amplitude() * shape.minimum();
    double second = modulation.mean() + modulation.amplitude() * shape.maximum();
    shortest = latency + Math.max(0, Math.min(first, second));
    longest = latency + Math.max(first, second);
    segments = shape.fit().segments(1 / (modulation.amplitude() * modulation.frequency()));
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

  /** Returns the phases between which the lag is one polynomial, and t - lag(t) is monotone. */
  public List<Double> seams() {
    return segments.stream().map(PeriodicFit.Segment::from).toList();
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
  public double nextBreakpoint(double time) {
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

  /** Reports each time t at which t - lag(t) crosses {@code past}, in either direction. */
  public void crossings(double past, DoubleConsumer times) {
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
      for (PeriodicFit.Segment segment : segments) {
        ChebyshevPiece piece = segment.piece();
        double first = segment.from() / frequency - amplitude * piece.value(segment.from());
        double second = segment.to() / frequency - amplitude * piece.value(segment.to());
        if (Math.min(first, second) <= level && level <= Math.max(first, second)) {
          double phase =
              Monotone.solve(
                  p -> p / frequency - amplitude * piece.value(p),
                  level,
                  segment.from(),
                  segment.to());
          times.accept((double) cycle * period + phase / frequency);
        }
      }
    }
  }
}
