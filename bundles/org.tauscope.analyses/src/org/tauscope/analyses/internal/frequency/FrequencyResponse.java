package org.tauscope.analyses.internal.frequency;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.laplace.DifferencePart;
import org.tauscope.core.laplace.LoopMatrix;
import org.tauscope.core.laplace.Resolvent;
import org.tauscope.core.laplace.SignalPath;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.Majorants;

/** The transfer functions of a path along the imaginary axis. One thread uses an instance. */
final class FrequencyResponse {
  private static final double WORK_LIMIT = 1e8;

  /** Where the spectral radius of the change is below this, no pole is near. */
  private static final double CLEAR = 0.5;

  /**
   * What is known of the first transfer function over a span of frequencies.
   *
   * @param value at the middle
   * @param way its derivative by the frequency, times half the span
   */
  record Enclosure(
      double from, double to, Complex value, Complex way, Resolvent.Deviation deviation) {
    double middle() {
      return (from + to) / 2;
    }

    /** Returns a bound from above of a part that is convex and changes no faster than the value. */
    double greatest(ToDoubleFunction<Complex> part) {
      double atEnds =
          Math.max(part.applyAsDouble(value.add(way)), part.applyAsDouble(value.subtract(way)));
      double bound =
          Math.min(
              part.applyAsDouble(value) + deviation.fromValue(), atEnds + deviation.fromTangent());
      return Double.isNaN(bound) ? Double.POSITIVE_INFINITY : bound;
    }

    /** Returns whether rounding keeps the span from being halved. */
    boolean isTiny() {
      return to - from <= 1e-13 * to || to < 1e-150;
    }
  }

  final SignalPath path;
  final Budget budget;
  private final LoopMatrix matrix;
  private final Resolvent resolvent;
  private final DifferencePart difference;
  private final int row;
  private final int column;
  private double @Nullable [][] algebraicInverse;
  private double omega = Double.NaN;

  FrequencyResponse(SignalPath path, Cancellation cancellation) {
    this.path = path;
    budget = new Budget(WORK_LIMIT, cancellation::check);
    matrix = path.matrix();
    resolvent = new Resolvent(matrix, budget);
    difference = new DifferencePart(matrix, budget);
    row = matrix.place(path.output(0));
    column = matrix.place(path.input(0));
  }

  private void moveTo(double frequency) {
    if (frequency != omega) {
      omega = Double.NaN;
      resolvent.evaluate(0, frequency);
      omega = frequency;
    }
  }

  /** Returns G(iω). */
  Complex value(double frequency) {
    moveTo(frequency);
    Complex sum = resolvent.value(row, column);
    Complex power = Complex.ONE;
    for (int signal : path.differentiated()) {
      power = power.multiply(new Complex(0, frequency));
      sum = sum.add(power.multiply(resolvent.value(matrix.place(signal), column)));
    }
    return sum;
  }

  /** Returns the derivative of G(iω) by ω. */
  Complex slope(double frequency) {
    moveTo(frequency);
    Complex sum = resolvent.slope(row, column);
    Complex power = Complex.ONE;
    int order = 0;
    for (int signal : path.differentiated()) {
      sum =
          sum.add(power.multiply(++order).multiply(resolvent.value(matrix.place(signal), column)));
      power = power.multiply(new Complex(0, frequency));
      sum = sum.add(power.multiply(resolvent.slope(matrix.place(signal), column)));
    }
    return sum.multiply(Complex.I);
  }

  /** Returns the matrix of the transfer functions between all channels. */
  Complex[][] values(double frequency) {
    moveTo(frequency);
    Complex[][] values = new Complex[path.channels()][path.channels()];
    for (int i = 0; i < values.length; i++) {
      int output = matrix.place(path.output(i));
      Arrays.setAll(values[i], j -> resolvent.value(output, matrix.place(path.input(j))));
    }
    return values;
  }

  Enclosure enclose(double from, double to) {
    double middle = (from + to) / 2;
    Complex way = slope(middle).multiply(to - middle);
    return new Enclosure(
        from, to, value(middle), way, resolvent.deviation(row, column, to - middle));
  }

  /** Returns whether all poles are clearly further than a distance from a frequency. */
  boolean isClear(double frequency, double distance) {
    moveTo(frequency);
    return Majorants.isRadiusBelow(resolvent.change(distance, 0), CLEAR);
  }

  /** Returns about the longest delay; 0 if there is none. */
  double span() {
    return matrix.span();
  }

  /** Returns about the highest rate of the loop's own equations, without its delays; positive. */
  double rate() {
    double[][] inverse = difference.plainInverseBound(0);
    DoubleSummaryStatistics diagonal = matrix.diagonal();
    double own = diagonal.getCount() == 0 ? 0 : Math.max(diagonal.getMax(), -diagonal.getMin());
    double rate = Math.max(own, inverse == null ? 0 : matrix.radius(0, inverse));
    return rate > 0 && Double.isFinite(rate) ? rate : span() > 0 ? 1 / span() : 1;
  }

  /** Returns samples of what the first transfer function comes back to at high frequencies. */
  List<Complex> limits(boolean atExactDelays) {
    return difference.limits(
        row - matrix.integrated(), column - matrix.integrated(), atExactDelays);
  }

  /** Returns a bound of the transfer functions above a frequency; the loop must be stable. */
  double tailSize(double frequency) {
    return tail(frequency, 1);
  }

  /** Returns a bound of their distance from their {@link #limits} above a frequency, likewise. */
  double tailDistance(double frequency) {
    return tail(frequency, difference.hasKernel() ? 2 : 0);
  }

  private double tail(double frequency, double limitWeight) {
    if (algebraicInverse == null) {
      if (!(difference.exactBound() < 0)) {
        throw new Budget.ExhaustedException();
      }
      algebraicInverse = difference.inverseBound(0);
    }
    double[][] tail = matrix.tail(frequency, algebraicInverse);
    double most = tail == null ? Double.POSITIVE_INFINITY : 0;
    for (int i = 0; i < path.channels() && tail != null; i++) {
      double sum = 0;
      for (int j = 0; j < path.channels(); j++) {
        int output = matrix.place(path.output(i));
        int input = matrix.place(path.input(j));
        sum +=
            tail[output][input]
                + limitWeight
                    * algebraicInverse[output - matrix.integrated()][input - matrix.integrated()];
      }
      most = Math.max(most, sum);
    }
    return most;
  }
}
