package org.tauscope.core.kernel;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;

/**
 * Carries breaking points through delays. Where a signal is not smooth at ξ, a delayed term is not
 * smooth at each t with t - τ(t) = ξ, nor where an edge of a density meets ξ (Bellen and Zennaro,
 * Numerical Methods for Delay Differential Equations, 2003). Immutable.
 */
public final class BreakingPoints {
  private final List<PointDelay> points;
  private final List<DelayDensity> densities;

  private BreakingPoints(List<DelayOperator> delays) {
    points = delays.stream().flatMap(delay -> delay.points().stream()).toList();
    densities = delays.stream().flatMap(delay -> delay.densities().stream()).toList();
  }

  /** Returns the propagation through all of some delays. */
  public static BreakingPoints through(List<DelayOperator> delays) {
    return new BreakingPoints(delays);
  }

  /** Returns about how many later points one breaking point causes; a density counts once. */
  public double branching() {
    double count = densities.size();
    for (PointDelay point : points) {
      count += 1 + point.frequency() * (point.longest() - point.shortest()) / (2 * Math.PI);
    }
    return count;
  }

  /**
   * Reports each time at which a breaking point comes back, with the number of derivatives by which
   * the delayed term is smoother than the signal: 0 for a point delay, 1 for an edge of a density.
   */
  public void later(double time, ObjIntConsumer<Double> images) {
    for (PointDelay point : points) {
      point.crossings(time, image -> images.accept(image, 0));
    }
    for (DelayDensity density : densities) {
      density.edges().forEach(lag -> images.accept(time + lag, 1));
    }
  }

  /**
   * Reports the times that the point delays read from just before and just after a time: the
   * breaking points that it causes in the adjoint equation.
   *
   * @param margin how far to either side a lag is taken, since it may jump
   */
  public void earlier(double time, double margin, DoubleConsumer sources) {
    for (PointDelay point : points) {
      sources.accept(time - point.lag(time + margin));
      sources.accept(time - point.lag(time - margin));
    }
  }
}
