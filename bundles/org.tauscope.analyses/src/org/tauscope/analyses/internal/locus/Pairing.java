package org.tauscope.analyses.internal.locus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.tauscope.analyses.internal.stability.RootSample;

/** Says which root of one value has become which of the next, nearest pairs first. */
final class Pairing {
  /** A root is recognised if it moves less than this share of the way to its nearest neighbour. */
  private static final double CLOSE = 0.3;

  /** Roots this near, relative to their size, lie on one line of a picture and may be swapped. */
  private static final double BLUR = 1e-3;

  private final LocusRoots from;
  private final LocusRoots to;
  private final int[] origins;
  private boolean clear;

  Pairing(LocusRoots from, LocusRoots to) {
    this.from = from;
    this.to = to;
    origins = new int[to.roots().size()];
    Arrays.fill(origins, -1);
    clear = from.rootSample().isInPhaseWith(to.rootSample());
    double[] fromRoom = room(from);
    double[] toRoom = room(to);
    BitSet taken = new BitSet();
    for (Pair pair : pairs(fromRoom, toRoom)) {
      if (!taken.get(pair.origin) && origins[pair.target] < 0) {
        taken.set(pair.origin);
        origins[pair.target] = pair.origin;
        clear &= pair.distance <= Math.min(fromRoom[pair.origin], toRoom[pair.target]);
      }
    }
    for (int i = 0; i < fromRoom.length; i++) {
      clear &= taken.get(i) || (i >= from.shown() && exit(from, i, to) <= fromRoom[i]);
    }
    for (int j = 0; j < toRoom.length; j++) {
      clear &= origins[j] >= 0 || (j >= to.shown() && exit(to, j, from) <= toRoom[j]);
    }
  }

  /** Returns the later value. */
  LocusRoots solved() {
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

  /** Returns the pairs that explain more than one root leaving and another coming in would. */
  private List<Pair> pairs(double[] fromRoom, double[] toRoom) {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < fromRoom.length; i++) {
      for (int j = 0; j < toRoom.length; j++) {
        double distance = RootSample.distance(from.roots().get(i), to.roots().get(j));
        if (distance <= Math.min(fromRoom[i], toRoom[j])
            || distance <= exit(from, i, to) + exit(to, j, from)) {
          pairs.add(new Pair(i, j, distance));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::distance));
    return pairs;
  }

  /** Returns how far a root must move left to be missing from the list of another value. */
  private static double exit(LocusRoots solved, int root, LocusRoots other) {
    return Math.max(0, solved.roots().get(root).re() - other.rootSample().spectrum().bound());
  }

  /** Returns how far each root may move and still be recognised. */
  private static double[] room(LocusRoots solved) {
    return solved.roots().stream()
        .mapToDouble(
            root ->
                CLOSE
                    * solved.rootSample().separation(root, BLUR * Math.hypot(root.re(), root.im())))
        .toArray();
  }

  private record Pair(int origin, int target, double distance) {}
}
