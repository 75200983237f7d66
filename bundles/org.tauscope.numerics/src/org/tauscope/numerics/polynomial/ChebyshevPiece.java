package org.tauscope.numerics.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A polynomial on an interval, held as a Chebyshev series. */
public final class ChebyshevPiece {
  /** The number of samples that a piece interpolates. */
  static final int SAMPLES = 32;

  private static final double[][] COSINES = new double[SAMPLES][SAMPLES];

  static {
    for (int k = 0; k < SAMPLES; k++) {
      for (int j = 0; j < SAMPLES; j++) {
        int angle = k * (2 * j + 1) % (4 * SAMPLES);
        COSINES[k][j] = Math.cos(Math.PI * angle / (2 * SAMPLES));
      }
    }
  }

  private final double from;
  private final double to;
  private final double[] series;

  private ChebyshevPiece(double from, double to, double[] series) {
    this.from = from;
    this.to = to;
    this.series = series;
  }

  /** Samples a function at the Chebyshev points of the first kind, which avoid both ends. */
  static double[] sample(DoubleUnaryOperator function, double from, double to) {
    double[] values = new double[SAMPLES];
    for (int j = 0; j < SAMPLES; j++) {
      values[j] = function.applyAsDouble(from + (to - from) * (1 + COSINES[1][j]) / 2);
    }
    return values;
  }

  /** Interpolates the samples and drops the trailing terms that are below {@code noise}. */
  static ChebyshevPiece through(double[] samples, double from, double to, double noise) {
    double[] series = new double[SAMPLES];
    double offset = samples[SAMPLES / 2];
    for (int k = 0; k < SAMPLES; k++) {
      double sum = 0;
      for (int j = 0; j < SAMPLES; j++) {
        sum += (samples[j] - offset) * COSINES[k][j];
      }
      series[k] = sum * (k == 0 ? 1 : 2) / SAMPLES;
    }
    series[0] += offset;
    int length = SAMPLES;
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
