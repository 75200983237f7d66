package org.tauscope.simulation.internal.behaviour;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.tauscope.core.result.Trajectory.Ending;
import org.tauscope.simulation.internal.behaviour.Motion.Kind;
import org.tauscope.simulation.internal.integration.Integration;
import org.tauscope.simulation.internal.integration.Termination;

/**
 * Tells whether a solution that does not repeat has nevertheless settled. It is chaotic if a
 * neighbouring solution parts from it exponentially. Otherwise it is quasi-periodic if its averages
 * are steady, which smooth weights show to many digits (Das, Saiki, Sander and Yorke, Quantitative
 * quasiperiodicity, 2017).
 */
final class IrregularityCriterion {
  private static final int FEWEST_RETURNS = 18;
  private static final int MOST_RETURNS_PER_CYCLE = 32;

  /** Returns that repeat this closely, over the amplitude, may be nearing a cycle. */
  private static final double REPEATING = 1e-3;

  /** Shear parts neighbours fourfold from the first quarter to the last, and chaos far more. */
  private static final double PARTING = 50;

  private static final double LATE_PARTING = 6;

  private static final double STEADY = 0.01;
  private static final int WINDOWS = 4;
  private static final int SAMPLES_PER_RETURN = 12;

  private final LateSolution late;
  private final ReturnMap returns;
  private final double[] weights;

  IrregularityCriterion(LateSolution late, ReturnMap returns, double[] weights) {
    this.late = late;
    this.returns = returns;
    this.weights = weights;
  }

  /** The shift is that of the neighbouring solution, over the amplitude. */
  Motion judge(Integration integration, int state, double shift) {
    int size = returns.size();
    if (size < 3) {
      return Motion.of(Kind.UNSETTLED);
    }
    int lag = closestLag();
    double period = (returns.time(size - 1) - returns.time(0)) / (size - 1) * lag;
    double recent = returns.meanDistance(lag, size - Math.max(1, size / 3), size);
    double earlier = returns.meanDistance(lag, 0, lag + Math.max(1, size / 3));
    Motion unsettled = Motion.of(Kind.UNSETTLED);
    if (returns.distance(size - 1, size - 1 - lag) < 10 * REPEATING && recent < 20 * REPEATING) {
      double latest = returns.time(size - 1) - returns.time(size - 1 - lag);
      unsettled = new Motion(Kind.NEARLY_PERIODIC, latest, Double.NaN);
    }
    double middle = returns.time(size / 2);
    double swelling =
        late.range(state, middle, late.to()).width()
            / late.range(state, returns.time(0), middle).width();
    if (size < FEWEST_RETURNS
        || isRepeating()
        || !isWithin(recent / earlier, 20)
        || !isWithin(swelling, 1.5)) {
      return unsettled;
    }
    boolean even = isWithin(recent / earlier, 3);
    // Chaos may shadow an unstable cycle for a while; on the way to a stable one, neighbours cease
    // to part.
    if (isSensitive(integration, shift, 0, PARTING)
        && (even || isSensitive(integration, shift, size - size / 3, LATE_PARTING))) {
      return Motion.of(Kind.CHAOS);
    }
    return even && isSteady(period) ? Motion.of(Kind.TORUS) : unsettled;
  }

  private static boolean isWithin(double ratio, double factor) {
    return ratio < factor && ratio > 1 / factor;
  }

