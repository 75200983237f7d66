package org.tauscope.floquet.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shows without a mesh that all solutions decay, where rounding hides the exponents themselves.
 *
 * <p>Let exp(st) p(t) be a solution with Re s ≥ σ, whose periodic signals reach the size 1 and no
 * more. Then |pᵢ|′ ≤ (aᵢᵢ - σ) |pᵢ| + bᵢ, where bᵢ sums the sizes of the row's other entries, a
 * delayed one times the gain of its delay at σ. If the periodic solution of that comparison
 * equation stays below 1 in every row, there is no such solution.
 */
final class DecayBound {
  /** The comparison must stay this far below 1, which covers its rounding. */
  private static final double SPARE = 1e-6;

  private static final int BISECTIONS = 20;

  /** No bound is sought further left than this over the longest delay or the period. */
  private static final double FURTHEST = 40;

  private DecayBound() {}

  /** Returns a half-plane without exponents that holds the axis, or null if none is shown. */
  static @Nullable PartSpectrum of(PeriodicEquations equations) {
    if (!isExcluded(equations, 0)) {
      return null;
    }
    double right = 0;
    double left = -FURTHEST / Math.max(equations.period(), equations.reach());
    for (LinkDelay delay : equations.delays()) {
      left = Math.max(left, delay.tailBound());
    }
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (left + right) / 2;
      if (isExcluded(equations, middle)) {
        right = middle;
      } else {
        left = middle;
      }
    }
    return right < 0
        ? new PartSpectrum(
            List.of(), right, equations.isBounded(), PartSpectrum.Limit.ROUNDING, true, "")
        : null;
  }

  private static boolean isExcluded(PeriodicEquations equations, double line) {
    int n = equations.size();
    double[] gains = equations.delays().stream().mapToDouble(delay -> delay.gain(line)).toArray();
    double[] sizes = new double[n];
    double[] growths = new double[n];
    // The first round starts from zero, and so gives the start of the periodic solution.
    for (int round = 0; round < 2; round++) {
      for (CoefficientSpan span : equations.spans()) {
        double[] rates = new double[n];
        double[] drives = new double[n];
        for (int k = 0; k < equations.entries().size(); k++) {
          PeriodicEquations.Entry entry = equations.entries().get(k);
          if (entry.isDiagonal() && equations.isIntegrated(entry.row())) {
            rates[entry.row()] = span.greatest(k);
          } else {
            double gain = entry.delay() == PeriodicEquations.PRESENT ? 1 : gains[entry.delay()];
            drives[entry.row()] += gain * span.size(k);
          }
        }
        for (int i = 0; i < n; i++) {
          double growth = (rates[i] - line) * span.width();
          double added = drives[i] * span.width() * (growth == 0 ? 1 : Math.expm1(growth) / growth);
          sizes[i] = equations.isIntegrated(i) ? sizes[i] * Math.exp(growth) + added : drives[i];
          growths[i] += growth;
          if (!(sizes[i] < 1 - SPARE)) {
            return false;
          }
        }
      }
      for (int i = 0; round == 0 && i < n; i++) {
        if (equations.isIntegrated(i)) {
          if (!(growths[i] < 0)) {
            return false;
          }
          sizes[i] /= -Math.expm1(growths[i]);
        }
      }
    }
    return true;
  }
}
