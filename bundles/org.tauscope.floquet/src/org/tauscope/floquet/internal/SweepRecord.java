package org.tauscope.floquet.internal;

import org.tauscope.numerics.linear.Modulus;

/** What one period's sweep of one history leaves behind, for errors and for deflation. */
final class SweepRecord {
  /** The measures of each element's step. */
  final double[][] measures;

  /** The logarithm of the factor that each element's measures have been divided by. */
  final double[] logScales;

  /** The history at each checkpoint, at any scale. */
  final double[][] histories;

  SweepRecord(ElementStep[] steps, int checkpoints) {
    measures = new double[steps.length][];
    for (int element = 0; element < steps.length; element++) {
      measures[element] = new double[steps[element].measures()];
    }
    logScales = new double[steps.length];
    histories = new double[checkpoints][];
  }

  /**
   * Adds the measures of another sweep in squares, as for the norm of a matrix with both as
   * columns.
   */
  void add(SweepRecord other) {
    for (int element = 0; element < measures.length; element++) {
      double[] sum = measures[element];
      double gap = other.logScales[element] - logScales[element];
      double factor = gap == 0 ? 1 : Math.exp(-Math.abs(gap));
      for (int k = 0; k < sum.length; k++) {
        double more = other.measures[element][k];
        double own = gap > 0 ? factor * sum[k] : sum[k];
        more *= gap > 0 ? 1 : factor;
        sum[k] = own + more > 1e-140 && own + more < 1e140 ? Modulus.of(own, more) : own + more;
      }
      logScales[element] += Math.max(0, gap);
    }
  }
}
