package org.tauscope.analyses.internal.stability;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.system.DelayedTerm;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;

/**
 * Tests for the odd-number limitation. Every line vanishes at s = 0 and every kernel is 1 there, so
 * the characteristic function has H(0) = det(-A - Σ B) whatever the controller is. H is real on the
 * positive axis and tends to +∞, so H(0) &lt; 0 forces a positive root.
 */
public final class OddNumber {
  /** Below this pivot, after scaling, rounding could decide the sign; then nothing is claimed. */
  private static final double LEAST_PIVOT = 1e-10;

  private OddNumber() {}

  /** Returns whether the limitation is proved for a system. */
  public static boolean applies(LinearSystem system) {
    if (system.lines().isEmpty() || system.periodic() != null) {
      return false;
    }
    Matrix sum = system.a();
    double[][] sizes = absolute(sum);
    for (DelayedTerm term : system.terms()) {
      sum = sum.plus(term.matrix());
      sizes = Matrix.ofRows(sizes).plus(Matrix.ofRows(absolute(term.matrix()))).toRows();
    }
    RealMatrix scaled = new Array2DRowRealMatrix(sum.times(-1).toRows(), false);
    RealMatrix scale = new Array2DRowRealMatrix(sizes, false);
    scaleRows(scaled, scale);
    scaled = scaled.transpose();
    scaleRows(scaled, scale.transpose());
    return new LUDecomposition(scaled, LEAST_PIVOT).getDeterminant() < 0;
  }

  /** Divides each row of both by the largest entry of that row of the sizes, keeping the sign. */
  private static void scaleRows(RealMatrix matrix, RealMatrix sizes) {
    for (int i = 0; i < matrix.getRowDimension(); i++) {
      double largest = sizes.getRowVector(i).getLInfNorm();
      if (largest > 0) {
        matrix.setRowVector(i, matrix.getRowVector(i).mapDivide(largest));
        sizes.setRowVector(i, sizes.getRowVector(i).mapDivide(largest));
      }
    }
  }

  private static double[][] absolute(Matrix matrix) {
    double[][] rows = matrix.toRows();
    for (double[] row : rows) {
      for (int j = 0; j < row.length; j++) {
        row[j] = Math.abs(row[j]);
      }
    }
    return rows;
  }

  /** Why no delay line can stabilise this system, if the odd-number limitation applies. */
  public static Optional<String> explanation(LinearSystem system) {
    return applies(system) ? Optional.of(explanation("", system)) : Optional.empty();
  }

  /** The argument needs constant coefficients, so it proves nothing at a finite frequency. */
  public static String explanation(String where, LinearSystem system) {
    return "Odd-number limitation: "
        + where
        + "the plant has an odd number of real positive roots. The control force vanishes for any"
        + " constant state, so no root can cross zero and one of them stays positive: no gain,"
        + " coupling, delay or delay distribution can help."
        + (system.isTimeVarying()
            ? " This is proved for the high-frequency limit, not for a finite frequency."
            : "");
  }

  /** Why nothing is stable, if the odd-number limitation holds wherever it is tried. */
  public static List<String> explanation(Model model, List<Sweep> ranges) {
    List<LinearSystem> systems = ParameterSpace.samples(model, ranges);
    return systems.isEmpty() || !systems.stream().allMatch(OddNumber::applies)
        ? List.of()
        : List.of(explanation("", systems.get(0)));
  }
}
