package org.tauscope.numerics.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.tauscope.numerics.linear.Vectors;

/** A polynomial on an interval, held as a Chebyshev series. */
public final class ChebyshevPiece {
  /** The number of samples that a piece interpolates. */
  public static final int SAMPLES = 32;

  /** The number of samples that suffices for a short or slowly varying piece. */
  public static final int FEW_SAMPLES = SAMPLES / 2;

  private static final double[][] COSINES = cosines(SAMPLES);
  private static final double[][] FEW_COSINES = cosines(FEW_SAMPLES);

  private final double from;
  private final double to;
  private final double[] series;

  private ChebyshevPiece(double from, double to, double[] series) {
    this.from = from;
    this.to = to;
    this.series = series;
  }

  private static double[][] cosines(int count) {
    double[][] cosines = new double[count][count];
    for (int k = 0; k < count; k++) {
      for (int j = 0; j < count; j++) {
        cosines[k][j] = Math.cos(Math.PI * (k * (2 * j + 1) % (4 * count)) / (2 * count));
      }
    }
    return cosines;
  }

  /** Returns the constant polynomial on [0, 1]. */
  public static ChebyshevPiece constant(double value) {
    return new ChebyshevPiece(0, 1, new double[] {value});
  }

  /** Returns where in [0, 1] one of {@link #SAMPLES} or {@link #FEW_SAMPLES} samples is taken. */
  public static double node(int index, int count) {
    return (1 + (count == SAMPLES ? COSINES : FEW_COSINES)[1][index]) / 2;
  }

  /** Samples a function at the Chebyshev points of the first kind, which avoid both ends. */
  static double[] sample(DoubleUnaryOperator function, double from, double to) {
    double[] values = new double[SAMPLES];
    for (int j = 0; j < SAMPLES; j++) {
      values[j] = function.applyAsDouble(from + (to - from) * (1 + COSINES[1][j]) / 2);
    }
    return values;
  }

  /**
   * Interpolates samples at each {@link #node}, and drops the trailing terms that are below {@code
   * noise}.
   */
  public static ChebyshevPiece through(double[] samples, double from, double to, double noise) {
    int count = samples.length;
    double[][] cosines = count == SAMPLES ? COSINES : FEW_COSINES;
    double offset = samples[count / 2];
    // Mirrored nodes have equal cosines for an even degree, and opposite ones for an odd degree.
    double[][] folded = new double[2][count / 2];
    for (int j = 0; j < count / 2; j++) {
      folded[0][j] = (samples[j] - offset) + (samples[count - 1 - j] - offset);
      folded[1][j] = samples[j] - samples[count - 1 - j];
    }
    double[] series = new double[count];
    for (int k = 0; k < count; k++) {
      series[k] = Vectors.dot(folded[k % 2], cosines[k]) * (k == 0 ? 1 : 2) / count;
    }
    series[0] += offset;
    int length = count;
    while (length > 1 && Math.abs(series[length - 1]) <= noise) {
      length--;
    }
    return new ChebyshevPiece(from, to, Arrays.copyOf(series, length));
  }

  /** Returns the left end. */
  public double from() {
    return from;
  }

  /** Returns the right end. */
  public double to() {
    return to;
  }

  /** Returns the length of the interval. */
  public double width() {
    return to - from;
  }

  /** Returns the degree. */
  public int degree() {
    return series.length - 1;
  }

  /** Returns the first term, from which no value is further than the {@link #deviation()}. */
  public double centre() {
    return series[0];
  }

  /** Returns the sum of the sizes of all terms but the first. */
  public double deviation() {
    double sum = 0;
    for (int k = 1; k < series.length; k++) {
      sum += Math.abs(series[k]);
    }
    return sum;
  }

  /** Returns the mean over the interval. */
  public double mean() {
    double sum = series[0];
    for (int k = 2; k < series.length; k += 2) {
      sum -= series[k] / (k * k - 1);
    }
    return sum;
  }

  /** Returns this polynomial plus a multiple of another on the same interval. */
  public ChebyshevPiece plus(double factor, ChebyshevPiece other) {
    double[] sum = Arrays.copyOf(series, Math.max(series.length, other.series.length));
    for (int k = 0; k < other.series.length; k++) {
      sum[k] += factor * other.series[k];
    }
    return new ChebyshevPiece(from, to, sum);
  }

  /** Evaluates the series by Clenshaw's recurrence. */
  public double value(double at) {
    double x = ((at - from) - (to - at)) / (to - from);
    double next = 0;
    double afterNext = 0;
    for (int k = series.length - 1; k > 0; k--) {
      double current = series[k] - afterNext + 2 * x * next;
      afterNext = next;
      next = current;
    }
    return series[0] - afterNext + x * next;
  }

  /** Returns the derivative, on the same interval. */
  public ChebyshevPiece derivative() {
    double[] slope = new double[series.length + 1];
    for (int k = series.length - 1; k > 0; k--) {
      slope[k - 1] = slope[k + 1] + 4 * k * series[k] / width();
    }
    slope[0] /= 2;
    return new ChebyshevPiece(from, to, Arrays.copyOf(slope, Math.max(1, degree())));
  }

  /** Returns both ends and, between them, the places where the slope passes the given one. */
  List<Double> splitAtSlope(double level) {
    ChebyshevPiece slope = derivative();
    List<Double> places = new ArrayList<>(List.of(from));
    int probes = 8 * degree();
    double left = from;
    boolean wasAbove = slope.value(from) > level;
    for (int j = 1; j <= probes; j++) {
      double right = from + width() * (1 - Math.cos(Math.PI * j / probes)) / 2;
      boolean above = slope.value(right) > level;
      if (above != wasAbove) {
        double place = Monotone.solve(slope::value, level, left, right);
        if (place > places.get(places.size() - 1) + 1e-9 * width() && place < to - 1e-9 * width()) {
          places.add(place);
        }
      }
      wasAbove = above;
      left = right;
    }
    places.add(to);
    return places;
  }
}
