package org.tauscope.analyses.internal.frequency;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.tauscope.analyses.internal.stability.FigureParts;
import org.tauscope.core.figure.Points;

/**
 * One transfer function over a range of frequencies.
 *
 * @param rows ascending
 */
record BodeCurve(List<Row> rows) {
  /** A value with its unwrapped phase in degrees, which is NaN where it could not be followed. */
  record Row(double omega, Complex value, double phase) {
    double gain() {
      return value.abs();
    }
  }

  Points points(ToDoubleFunction<Row> x, ToDoubleFunction<Row> y) {
    return FigureParts.points(rows, x, y);
  }
}
