package org.tauscope.analyses.internal.frequency;

import org.tauscope.numerics.Budget;
import org.tauscope.numerics.polynomial.GaussRule;

/**
 * The deviation of a stable loop's output under white noise of unit intensity: the root of ∫
 * |G(iω)|² dω / π over ω ≥ 0. The integral is taken by Gauss's rule, on panels that keep clear of
 * all poles.
 *
 * <p>It is faded out smoothly over one octave. What lies beyond is taken as c / ω², with c the
 * smooth mean of ω² |G|² over that octave, which also averages out the ripple of the delays. The
 * octave moves up until the sum has settled to seven digits.
 */
final class NoiseLevel {
  private static final GaussRule RULE = GaussRule.of(8);
  private static final double SETTLED = 1e-7;
  private static final double PANEL_ERROR = 1e-10;

  /** The turn of the longest delay over a panel that the rule follows to nine digits. */
  private static final double RESOLVED_TURN = 4;

  /** ∫ w(x) / (1 + x) dx over [0, 1], with w as in {@link #weight}. */
  private static final double BEYOND = 777 - 1120 * Math.log(2);

  private final FrequencyResponse response;
  private double octave;

  /** The sum of all panels so far, against which the error of the next is judged. */
  private double seen;

  /** The integral over a panel, plain and with the weight of the last octave. */
  private record Sums(double plain, double faded) {
    Sums plus(Sums other) {
      return new Sums(plain + other.plain, faded + other.faded);
    }
  }

  private NoiseLevel(FrequencyResponse response) {
    this.response = response;
  }

  /**
   * Returns it for a proper path; infinity if noise passes straight through, NaN if it is too
   * costly.
   */
  static double of(FrequencyResponse response) {
    response.budget.renew();
    try {
      return response.limits(true).stream().anyMatch(limit -> limit.abs() > 0)
          ? Double.POSITIVE_INFINITY
          : Math.sqrt(new NoiseLevel(response).integral() / Math.PI);
    } catch (Budget.ExhaustedException spent) {
      return Double.NaN;
    }
  }

  private double integral() {
    octave =
        Math.max(
            response.rate(),
            response.span() > 0 ? Math.min(1 / response.span(), 1e3 * response.rate()) : 0);
    double total = over(0, octave).plain();
    double before = Double.NaN;
    for (int calm = 0; calm < 2; octave *= 2) {
      Sums sums = over(octave, 2 * octave);
      double estimate = total + sums.faded();
      boolean bounded = Double.isFinite(response.tailSize(octave));
      calm =
          bounded && Math.abs(estimate - before) <= (calm == 0 ? 10 : 1) * SETTLED * estimate
              ? calm + 1
              : 0;
      before = estimate;
      total += sums.plain();
    }
    return before;
  }

  private Sums over(double from, double to) {
    double middle = (from + to) / 2;
    if (to - from < 1e-13 * to) {
      throw new Budget.ExhaustedException();
    }
    if (response.isClear(middle, to - middle)) {
      Sums whole = rule(from, to);
      if ((to - from) * response.span() <= RESOLVED_TURN) {
        seen += whole.plain();
        return whole;
      }
      Sums halves = rule(from, middle).plus(rule(middle, to));
      if (Math.abs(halves.plain() - whole.plain()) <= PANEL_ERROR * (seen + halves.plain())) {
        seen += halves.plain();
        return halves;
      }
    }
    return over(from, middle).plus(over(middle, to));
  }

  private Sums rule(double from, double to) {
    Sums sums = new Sums(0, 0);
    for (int k = 0; k < RULE.size(); k++) {
      double omega = from + (to - from) * RULE.node(k);
      double part = (to - from) * RULE.weight(k) * Math.pow(response.value(omega).abs(), 2);
      sums = sums.plus(new Sums(part, part * weight(omega / octave - 1)));
    }
    return sums;
  }

  /**
   * The fading 1 - ∫ w, with w = 140 x³ (1 - x)³, plus the share of the mean in what lies beyond.
   */
  private static double weight(double x) {
    double fading = 1 - x * x * x * x * (35 + x * (-84 + x * (70 - 20 * x)));
    return fading + BEYOND * (1 + x) * (1 + x) * 140 * Math.pow(x * (1 - x), 3);
  }
}
