package org.tauscope.analyses.internal.map.boundary;

import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;

/** The leading root at a point of the plane. */
record BoundaryPoint(Vec at, double re, double omega, Status status) {
  /** The greatest real part that counts as zero, ten times below what the result promises. */
  static final double ZERO = 1e-9;

  /** The greatest distance from the edge, in cells, at which a point counts as on it. */
  private static final double NEAR = 1e-7;

  static BoundaryPoint of(Vec at, Spectrum spectrum) {
    return new BoundaryPoint(at, spectrum.re(), spectrum.im(), spectrum.status());
  }

  /** Returns how small a real part must be where it changes by {@code slope} per cell. */
  static double tolerance(double slope) {
    return Math.min(ZERO, NEAR * Math.abs(slope));
  }
}
