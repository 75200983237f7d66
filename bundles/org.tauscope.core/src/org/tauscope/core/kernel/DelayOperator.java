package org.tauscope.core.kernel;

import java.util.List;

/**
 * A delay as it acts on a signal in time: x ↦ Σ wₖ x(t - τₖ(t)) + ∫ ρ(θ) x(t - θ) dθ. {@link
 * DelayOperators} makes one from a {@link Delay}. Immutable; two instances are equal only if they
 * are the same.
 */
public final class DelayOperator {
  private final List<PointDelay> points;
  private final List<DelayDensity> densities;

  DelayOperator(List<PointDelay> points, List<DelayDensity> densities) {
    this.points = points;
    this.densities = densities;
  }

  /** Returns the terms of the sum. */
  public List<PointDelay> points() {
    return points;
  }

  /** Returns the integral, if there is one. */
  public List<DelayDensity> densities() {
    return densities;
  }

  /** Returns the greatest lag. */
  public double longest() {
    return Math.max(
        points.stream().mapToDouble(PointDelay::longest).max().orElse(0),
        densities.stream().mapToDouble(DelayDensity::longest).max().orElse(0));
  }

  /** Returns the least lag. */
  public double shortest() {
    double none = Double.POSITIVE_INFINITY;
    return Math.min(
        points.stream().mapToDouble(PointDelay::shortest).min().orElse(none),
        densities.stream().mapToDouble(DelayDensity::shortest).min().orElse(none));
  }
}
