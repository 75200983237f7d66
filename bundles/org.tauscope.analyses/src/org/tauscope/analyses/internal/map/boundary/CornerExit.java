package org.tauscope.analyses.internal.map.boundary;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tauscope.analyses.internal.stability.AxisCrossing;
import org.tauscope.analyses.internal.stability.Sample;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;

/**
 * Where the edge leaves a small circle around one of its points. This needs no derivative, so it
 * finds the way on from any corner.
 *
 * @param point the point of the edge on the circle, or on the map's frame inside it
 * @param slope roughly, the change of the real part per cell towards the stable side
 */
record CornerExit(BoundaryPoint point, double slope) {
  /** The first angle tried, in radians; it decides how sharp a tip may be. */
  private static final double FINEST = 2e-4;

  private static final double COARSEST = 0.4;

  /**
   * Goes round the circle through the stable side until that ends.
   *
   * @param start the angle at which the stable side should begin
   * @param side 1 to find the way that has the stable side on its left, -1 on its right
   * @param within the angle within which the stable side must begin
   * @return null if there is no stable side, or it ends where there is no verdict
   */
  static @Nullable CornerExit around(
      MapPlane plane, Vec centre, double radius, double start, int side, double within) {
    DoubleFunction<Vec> circle =
        angle -> plane.clamp(centre.plus(radius, Vec.polar(start - side * angle)));
    DoubleFunction<Spectrum> spectra = angle -> plane.solve(circle.apply(angle));
    Sample inside = null;
    double depth = 0;
    for (double angle = FINEST; angle < 2 * Math.PI; angle += Math.min(2 * angle, COARSEST)) {
      Sample sample = new Sample(angle, spectra.apply(angle));
      // Next to the edge, a solver with a wide error calls the stable side marginal.
      if (sample.status() == Status.STABLE || sample.re() < -BoundaryPoint.ZERO) {
        inside = sample;
        depth = Math.max(depth, -sample.re());
      } else if (inside == null) {
        if (angle > within) {
          return null;
        }
      } else if (sample.status() != Status.FAILED) {
        if (!sample.status().hasValue()) {
          return null;
        }
        double slope = (inside.re() - sample.re()) / (radius * (angle - inside.value()));
        Sample found =
            AxisCrossing.between(spectra, inside, sample, BoundaryPoint.tolerance(slope));
        boolean reached =
            AxisCrossing.isReached(found, depth)
                || Math.abs(found.re()) <= BoundaryPoint.tolerance(slope);
        return reached && slope < 0
            ? new CornerExit(BoundaryPoint.of(circle.apply(found.value()), found.spectrum()), slope)
            : null;
      }
    }
    return null;
  }
}
