package org.tauscope.solvers.internal.search;

import java.util.ArrayList;
import java.util.List;

/**
 * Distinct roots of one factor by falling real part. Of a real factor's conjugate pair it holds the
 * upper root, which then counts twice.
 */
final class RootSet {
  final List<KnownRoot> roots = new ArrayList<>();
  boolean mirrored;

  int weight(KnownRoot root) {
    return mirrored && root.im != 0 ? 2 * root.multiplicity : root.multiplicity;
  }

  /** Returns how many roots lie right of a line, or -1 if one lies within its error of the line. */
  int countRightOf(double line) {
    int count = 0;
    for (int i = 0; i < roots.size(); i++) {
      KnownRoot root = roots.get(i);
      if (Math.abs(root.re - line) <= root.error) {
        return -1;
      }
      count += root.re > line ? weight(root) : 0;
    }
    return count;
  }

  /**
   * Returns the index of the root with which a count from the right is reached; the size if never.
   */
  int indexReaching(int count) {
    int index = 0;
    for (int sum = 0; index < roots.size(); index++) {
      sum += weight(roots.get(index));
      if (sum >= count) {
        break;
      }
    }
    return index;
  }

  /** Restores the order, and drops each root that cannot be told from an earlier one. */
  void sortAndMerge() {
    for (int i = 1; i < roots.size(); i++) {
      KnownRoot root = roots.get(i);
      int at = i;
      for (; at > 0 && roots.get(at - 1).re < root.re; at--) {
        roots.set(at, roots.get(at - 1));
      }
      if (at != i) {
        roots.set(at, root);
      }
    }
    for (int i = roots.size() - 1; i > 0; i--) {
      for (int j = i - 1; j >= 0; j--) {
        if (overlap(roots.get(i), roots.get(j))) {
          roots.remove(i);
          break;
        }
      }
    }
  }

  /** Returns how many known roots cannot be told from this one. */
  int multiplicityAt(KnownRoot root) {
    return roots.stream().filter(other -> overlap(root, other)).mapToInt(r -> r.multiplicity).sum();
  }

  /** Adds a root in place of all that it overlaps; returns whether that makes more roots known. */
  boolean put(KnownRoot root) {
    int replaced =
        roots.stream().filter(other -> overlap(root, other)).mapToInt(this::weight).sum();
    if (replaced >= weight(root)) {
      return false;
    }
    roots.removeIf(other -> overlap(root, other));
    int at = 0;
    while (at < roots.size() && roots.get(at).re > root.re) {
      at++;
    }
    roots.add(at, root);
    return true;
  }

  /** Returns the middle of the widest gap between known real parts within an interval. */
  double lineWithin(double low, double high) {
    double widest = 0;
    double line = (low + high) / 2;
    double upper = high;
    for (int i = 0; i <= roots.size() && upper > low; i++) {
      double lower = i < roots.size() ? Math.max(low, roots.get(i).re) : low;
      if (upper - lower > widest) {
        widest = upper - lower;
        line = (upper + lower) / 2;
      }
      upper = Math.min(upper, lower);
    }
    return line;
  }

  private static boolean overlap(KnownRoot p, KnownRoot q) {
    double allowed = 2 * (p.error + q.error);
    return Math.abs(p.re - q.re) <= allowed && Math.abs(p.im - q.im) <= allowed;
  }
}
