package org.tauscope.analyses.internal.locus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tauscope.analyses.internal.stability.RootSample;
import org.tauscope.core.analysis.PointSolver;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;

/**
 * The roots at one value of the parameter, each as often as its multiplicity says.
 *
 * @param index the value's index in the sweep, or -1 for a step between two of them
 * @param shown how many of the roots, from the right, were asked for
 */
record LocusRoots(RootSample rootSample, int index, List<Root> roots, int shown) {
  /** Roots that are followed beyond those asked for, so that a branch is known before it leads. */
  private static final int SPARE = 4;

  static LocusRoots take(PointSolver solver, double value, int index, int count) {
    RootSample rootSample = RootSample.take(solver, value, count + SPARE, count).withoutLoop();
    List<Root> roots = new ArrayList<>();
    for (Root root : rootSample.spectrum().roots()) {
      roots.addAll(Collections.nCopies(root.multiplicity(), root));
    }
    int shown = Math.min(count, roots.size());
    while (shown < roots.size() && isTied(roots.get(shown - 1), roots.get(shown))) {
      shown++;
    }
    return new LocusRoots(rootSample, index, roots, shown);
  }

  /** Returns the spectrum, without a note that only the spare roots called for. */
  Spectrum spectrum(int count) {
    Spectrum all = rootSample.spectrum();
    return roots.size() < count || Double.isFinite(all.strongBound())
        ? all
        : Spectrum.of(all.roots(), all.bound(), "");
  }

  boolean hasValue() {
    return rootSample.status().hasValue();
  }

  /** Keeps a conjugate pair, or a multiple root, together. */
  private static boolean isTied(Root right, Root left) {
    return right.re() - left.re() <= right.error() + left.error();
  }
}
