package org.tauscope.analyses.internal.intervals;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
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
      return boundKeeps(all, -1) && paths(all).allMatch(RootPath::staysLeft);
    }
    if (all.stream().noneMatch(rootSample -> isClearlyStable(rootSample.sample()))) {
      return boundKeeps(all, 1)
          || middle.spectrum().roots().stream()
              .anyMatch(root -> new RootPath(all, 1, root).staysRight(FAINT));
    }
    Sample from = first.sample();
    Sample to = last.sample();
    boolean crosses = (from.re() < 0) != (to.re() < 0) && !isFaint(from) && !isFaint(to);
    boolean boundCrosses =
        all.stream().allMatch(rootSample -> Double.isFinite(rootSample.spectrum().strongBound()))
            && (middle.spectrum().strongBound() - from.spectrum().strongBound())
                    * (to.re() - from.re())
                > 0
            && (to.spectrum().strongBound() - middle.spectrum().strongBound())
                    * (to.re() - from.re())
                > 0;
    return crosses
        && (boundCrosses || boundKeeps(all, -1))
        && paths(all).allMatch(path -> path.staysLeft() || path.drifts(to.re() - from.re()));
  }

  /** Returns whether the strong bound keeps to one side of the axis by more than it moves. */
  private static boolean boundKeeps(List<RootSample> all, int side) {
    double span = all.stream().mapToDouble(sample -> sample.phases().longest()).max().orElseThrow();
    // The gain of the difference equation stays finite where its bound runs off to the left.
    DoubleSummaryStatistics gains =
        all.stream()
            .mapToDouble(sample -> sample.spectrum().strongBound())
            .map(bound -> Double.isFinite(bound) ? side * Math.expm1(bound * span) : -side)
            .summaryStatistics();
    return gains.getMin() >= gains.getMax() - gains.getMin();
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
