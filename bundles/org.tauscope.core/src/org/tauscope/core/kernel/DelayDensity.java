package org.tauscope.core.kernel;

import java.util.List;
import org.tauscope.core.internal.derived.Arc;
import org.tauscope.core.internal.derived.Measure;

/** The continuous part of a distributed delay, over lags θ = offset + stretch · u. */
public final class DelayDensity {
  /** An endless distribution is cut where its tail has this weight. */
  public static final double TAIL = 1e-20;

  /** Over this share of a range of integration, the integrand is linear to rounding. */
  private static final double GRAIN = 1e-6;

  private final Measure measure;
  private final double offset;
  private final double stretch;
  private final double shortest;
  private final double longest;
  private final List<Double> edges;

  /** The edges are the positions u where the density is not smooth, the ends included. */
  DelayDensity(Measure measure, double offset, double stretch, List<Double> edges) {
    this.measure = measure;
    this.offset = offset;
    this.stretch = stretch;
    double first = offset + stretch * measure.arcs().stream().mapToDouble(Arc::low).min().orElse(0);
    double last = offset + stretch * measure.arcs().stream().mapToDouble(Arc::high).max().orElse(0);
    shortest = Math.max(0, Math.min(first, last));
    longest = Math.max(first, last);
    this.edges = edges.stream().map(u -> offset + stretch * u).toList();
  }

  /** Returns the least lag. */
  public double shortest() {
    return shortest;
  }

  /** Returns the greatest lag; an endless distribution is cut, see {@link #TAIL}. */
  public double longest() {
    return longest;
  }

  /** Returns the lags at which the density is not smooth. */
  public List<Double> edges() {
    return edges;
  }

  /**
   * Emits lags and weights that integrate against the density from one lag to another.
   *
   * @param order the size of the Gauss rule that the integrand would need without the density
   */
  public void nodes(double from, double to, int order, QuadratureConsumer consumer) {
    // At the ends, rounding must not shave off a sliver: a singular density has weight there.
    double first = from <= shortest ? -Double.MAX_VALUE * Math.signum(stretch) : position(from);
    double last = to >= longest ? Double.MAX_VALUE * Math.signum(stretch) : position(to);
    if (to > shortest && from < longest) {
      measure.nodes(
          Math.min(first, last),
          Math.max(first, last),
          GRAIN * (Math.min(to, longest) - Math.max(from, shortest)) / Math.abs(stretch),
          order,
          (u, weight) -> consumer.accept(Math.max(0, offset + stretch * u), weight));
    }
  }

  private double position(double lag) {
    return (lag - offset) / stretch;
  }
}