  /**
   * Returns the number of returns after which the late ones repeat best; a small one is preferred.
   */
  private int closestLag() {
    int size = returns.size();
    int best = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int lag = 1; lag <= Math.max(1, Math.min(MOST_RETURNS_PER_CYCLE, size / 6)); lag++) {
      double distance = returns.meanDistance(lag, size - Math.max(1, size / 3), size);
      if (distance < least / 2) {
        best = lag;
        least = distance;
      }
    }
    return best;
  }

  /** Returns whether the last returns repeat, however long the cycle, and are not parting. */
  private boolean isRepeating() {
    int size = returns.size();
    int from = size - Math.max(8, size / 6);
    int middle = (from + size) / 2;
    for (int lag = 1; lag < from; lag++) {
      double noise = returns.noise(size - 1 - lag, size - 1);
      double close =
          lag <= MOST_RETURNS_PER_CYCLE / 2 ? Math.max(REPEATING, 3 * noise) : REPEATING / 100;
      double before = returns.meanDistance(lag, from, middle);
      double after = returns.meanDistance(lag, middle, size);
      if (after < close && before < 3 * close && after < Math.max(3 * noise, 1.5 * before)) {
        return true;
      }
    }
    return false;
  }

  /** Starts a neighbour at a return, and tells whether its distance grows by a factor. */
  private boolean isSensitive(Integration integration, double shift, int first, double factor) {
    double from =
        Math.max(returns.time(first), late.oldest() > 0 ? late.oldest() + integration.span() : 0);
    if (from > returns.time((first + returns.size()) / 2)) {
      return false;
    }
    double[] shifts = new double[weights.length];
    Arrays.setAll(shifts, i -> shift * weights[i] * Math.cos(1 + 2.4 * i));
    double[] parting = new double[4];
    Termination end =
        integration
            .perturbed(late.pieceAt(from) + 1, shifts, late.to())
            .run(
                step -> {
                  int quarter = Math.min(3, (int) (4 * (step.to() - from) / (late.to() - from)));
                  for (int i = 0; i < weights.length; i++) {
                    double apart = step.state(step.to(), i) - late.value(step.to(), i);
                    parting[quarter] = Math.max(parting[quarter], Math.abs(apart) / weights[i]);
                  }
                },
                done -> {});
    return end.ending() == Ending.COMPLETE
        && (parting[3] > Math.max(0.05, 3e4 * shift)
            || (parting[3] > factor * Math.max(shift, parting[0]) && parting[3] > 2 * parting[1]));
  }

  /**
   * Compares each state's mean, the variance, and the mean square change over a period, on
   * overlapping windows. Only the mean shows a steady drift.
   */
  private boolean isSteady(double period) {
    double from = returns.time(0) + period;
    double length = (late.to() - from) / 2;
    int samples = SAMPLES_PER_RETURN * returns.size() / 2 + 1;
    double[][] means = new double[weights.length][WINDOWS];
    double[] variances = new double[WINDOWS];
    double[] changes = new double[WINDOWS];
    for (int window = 0; window < WINDOWS; window++) {
      for (int i = 0; i < weights.length; i++) {
        double centre = late.value(from, i);
        double total = 0;
        double sum = 0;
        double squares = 0;
        double change = 0;
        for (int k = 1; k < samples; k++) {
          double share = (double) k / samples;
          double weight = Math.exp(-1 / (share * (1 - share)));
          double time = from + length * (share + window / (WINDOWS - 1.0));
          double value = (late.value(time, i) - centre) / weights[i];
          double before = (late.value(time - period, i) - centre) / weights[i];
          total += weight;
          sum += weight * value;
          squares += weight * value * value;
          change += weight * (value - before) * (value - before);
        }
        // Kept positive and of the amplitude's size, since averages are compared by their ratio.
        means[i][window] = 2 + sum / total;
        variances[window] += squares / total - sum * sum / (total * total);
        changes[window] += change / total;
      }
    }
    return isSteady(variances)
        && isSteady(changes)
        && Arrays.stream(means).allMatch(IrregularityCriterion::isSteady);
  }

  /** Light damping changes an average little, but by the same amount from window to window. */
  private static boolean isSteady(double[] averages) {
    DoubleSummaryStatistics all = Arrays.stream(averages).summaryStatistics();
    double spread = (all.getMax() - all.getMin()) / all.getMax();
    boolean trend = spread > 1e-5;
    for (int k = 2; k < averages.length; k++) {
      trend &= isWithin((averages[k] - averages[k - 1]) / (averages[k - 1] - averages[k - 2]), 1.5);
    }
    return all.getMin() >= 0 && spread < STEADY && !trend;
  }
}
