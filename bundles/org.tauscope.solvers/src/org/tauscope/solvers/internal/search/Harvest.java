package org.tauscope.solvers.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tauscope.solvers.internal.factor.Factor;
import org.tauscope.solvers.internal.factor.Seeds;

/**
 * Looks for roots that a count has shown to be missing, starting from where its line passed them.
 */
final class Harvest {
  private record Start(double im, double strength) {}

  private final Refiner refiner;
  private final RootSet known;

  Harvest(Refiner refiner, RootSet known) {
    this.refiner = refiner;
    this.known = known;
  }

  /**
   * Adds roots until {@code counted} are known right of the line, or the tries are used up.
   *
   * @param counted {@link Factor#UNDECIDED} if the line hit a root
   */
  void along(double line, Seeds seeds, int counted, int tries) {
    int left = tries;
    for (Start start : byUnexplainedPull(line, seeds)) {
      // From the real axis, Newton's method on a real factor could never reach a complex root.
      double lift = Math.min(1 / start.strength(), refiner.factor().unit()) / 8;
      double re = line;
      double im = known.mirrored ? Math.max(start.im(), lift) : start.im();
      while (left-- > 0) {
        KnownRoot root = new KnownRoot(re, im);
        if (!refiner.discover(re, im, known, root) || !add(root)) {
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
        || (Cluster.widen(refiner.factor(), root, known.multiplicityAt(root)) && known.put(root));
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

  private List<Start> byUnexplainedPull(double line, Seeds seeds) {
    Pull pull = new Pull();
    List<Start> starts = new ArrayList<>();
    for (Seeds.Seed seed : seeds.peaks()) {
      pull.deflate(seed.pullRe(), seed.pullIm(), line, seed.im(), known);
      starts.add(
          new Start(
              seed.im(),
              Double.isNaN(pull.strength()) ? Double.POSITIVE_INFINITY : pull.strength()));
    }
    starts.sort(Comparator.comparingDouble(Start::strength).reversed());
    return starts;
  }
}
