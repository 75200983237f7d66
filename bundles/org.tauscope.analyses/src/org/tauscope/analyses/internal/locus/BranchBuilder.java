package org.tauscope.analyses.internal.locus;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.tauscope.core.result.LocusPanel.Branch;
import org.tauscope.core.result.LocusPanel.Point;
import org.tauscope.core.solver.Root;

/** Strings the roots of successive values into branches. */
final class BranchBuilder {
  private final List<Growing> all = new ArrayList<>();
  private List<Growing> open = List.of();

  /** Starts a branch at each root of a value that has no predecessor. */
  void begin(LocusRoots solved) {
    add(solved, root -> -1);
  }

  /** Continues the branches into the next value. */
  void extend(LocusStep step) {
    add(step.to(), step::origin);
  }

  /** Returns the branches that are among the roots asked for at some value of the sweep. */
  List<Branch> shown() {
    return all.stream()
        .filter(branch -> branch.shown)
        .map(branch -> new Branch(branch.points))
        .toList();
  }

  private void add(LocusRoots solved, IntUnaryOperator origins) {
    List<Growing> next = new ArrayList<>();
    for (int i = 0; i < solved.roots().size(); i++) {
      int origin = origins.applyAsInt(i);
      Growing branch = origin < 0 ? new Growing() : open.get(origin);
      if (origin < 0) {
        all.add(branch);
      }
      Root root = solved.roots().get(i);
      branch.points.add(
          new Point(solved.rootSample().value(), solved.index(), root.re(), root.im()));
      branch.shown |= solved.index() >= 0 && i < solved.shown();
      next.add(branch);
    }
    open = next;
  }

  private static final class Growing {
    private final List<Point> points = new ArrayList<>();
    private boolean shown;
  }
}
