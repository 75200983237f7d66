package org.tauscope.analyses.internal.locus;

import java.util.BitSet;
import org.tauscope.core.solver.Root;
import org.tauscope.numerics.continuation.RootMatcher;

/** Which root at one value has become which at the next, and whether that is beyond doubt. */
final class LocusStep {
  /** A root is recognised if it moves less than this share of the way to its nearest neighbour. */
  private static final double CLOSE = 0.3;

  /** Roots this near, relative to their size, lie on one line of a picture and may be swapped. */
  private static final double BLUR = 1e-3;

  private final LocusRoots to;
  private final int[] origins;
  private boolean clear;

  LocusStep(LocusRoots from, LocusRoots to) {
    this.to = to;
    clear = from.rootSample().isInPhaseWith(to.rootSample());
    double[] fromReach = reach(from);
    double[] toReach = reach(to);
    RootMatcher<Root> matcher = to.rootSample().matcher(from.rootSample());
    // A pair must explain more than one root leaving and another coming in would.
    origins =
        matcher.origins(
            from.roots(),
            to.roots(),
            (i, j) ->
                Math.max(
                    Math.min(fromReach[i], toReach[j]), exit(from, i, to) + exit(to, j, from)));
    BitSet taken = new BitSet();
    for (int j = 0; j < origins.length; j++) {
      int i = origins[j];
      if (i != RootMatcher.NONE) {
        taken.set(i);
        clear &=
            matcher.distance(from.roots().get(i), to.roots().get(j))
                <= Math.min(fromReach[i], toReach[j]);
      }
    }
    for (int i = 0; i < fromReach.length; i++) {
      clear &= taken.get(i) || (i >= from.shown() && exit(from, i, to) <= fromReach[i]);
    }
    for (int j = 0; j < toReach.length; j++) {
      clear &= origins[j] >= 0 || (j >= to.shown() && exit(to, j, from) <= toReach[j]);
    }
  }

  /** Returns the roots at the later value. */
  LocusRoots to() {
    return to;
  }

  /** Returns the earlier index of a root of the later value, or -1 if it came in from the left. */
  int origin(int root) {
    return origins[root];
  }

  /** Returns whether a shorter step could not change the pairs. */
  boolean isClear() {
    return clear;
  }

  /** Returns how far a root must move left to be missing from the list of another value. */
  private static double exit(LocusRoots solved, int root, LocusRoots other) {
    return Math.max(0, solved.roots().get(root).re() - other.rootSample().spectrum().bound());
  }

  /** Returns how far each root may move and still be recognised. */
  private static double[] reach(LocusRoots solved) {
    return solved.roots().stream()
        .mapToDouble(
            root ->
                CLOSE
                    * solved.rootSample().separation(root, BLUR * Math.hypot(root.re(), root.im())))
        .toArray();
  }
}
