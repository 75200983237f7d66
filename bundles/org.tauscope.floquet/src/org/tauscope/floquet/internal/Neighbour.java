package org.tauscope.floquet.internal;

import org.jspecify.annotations.Nullable;

/**
 * What solving one part of a loop suggests for the same part of the next. It holds only guesses.
 */
final class Neighbour {
  /** The line right of which the mesh is to resolve all solutions. */
  double line;

  /** By how much the mesh is to be finer than that requires. */
  double density = 1;

  @Nullable MeshCorners corners;

  /** The leading right and left vector. */
  final Extrapolation right = new Extrapolation(false);

  final Extrapolation left = new Extrapolation(true);

  /**
   * The mesh, if it was refined locally between those corners, and for how many systems it has
   * served.
   */
  @Nullable PeriodicMesh mesh;

  int age;

  /** Returns whether it suggests anything that a first guess would not. */
  boolean isInformed() {
    return corners != null;
  }
}
