package org.tauscope.analyses.internal.map.boundary;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tauscope.analyses.internal.stability.AxisCrossing;
import org.tauscope.analyses.internal.stability.Sample;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;

/** Moves predicted points onto the edge by the secant method, starting from the last slope. */
final class SecantCorrector {
  private static final int MOST_STEPS = 8;

  /** Shares of the reach at which the stable side is looked for, until it is beyond doubt. */
  private static final double[] OFFSETS = {0.005, 0.1, 1};

  /** A distance from the edge, in cells, that rounding of the parameters may leave. */
  private static final double ROUNDING = 1e-10;

  private final MapPlane plane;

  /** The change of the real part per cell towards the stable side; negative. */
  private double slope;

  SecantCorrector(MapPlane plane, double slope) {
    this.plane = plane;
    this.slope = slope;
  }

  double tolerance() {
    return BoundaryPoint.tolerance(slope);
  }

  /**
   * Returns the point of the edge on the line through {@code base}, or null if none is found within
   * reach that has the stable side in the direction {@code inward}.
   */
  @Nullable BoundaryPoint correct(Vec base, Vec inward, double reach) {
    DoubleFunction<Spectrum> line = offset -> plane.solve(plane.clamp(base.plus(offset, inward)));
    Sample first = new Sample(0, line.apply(0));
    if (!first.status().hasValue()) {
      return null;
    }
    Sample found = bySecant(line, first, reach);
    if (found == null) {
      found = byBracket(line, first, reach);
    }
    return found == null
        ? null
        : BoundaryPoint.of(plane.clamp(base.plus(found.value(), inward)), found.spectrum());
  }

  /** Returns whether a real part that cannot be made smaller is as good as zero. */
  boolean isOnEdge(double re, Status status) {
    return status == Status.MARGINAL || Math.abs(re) <= Math.max(tolerance(), -ROUNDING * slope);
  }

  private @Nullable Sample bySecant(DoubleFunction<Spectrum> line, Sample first, double reach) {
    Sample best = first;
    double secant = slope;
    double measured = Double.NaN;
    for (int step = 0; step < MOST_STEPS && Math.abs(best.re()) > tolerance(); step++) {
      double offset = Math.max(-reach, Math.min(reach, best.value() - best.re() / secant));
      if (offset == best.value()) {
        break;
      }
      Sample next = new Sample(offset, line.apply(offset));
      secant = (next.re() - best.re()) / (offset - best.value());
      if (Math.abs(next.re()) < Math.abs(best.re())) {
        measured =
            Double.isNaN(measured) && !isOnEdge(best.re(), best.status()) ? secant : measured;
        best = next;
      } else if (step > 0 || !(next.re() * best.re() < 0)) {
        // Only a first step may overshoot, since its slope is an old one.
        break;
      }
    }
    if (!isOnEdge(best.re(), best.status())) {
      return null;
    }
    measured = measured < 0 ? measured : slopeAt(line, best, reach);
    if (!(measured < 0)) {
      return null;
    }
    slope = measured;
    return best;
  }

  /** Next to a multiple root the real part is too crooked for the secant method. */
  private @Nullable Sample byBracket(DoubleFunction<Spectrum> line, Sample first, double reach) {
    if (isOnEdge(first.re(), first.status())) {
      return null;
    }
    double offset = Math.copySign(reach, first.re());
    Sample far = new Sample(offset, line.apply(offset));
    if (!(far.re() * first.re() < 0)) {
      return null;
    }
    slope = (far.re() - first.re()) / offset;
    Sample found =
        AxisCrossing.between(line, offset > 0 ? far : first, offset > 0 ? first : far, tolerance());
    return isOnEdge(found.re(), found.status()) ? found : null;
  }

  /** Returns the slope towards the stable side; NaN if the real part does not fall that way. */
  private static double slopeAt(DoubleFunction<Spectrum> line, Sample edge, double reach) {
    double last = edge.re();
    double distance = 0;
    for (double share : OFFSETS) {
      distance = share * reach;
      Spectrum beside = line.apply(edge.value() + distance);
      if (!(beside.re() < last + (beside.status() == Status.MARGINAL ? edge.error() : 0))) {
        return Double.NaN;
      }
      last = beside.re();
      if (beside.status() == Status.STABLE) {
        return (last - edge.re()) / distance;
      }
    }
    // A solver with a wide error may call all of them marginal; so does a flat, marginal region.
    return last < Math.min(edge.re(), 0) - BoundaryPoint.ZERO
        ? (last - edge.re()) / distance
        : Double.NaN;
  }
}
