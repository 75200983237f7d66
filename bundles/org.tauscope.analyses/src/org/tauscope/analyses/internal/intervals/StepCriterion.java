package org.tauscope.analyses.internal.intervals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tauscope.analyses.internal.stability.RootSample;
import org.tauscope.analyses.internal.stability.Sample;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Status;

/** Decides whether three successive samples show every change of verdict between them. */
final class StepCriterion {
  /** A real part within this many errors of zero is too faint to tell a verdict from noise. */
  private static final double FAINT = 2;

  private StepCriterion() {}

  static boolean isSettled(RootSample first, RootSample middle, RootSample last) {
    List<RootSample> all = List.of(first, middle, last);
    if (!all.stream().allMatch(rootSample -> rootSample.status().hasValue())
        || !first.isInPhaseWith(middle)
        || !middle.isInPhaseWith(last)
        || !DelayMargins.hold(all)) {
      return false;
    }
    double error =
        all.stream().mapToDouble(rootSample -> rootSample.sample().error()).max().orElseThrow();
    if (all.stream()
        .map(RootSample::sample)
        .allMatch(s -> isFaint(s) || Math.abs(s.re()) <= FAINT * error)) {
      return true;
    }
    if (all.stream().allMatch(rootSample -> rootSample.status() == Status.STABLE)) {
      return paths(all).allMatch(RootPath::staysLeft);
    }
    if (all.stream().noneMatch(rootSample -> isClearlyStable(rootSample.sample()))) {
      return middle.spectrum().roots().stream()
          .anyMatch(root -> new RootPath(all, 1, root).staysRight(FAINT));
    }
    Sample from = first.sample();
    Sample to = last.sample();
    boolean crosses = (from.re() < 0) != (to.re() < 0) && !isFaint(from) && !isFaint(to);
    return crosses
        && paths(all).allMatch(path -> path.staysLeft() || path.drifts(to.re() - from.re()));
  }

  static boolean isClearlyStable(Sample sample) {
    return sample.status() == Status.STABLE && !isFaint(sample);
  }

  private static boolean isFaint(Sample sample) {
    return sample.status() == Status.MARGINAL || Math.abs(sample.re()) <= FAINT * sample.error();
  }

  /** The paths of all roots that could reach the axis, from whichever sample lists them. */
  private static Stream<RootPath> paths(List<RootSample> all) {
    List<RootPath> paths = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      RootSample rootSample = all.get(i);
      for (Root root : rootSample.spectrum().roots()) {
        if (root.re() >= Math.min(0, rootSample.sample().re()) || !rootSample.isDeep(root)) {
          paths.add(new RootPath(all, i, root));
        }
      }
    }
    return paths.stream();
  }
}
