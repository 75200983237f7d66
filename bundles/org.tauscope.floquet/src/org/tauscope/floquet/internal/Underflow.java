package org.tauscope.floquet.internal;

import java.util.Arrays;

/**
 * A signal that falls below the range of doubles, beside the others, is lost without a trace in the
 * adjoint solution too. That matters only if it can grow back.
 */
final class Underflow {
  private static final double LOST = 1e-250;

  /** The logarithm of a growth that leaves a lost signal negligible still. */
  private static final double HARMLESS = 500;

  private Underflow() {}

  /** Returns whether the signals that a sweep has lost could have outgrown the others. */
  static boolean mayHideGrowth(Monodromy monodromy, SweepRecord sweep) {
    PeriodicMesh mesh = monodromy.mesh();
    boolean[] lost = new boolean[monodromy.equations().size()];
    double[] gains = new double[lost.length];
    boolean anyLost = false;
    // A second round finds growth that runs across the end of the period.
    for (int turn = 0; turn < (anyLost ? 2 : 1) * mesh.size(); turn++) {
      int element = turn % mesh.size();
      boolean some = false;
      for (int i = 0; i < lost.length; i++) {
        lost[i] = sweep.measures[element][i] < LOST;
        some |= lost[i];
      }
      anyLost |= some;
      if (!some) {
        Arrays.fill(gains, 0);
        continue;
      }
      double[] growths = growths(monodromy.equations(), mesh, element, lost);
      double others = element == 0 ? 0 : sweep.logScales[element] - sweep.logScales[element - 1];
      for (int i = 0; i < lost.length; i++) {
        gains[i] = lost[i] ? Math.max(0, gains[i] + growths[i] - others) : 0;
        if (gains[i] > HARMLESS) {
          return true;
        }
      }
    }
    return false;
  }

  /** Bounds the logarithm of each signal's growth on an element, fed by the lost ones alone. */
  private static double[] growths(
      PeriodicEquations equations, PeriodicMesh mesh, int element, boolean[] lost) {
    double from = mesh.start(element);
    double to = from + mesh.width(element);
    double[] growths = new double[lost.length];
    for (int j = equations.spanAt(from); j <= equations.spanAt(to); j++) {
      CoefficientSpan span = equations.spans().get(j);
      double width = Math.min(to, span.to()) - Math.max(from, span.from());
      for (int k = 0; k < equations.entries().size(); k++) {
        PeriodicEquations.Entry entry = equations.entries().get(k);
        if (entry.isDiagonal()) {
          growths[entry.row()] += width * span.greatest(k);
        } else if (lost[entry.column()] && equations.isIntegrated(entry.row())) {
          growths[entry.row()] += width * span.size(k);
        }
      }
    }
    return growths;
  }
}
