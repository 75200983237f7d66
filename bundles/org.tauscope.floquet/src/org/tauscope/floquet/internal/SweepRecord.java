package org.tauscope.floquet.internal;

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

  /** Adds the measures of another sweep. */
  void add(SweepRecord other) {
    for (int element = 0; element < measures.length; element++) {
      double[] sum = measures[element];
      double gap = other.logScales[element] - logScales[element];
      double factor = gap == 0 ? 1 : Math.exp(-Math.abs(gap));
      for (int k = 0; k < sum.length; k++) {
        double more = other.measures[element][k];
        sum[k] = gap > 0 ? factor * sum[k] + more : sum[k] + factor * more;
      }
      logScales[element] += Math.max(0, gap);
    }
  }
}
