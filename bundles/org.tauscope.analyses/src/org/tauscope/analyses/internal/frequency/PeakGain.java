package org.tauscope.analyses.internal.frequency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.complex.Complex;
import org.tauscope.numerics.Budget;

/**
 * The supremum of |G(iω)| of a stable loop, by branch and bound over all frequencies.
 *
 * @param gain the greatest that was found
 * @param omega where; infinity if it is only approached at high frequencies
 * @param ceiling no gain is greater
 */
record PeakGain(double gain, double omega, double ceiling) {
  static final PeakGain NONE = new PeakGain(Double.NaN, Double.NaN, Double.NaN);

  /** The share by which the ceiling may exceed the gain. */
  static final double TOLERANCE = 1e-6;

  /** The same where the gain only creeps up to its limit, which bounds follow slowly. */
  private static final double TOLERANCE_AT_LIMIT = 1e-4;

  private static final int MOST_SPANS = 200_000;

  /** A span of frequencies that may hold a greater gain; the last one has no end. */
  private record Candidate(double from, double to, double ceiling) {}

  /** Searches a proper path. Where the work runs out, the ceiling stays high. */
  static PeakGain of(FrequencyResponse response) {
    response.budget.renew();
    double limit = response.limits(true).stream().mapToDouble(Complex::abs).max().orElseThrow();
    double best = response.value(0).abs();
    double place = 0;
    PriorityQueue<Candidate> open =
        new PriorityQueue<>(Comparator.comparingDouble(Candidate::ceiling).reversed());
    open.add(new Candidate(0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
    try {
      for (int k = 0; k < MOST_SPANS && !isSettled(open.element().ceiling(), best, limit); k++) {
        Candidate next = open.element();
        boolean last = Double.isInfinite(next.to());
        double split =
            last ? Math.max(2 * next.from(), response.rate()) : (next.from() + next.to()) / 2;
        List<Candidate> halves = new ArrayList<>();
        for (double[] span :
            List.of(new double[] {next.from(), split}, new double[] {split, next.to()})) {
          if (Double.isInfinite(span[1])) {
            halves.add(
                new Candidate(
                    split,
                    span[1],
                    Math.min(response.tailSize(split), limit + response.tailDistance(split))));
            continue;
          }
          FrequencyResponse.Enclosure part = response.enclose(span[0], span[1]);
          halves.add(
              new Candidate(
                  span[0],
                  span[1],
                  part.isTiny() ? part.value().abs() : part.greatest(Complex::abs)));
          if (part.value().abs() > best * (1 + 1e-14)) {
            best = part.value().abs();
            place = part.middle();
          }
        }
        open.remove();
        open.addAll(halves);
      }
    } catch (Budget.ExhaustedException spent) {
      response.budget.renew();
    }
    double ceiling = open.element().ceiling();
    if (limit > best * (1 + 1e-12)) {
      return new PeakGain(limit, Double.POSITIVE_INFINITY, Math.max(limit, ceiling));
    }
    place = polished(response, place);
    best = response.value(place).abs();
    return new PeakGain(best, place, Math.max(best, ceiling));
  }

  private static boolean isSettled(double ceiling, double best, double limit) {
    return ceiling <= Math.max(best * (1 + TOLERANCE), limit * (1 + TOLERANCE_AT_LIMIT));
  }

  /** Walks uphill to where the derivative of |G|² changes its sign. */
  private static double polished(FrequencyResponse response, double start) {
    UnivariateFunction rise =
        omega -> response.value(omega).conjugate().multiply(response.slope(omega)).getReal();
    double sign = Math.signum(rise.value(start));
    for (double step = 1e-12 * start; step < start / 2 && sign != 0; step *= 4) {
      double other = start + sign * step;
      if (sign * rise.value(other) <= 0) {
        double top = Crossings.between(rise, Math.min(start, other), Math.max(start, other));
        return response.value(top).abs() >= response.value(start).abs() ? top : start;
      }
    }
    return start;
  }

  /** Returns whether the ceiling is near enough for the gain to be given as the peak. */
  boolean isConfirmed() {
    return ceiling <= 1.01 * gain;
  }
}
