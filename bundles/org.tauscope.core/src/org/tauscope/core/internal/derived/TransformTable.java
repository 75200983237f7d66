package org.tauscope.core.internal.derived;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Transform;

/**
 * The Laplace transform G(z) of a distribution on [0, 1], from Taylor series on square cells.
 *
 * <p>A cell's series comes from quadrature with positive weights when it is first needed, so its
 * error is a few roundings of G(Re z) however the weight is spread. Each later call in that cell is
 * one Horner sum, for any |z|. A series depends on its cell alone, so values do not depend on the
 * order of calls or on the thread.
 */
final class TransformTable {
  /** Beyond this |z| the rule for a continuous part would not fit in memory; G is NaN there. */
  private static final double LARGEST_ARGUMENT = 1e6;

  private static final double CELL = 2;

  /** The distance to a cell's centre is at most √2, and √2²¹ / 21! is below 1e-16. */
  private static final int TERMS = 22;

  private static final int ROWS = 128;
  private static final int COLUMNS = 32;
  private static final int FEWEST_CELLS = 8;
  private static final double TURN_PER_CELL = 24;

  private final Measure measure;
  private final AtomicReferenceArray<@Nullable QuadratureRule> rules =
      new AtomicReferenceArray<>(16);
  private final AtomicReferenceArray<@Nullable Series> cells =
      new AtomicReferenceArray<>(ROWS * COLUMNS);

  TransformTable(Measure measure) {
    this.measure = measure;
  }

  void evaluate(double re, double im, Transform out) {
    double height = Math.abs(im);
    if (!(Math.abs(re) + height < (measure.arcs().isEmpty() ? 1e15 : LARGEST_ARGUMENT))) {
      out.set(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
      return;
    }
    double column = Math.rint(re / CELL);
    double row = Math.rint(height / CELL);
    int slot = (int) (((long) column & (COLUMNS - 1)) * ROWS + ((long) row & (ROWS - 1)));
    Series series = cells.get(slot);
    if (series == null || series.re != CELL * column || series.im != CELL * row) {
      series = new Series(ruleFor(CELL * Math.hypot(column, row)), CELL * column, CELL * row);
      cells.set(slot, series);
    }
    series.evaluate(re, height, im < 0 ? -1 : 1, out);
  }

  private QuadratureRule ruleFor(double size) {
    int level = 0;
    while (size + CELL > TURN_PER_CELL * (FEWEST_CELLS << level) && !measure.arcs().isEmpty()) {
      level++;
    }
    QuadratureRule rule = rules.get(level);
    if (rule == null) {
      rule = measure.rule(FEWEST_CELLS << level);
      rules.set(level, rule);
    }
    return rule;
  }

  private static final class Series {
    /** Left of this the series is scaled down, so that it overflows no sooner than G does. */
    private static final double SCALED_FROM = -600;

    private final double re;
    private final double im;
    private final double scale;
    private final double[] terms;

    Series(QuadratureRule rule, double re, double im) {
      this.re = re;
      this.im = im;
      double shift = Math.max(0, SCALED_FROM - re);
      scale = Math.exp(shift) / rule.weight();
      terms = rule.taylor(re, im, shift, TERMS);
    }

    void evaluate(double atRe, double atIm, double side, Transform out) {
      double x = atRe - re;
      double y = atIm - im;
      double valueRe = 0;
      double valueIm = 0;
      double slopeRe = 0;
      double slopeIm = 0;
      for (int k = terms.length - 2; k >= 0; k -= 2) {
        double nextSlope = slopeRe * x - (slopeIm * y - valueRe);
        slopeIm = slopeRe * y + (slopeIm * x + valueIm);
        slopeRe = nextSlope;
        double nextValue = valueRe * x - (valueIm * y - terms[k]);
        valueIm = valueRe * y + (valueIm * x + terms[k + 1]);
        valueRe = nextValue;
      }
      out.set(scale * valueRe, side * scale * valueIm, scale * slopeRe, side * scale * slopeIm);
    }
  }
}
