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
  @Nullable InvariantSubspace leader;

  /** Returns whether it suggests anything that a first guess would not. */
  boolean isInformed() {
    return corners != null;
  }
}
