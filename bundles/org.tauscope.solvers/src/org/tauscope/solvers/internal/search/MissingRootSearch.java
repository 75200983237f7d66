package org.tauscope.solvers.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tauscope.solvers.internal.factor.Factor;
import org.tauscope.solvers.internal.factor.LogSlopePeaks;

/**
 * Looks for roots that a count has shown to be missing, starting from where its line passed them.
 */
final class MissingRootSearch {
  private record Start(double im, double size) {}

  private final NewtonIteration newton;
  private final RootSet known;

  MissingRootSearch(NewtonIteration newton, RootSet known) {
    this.newton = newton;
    this.known = known;
  }

  /**
   * Adds roots until {@code counted} are known right of the line, or the tries are used up.
   *
   * @param counted {@link Factor#UNDECIDED} if the line hit a root
   */
  void along(double line, LogSlopePeaks peaks, int counted, int tries) {
    int left = tries;
    for (Start start : byDeflatedLogSlope(line, peaks)) {
      // From the real axis, Newton's method on a real factor could never reach a complex root.
      double lift = Math.min(1 / start.size(), newton.factor().unit()) / 8;
      double re = line;
      double im = known.mirrored ? Math.max(start.im(), lift) : start.im();
      while (left-- > 0) {
        KnownRoot root = new KnownRoot(re, im);
        if (!newton.discover(re, im, known, root) || !add(root)) {
          break;
        }
        if (counted != Factor.UNDECIDED && known.countRightOf(line) >= counted) {
          return;
        }
        // Roots lie along chains, so the next is likely one link on; else the same start may give
        // more.
        KnownRoot neighbour = nearestOther(root);
        boolean onChain = root.re > line && root.distanceTo(neighbour.re, neighbour.im) > lift;
        re = onChain ? 2 * root.re - neighbour.re : line;
        im = onChain ? 2 * root.im - neighbour.im : im;
      }
    }
  }

  /** A root that is met again although it was divided out has others hidden within its error. */
  private boolean add(KnownRoot root) {
    return known.put(root)
        || (Cluster.widen(newton.factor(), root, known.multiplicityAt(root)) && known.put(root));
  }

  private KnownRoot nearestOther(KnownRoot root) {
    KnownRoot nearest = root;
    double least = Double.POSITIVE_INFINITY;
    for (KnownRoot other : known.roots) {
      double distance = other.distanceTo(root.re, root.im);
      if (distance > 0 && distance < least) {
        least = distance;
        nearest = other;
      }
    }
    return nearest;
  }

  private List<Start> byDeflatedLogSlope(double line, LogSlopePeaks peaks) {
    DeflatedLogSlope deflated = new DeflatedLogSlope();
    List<Start> starts = new ArrayList<>();
    for (LogSlopePeaks.Peak peak : peaks.all()) {
      deflated.deflate(peak.logSlopeRe(), peak.logSlopeIm(), line, peak.im(), known);
      starts.add(
          new Start(
              peak.im(),
              Double.isNaN(deflated.size()) ? Double.POSITIVE_INFINITY : deflated.size()));
    }
    starts.sort(Comparator.comparingDouble(Start::size).reversed());
    return starts;
  }
}
