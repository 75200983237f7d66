package org.tauscope.analyses.internal.intervals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tauscope.analyses.internal.Crossing;
import org.tauscope.analyses.internal.Probe;
import org.tauscope.analyses.internal.Sample;
import org.tauscope.core.result.Interval;
import org.tauscope.core.result.Interval.Cause;
import org.tauscope.core.result.Interval.End;
import org.tauscope.core.result.IntervalsPanel.Gap;
import org.tauscope.core.solver.Status;

/**
 * Reads the stable intervals and the gaps from a finished scan, and refines the intervals' ends.
 */
final class Stretches {
  /** A real part this far inside its error is as near to zero as it will get. */
  private static final double NEGLIGIBLE = 1e-3;

  private final List<Sample> samples;
  private final Probe probe;
  private final List<Interval> intervals = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();

  /** Takes the samples in ascending order. */
  Stretches(List<Sample> samples, Probe probe) {
    this.samples = samples;
    this.probe = probe;
    int first = 0;
    for (int last = 0; last < samples.size(); last++) {
      if (last + 1 == samples.size()
          || samples.get(last + 1).status() != samples.get(first).status()) {
        read(first, last);
        first = last + 1;
      }
    }
    gaps.sort(Comparator.comparingDouble(Gap::from));
  }

  List<Interval> intervals() {
    return intervals;
  }

  List<Gap> gaps() {
    return gaps;
  }

  /** Reads a run of samples that have one verdict. */
  private void read(int first, int last) {
    List<Sample> run = samples.subList(first, last + 1);
    Sample start = run.get(0);
    if (!start.status().hasValue()) {
      gaps.add(
          new Gap(
              start.value(), samples.get(last).value(), start.status(), start.spectrum().note()));
    } else if (run.stream().anyMatch(Passage::isClearlyStable)) {
      double depth = run.stream().mapToDouble(sample -> -sample.re()).max().orElseThrow();
      intervals.add(new Interval(end(first, -1, depth), end(last, 1, depth)));
    }
  }

  /**
   * Goes outward from the last stable sample, through the marginal ones while their real parts
   * still rise towards zero.
   */
  private End end(int last, int direction, double depth) {
    Sample inside = samples.get(last);
    for (int i = last + direction; i >= 0 && i < samples.size(); i += direction) {
      Sample next = samples.get(i);
      if (!next.status().hasValue()) {
        return before(inside, next);
      }
      if (next.status() == Status.MARGINAL && (i == 0 || i == samples.size() - 1)) {
        return new End(next.value(), Cause.RANGE, Double.NaN);
      }
      if (next.re() > 0) {
        return refined(inside, next, depth);
      }
      if (next.re() <= inside.re()) {
        return crossing(inside);
      }
      if (next.re() >= -NEGLIGIBLE * next.error()) {
        return crossing(next);
      }
      inside = next;
    }
    return new End(inside.value(), Cause.RANGE, Double.NaN);
  }

  private End refined(Sample inside, Sample outside, double depth) {
    Sample found = Crossing.between(probe::leading, inside, outside, 0);
    if (!found.status().hasValue()) {
      gaps.add(
          new Gap(
              Math.min(inside.value(), outside.value()),
              Math.max(inside.value(), outside.value()),
              Status.FAILED,
              found.spectrum().note()));
      return new End(inside.value(), Cause.FAILED, Double.NaN);
    }
    return Crossing.isReached(found, depth)
        ? crossing(found)
        : new End(found.value(), Cause.JUMP, Double.NaN);
  }

  private static End before(Sample inside, Sample gap) {
    return new End(
        inside.value(), gap.status() == Status.INVALID ? Cause.INVALID : Cause.FAILED, Double.NaN);
  }

  private static End crossing(Sample sample) {
    return new End(sample.value(), Cause.CROSSING, sample.spectrum().im());
  }
}
