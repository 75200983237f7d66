package org.tauscope.solvers.internal.factor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts a dense factor's roots right of a line, by covering the line with root-free intervals.
 *
 * <p>About a {@link ResolventSample}, Δ(s) = (I + E(s)) Δ_a. As far as ‖E‖_F ≤ 0.9 in some basis,
 * there is no root, and log det(I + E) differs from tr E by at most -log(0.1) - 0.9 &lt; 1.41.
 * Where two such intervals meet, the traces therefore give the change of argument between their
 * samples to within 2.82 &lt; π, which picks the branch of the exact value.
 *
 * <p>A system's first count starts from the samples of the last system, and inverts only in the
 * gaps that they leave.
 */
final class ResolventCount {
  private static final double TOLERATED_NOISE = 0.02;

  /** A count that takes more inversions than this fits the scaling to each further one. */
  private static final int SAMPLES_WITHOUT_SCALING = 100;

  private static final int MOST_KEPT = 1000;

  /** A line that needs more new samples than this is better placed anew. */
  private static final int MOST_IN_A_RECOUNT = 12;

  private final ResolventNorms norms;
  private final List<ResolventSample> passed = new ArrayList<>();

  /** Samples further up the line, the nearest last. */
  private final List<ResolventSample> ahead = new ArrayList<>();

  private boolean isNewSystem;
  private boolean scalesEachSample;

  ResolventCount(int size, int channels) {
    norms = new ResolventNorms(size, channels);
  }

  /**
   * Lets the next count reuse samples. A second count of one system looks for missing roots, and
   * needs the true f'/f to find them.
   */
  void startSystem() {
    isNewSystem = true;
  }

  /** Counts if that takes few inversions, and leaves the samples to this system's first count. */
  int recount(DenseFactor f, double sigma) {
    if (scalesEachSample || passed.isEmpty()) {
      return Factor.UNDECIDED;
    }
    int roots = rightOf(f, sigma, new LogSlopePeaks(), MOST_IN_A_RECOUNT);
    for (int i = ahead.size() - 1; roots == Factor.UNDECIDED && i >= 0; i--) {
      passed.add(ahead.get(i));
    }
    isNewSystem = true;
    return roots;
  }

  int rightOf(DenseFactor f, double sigma, LogSlopePeaks peaks, double mostSamples) {
    ahead.clear();
    double top = f.topLimit();
    ResolventSample here = Double.isFinite(top) ? start(f, sigma, peaks) : null;
    if (here == null) {
      return Factor.UNDECIDED;
    }
    pass(here, peaks);
    double change = 0;
    double trend = 1;
    int samples = 0;
    while (here.height + here.radius < top) {
      double covered = here.height + here.radius;
      ResolventSample next = takeFurthestReached(covered);
      if (next != null) {
        change += argumentChange(f, sigma, here, next);
        trend = Math.min(1.5, Math.max(0.25, next.radius / here.radius));
        here = next;
        pass(here, peaks);
        continue;
      }
      double height = Math.min(top, covered + 0.8 * trend * here.radius);
      if (!ahead.isEmpty()) {
        ResolventSample beyond = ahead.get(ahead.size() - 1);
        height = Math.min(height, (covered + beyond.height - beyond.radius) / 2);
      }
      ResolventSample added =
          height > here.height && ++samples < mostSamples ? sample(f, sigma, height, peaks) : null;
      if (added == null) {
        return Factor.UNDECIDED;
      }
      ahead.add(added);
      scalesEachSample |= samples > SAMPLES_WITHOUT_SCALING;
    }
    return close(f, sigma, Math.max(top, here.height), here, change);
  }

  /** Above the top, the pivots give the argument of the determinant on its true branch. */
  private static int close(
      DenseFactor f, double sigma, double top, ResolventSample last, double change) {
    f.assemble(sigma, top);
    double outer = f.work.sumOfPivotArguments();
    double rest = onBranchOf(last.imaginaryTrace(f, sigma, top), outer - last.argument);
    double roots = (outer - change - rest) / Math.PI;
    return Math.abs(roots - Math.rint(roots)) < 0.1 && roots > -0.5
        ? (int) Math.rint(roots)
        : Factor.UNDECIDED;
  }

  /** Lines up the old samples that still hold, and returns one on the real axis. */
  private @Nullable ResolventSample start(DenseFactor f, double sigma, LogSlopePeaks peaks) {
    for (int i = passed.size() - 1; isNewSystem && i >= 0; i--) {
      if (passed.get(i).reuse(f, sigma)) {
        ahead.add(passed.get(i));
      }
    }
    isNewSystem = false;
    passed.clear();
    boolean onAxis = !ahead.isEmpty() && ahead.get(ahead.size() - 1).height == 0;
    return onAxis ? ahead.remove(ahead.size() - 1) : sample(f, sigma, 0, peaks);
  }

  private @Nullable ResolventSample takeFurthestReached(double covered) {
    ResolventSample best = null;
    for (int i = ahead.size() - 1; i >= 0; i--) {
      ResolventSample next = ahead.get(i);
      if (next.height - next.radius > covered) {
        break;
      }
      ahead.remove(i);
      best = best == null || next.height + next.radius > best.height + best.radius ? next : best;
    }
    return best;
  }

  private void pass(ResolventSample sample, LogSlopePeaks peaks) {
    peaks.pass(sample.height, sample.logSlopeRe, sample.logSlopeIm);
    if (passed.size() < MOST_KEPT) {
      passed.add(sample);
    }
  }

  /**
   * Returns null if a root is within rounding of the point, which then becomes a peak of |f'/f|.
   */
  private @Nullable ResolventSample sample(
      DenseFactor f, double sigma, double height, LogSlopePeaks peaks) {
    double range = f.narrowTo(sigma, height);
    f.evaluate(sigma, height);
    if (!(f.noise < TOLERATED_NOISE)) {
      peaks.pass(height, f.logSlopeRe, f.logSlopeIm);
      return null;
    }
    ResolventSample sample = new ResolventSample(f, sigma, height);
    if (scalesEachSample) {
      sample.radius = norms.scaledRadius(f, range);
    } else {
      sample.measure(f, norms, range);
    }
    return sample.radius > 0 ? sample : null;
  }

  private static double argumentChange(
      DenseFactor f, double sigma, ResolventSample from, ResolventSample to) {
    double meeting =
        from.height + (to.height - from.height) * from.radius / (from.radius + to.radius);
    f.evaluateChannels(sigma, meeting);
    double estimate = from.imaginaryTrace(f, sigma, meeting) - to.imaginaryTrace(f, sigma, meeting);
    return onBranchOf(estimate, to.argument - from.argument);
  }

  private static double onBranchOf(double estimate, double angle) {
    return angle + 2 * Math.PI * Math.rint((estimate - angle) / (2 * Math.PI));
  }
}
