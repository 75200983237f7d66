package org.tauscope.analyses.internal.optimum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.tauscope.core.analysis.PointSolver;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.study.Sweep;

/** A point of the box, as shares of the ranges from their low ends, with its leading root. */
final class Trial {
  /** Orders trials from the best. */
  static final Comparator<Trial> BEST_FIRST = Comparator.comparingDouble(Trial::score);

  private final double[] shares;
  private final Spectrum spectrum;

  private Trial(double[] shares, Spectrum spectrum) {
    this.shares = shares;
    this.spectrum = spectrum;
  }

  static Trial at(PointSolver solver, List<Sweep> ranges, double[] shares) {
    return new Trial(shares.clone(), solver.leading(values(ranges, shares)).withoutVectors());
  }

  double[] shares() {
    return shares.clone();
  }

  double[] values(List<Sweep> ranges) {
    return values(ranges, shares);
  }

  private static double[] values(List<Sweep> ranges, double[] shares) {
    double[] values = new double[shares.length];
    Arrays.setAll(values, i -> ranges.get(i).at(shares[i]));
    return values;
  }

  Spectrum spectrum() {
    return spectrum;
  }

  /**
   * Returns the greatest real part that the errors allow; infinity without a verdict. Errors grow
   * where roots merge, and a search for the real part alone would go for lucky rounding there.
   */
  double score() {
    if (!spectrum.status().hasValue()) {
      return Double.POSITIVE_INFINITY;
    }
    double score = spectrum.re();
    for (Root root : spectrum.roots()) {
      score = Math.max(score, root.re() + root.error());
    }
    return score;
  }

  /** Returns whether no share differs from another trial's by more than a distance. */
  boolean isNear(Trial other, double distance) {
    for (int i = 0; i < shares.length; i++) {
      if (Math.abs(shares[i] - other.shares[i]) > distance) {
        return false;
      }
    }
    return true;
  }
}
