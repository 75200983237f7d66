package org.tauscope.analyses.internal.intervals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauscope.analyses.internal.stability.AxisCrossing;
import org.tauscope.analyses.internal.stability.RootSample;
import org.tauscope.analyses.internal.stability.Sample;
import org.tauscope.core.analysis.PointSolver;
import org.tauscope.core.result.Interval;
import org.tauscope.core.result.Interval.Cause;
import org.tauscope.core.result.Interval.End;
import org.tauscope.core.result.IntervalsPanel.Gap;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;

/**
 * Reads the stable intervals and the gaps from a finished scan, and refines the intervals' ends.
 */
final class IntervalReader {
  /** A real part this far inside its error is as near to zero as it will get. */
  private static final double NEGLIGIBLE = 1e-3;

  /** Marginal samples over more than this share of the range are a root that stays on the axis. */
  private static final double WIDEST_ZONE = 1e-3;

  /** A run is no noise if its decay rate is this many times the errors next to it. */
  private static final double DEEPER = 4;

  /** What may be left of the real part at a crossing of a smooth loop, against the decay rate. */
  private static final double STEEP = 0.05;

  private final List<Sample> samples;
  private final PointSolver solver;
  private final List<Interval> intervals = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();

  /** Takes the samples in ascending order. */
  IntervalReader(List<Sample> samples, PointSolver solver) {
    this.samples = samples;
    this.solver = solver;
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
    } else if (run.stream().anyMatch(StepCriterion::isClearlyStable)) {
      double depth = run.stream().mapToDouble(sample -> -sample.re()).max().orElseThrow();
      // Where the estimate of the error wavers, the verdict flickers on an interval's flank.
      boolean noise = depth <= DEEPER * Math.max(doubt(first, -1), doubt(last, 1));
      if (!noise || !(adjoinsDeeper(first, -1, depth) || adjoinsDeeper(last, 1, depth))) {
        intervals.add(new Interval(end(first, -1, depth), end(last, 1, depth)));
      }
    }
  }

  /** Returns the greatest error among the marginal samples next to a run. */
  private double doubt(int last, int direction) {
    return beyond(last, direction)
        .takeWhile(sample -> sample.status() == Status.MARGINAL)
        .mapToDouble(Sample::error)
        .max()
        .orElse(0);
  }

  /** Returns whether a deeper run follows, with no other verdict than marginal on the way. */
  private boolean adjoinsDeeper(int last, int direction, double depth) {
    return beyond(last, direction)
        .takeWhile(sample -> sample.status() == Status.MARGINAL || sample.status() == Status.STABLE)
        .anyMatch(sample -> -sample.re() > depth && StepCriterion.isClearlyStable(sample));
  }

  private Stream<Sample> beyond(int index, int direction) {
    return IntStream.iterate(
            index + direction, i -> i >= 0 && i < samples.size(), i -> i + direction)
        .mapToObj(samples::get);
  }

  /**
   * Goes outward from the last stable sample, through the zone in which errors hide the sign, until
   * the real part passes zero or falls again.
   */
  private End end(int last, int direction, double depth) {
    Sample stable = samples.get(last);
    Sample highest = stable;
    double zone = WIDEST_ZONE * (samples.get(samples.size() - 1).value() - samples.get(0).value());
    for (int i = last + direction; i >= 0 && i < samples.size(); i += direction) {
      Sample inside = samples.get(i - direction);
      Sample next = samples.get(i);
      if (!next.status().hasValue()) {
        return before(inside, next);
      }
      if (Math.abs(inside.value() - stable.value()) > zone
          && inside.status() == Status.MARGINAL
          && (inside.re() >= -rounding(inside)
              || !Double.isFinite(inside.spectrum().strongBound()))) {
        return crossing(samples.get(last + direction));
      }
      if (next.status() == Status.MARGINAL && (i == 0 || i == samples.size() - 1)) {
        break;
      }
      if (next.re() > 0) {
        return refined(inside, clearlyUnstable(i, direction, zone), depth);
      }
      if (next.re() >= -NEGLIGIBLE * rounding(next)) {
        return crossing(next);
      }
      if (next.re() < highest.re() - next.error() - highest.error()) {
        return crossing(highest);
      }
      highest = next.re() > highest.re() ? next : highest;
    }
    return new End(
        samples.get(direction < 0 ? 0 : samples.size() - 1).value(), Cause.RANGE, Double.NaN);
  }

  /** The sign of a marginal sample may be wrong, so an unstable one nearby closes the bracket. */
  private Sample clearlyUnstable(int index, int direction, double zone) {
    Sample first = samples.get(index);
    return first.status() != Status.MARGINAL
        ? first
        : beyond(index, direction)
            .filter(
                next ->
                    next.status() != Status.MARGINAL
                        || Math.abs(next.value() - first.value()) > zone)
            .findFirst()
            .filter(next -> next.status() == Status.UNSTABLE)
            .orElse(first);
  }

  private End refined(Sample inside, Sample outside, double depth) {
    Sample found = AxisCrossing.between(solver::leading, inside, outside, 0);
    if (!found.status().hasValue()) {
      gaps.add(
          new Gap(
              Math.min(inside.value(), outside.value()),
              Math.max(inside.value(), outside.value()),
              Status.FAILED,
              found.spectrum().note()));
      return new End(inside.value(), Cause.FAILED, Double.NaN);
    }
    return AxisCrossing.isReached(found, depth) || isSteep(found, inside, outside, depth)
        ? crossing(found)
        : new End(found.value(), Cause.JUMP, Double.NaN);
  }

  /** On the flank of a narrow spike, rounding the parameter keeps the root off the axis. */
  private boolean isSteep(Sample found, Sample inside, Sample outside, double depth) {
    return Math.abs(found.re()) <= STEEP * depth
        && solver
            .change(new double[] {inside.value()}, new double[] {outside.value()})
            .filter(change -> change.turn() <= RootSample.RESOLVED)
            .isPresent();
  }

  /**
   * The error next to a strong bound is the margin of a count, which blurs no digit of the bound.
   */
  private static double rounding(Sample sample) {
    Spectrum spectrum = sample.spectrum();
    return spectrum.roots().isEmpty() || spectrum.isLedByStrongBound()
        ? 0
        : spectrum.roots().get(0).error();
  }

  private static End before(Sample inside, Sample gap) {
    return new End(
        inside.value(), gap.status() == Status.INVALID ? Cause.INVALID : Cause.FAILED, Double.NaN);
  }

  private static End crossing(Sample sample) {
    return new End(sample.value(), Cause.CROSSING, sample.spectrum().im());
  }
}
