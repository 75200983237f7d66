package org.tauscope.numerics.polynomial;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** A real trigonometric polynomial of an angle, Re Σ cₖ exp(i k angle). Immutable. */
public final class FourierSeries {
  private static final int FEWEST_HARMONICS = 16;

  private final Complex[] terms;

  private FourierSeries(Complex[] terms) {
    this.terms = terms;
  }

  /**
   * Interpolates a 2π-periodic function at more and more even angles, until the series matches it
   * at some others.
   *
   * @param allowed the absolute error at the checked angles
   * @return empty if so many harmonics do not suffice
   */
  public static Optional<FourierSeries> fit(
      DoubleUnaryOperator function, double[] checked, double allowed, int mostHarmonics) {
    for (int harmonics = FEWEST_HARMONICS; harmonics <= mostHarmonics; harmonics *= 2) {
      double[] samples = new double[2 * harmonics];
      Arrays.setAll(samples, j -> function.applyAsDouble(2 * Math.PI * j / samples.length));
      Complex[] all =
          new FastFourierTransformer(DftNormalization.STANDARD)
              .transform(samples, TransformType.FORWARD);
      int kept = harmonics;
      for (double dropped = 0;
          kept > 1 && dropped + all[kept - 1].abs() < allowed * harmonics / 4; ) {
        dropped += all[--kept].abs();
      }
      Complex[] terms = new Complex[kept];
      Arrays.setAll(terms, k -> all[k].multiply((k == 0 ? 1.0 : 2.0) / samples.length));
      FourierSeries series = new FourierSeries(terms);
      if (Arrays.stream(checked)
          .allMatch(
              angle -> Math.abs(series.value(angle) - function.applyAsDouble(angle)) <= allowed)) {
        return Optional.of(series);
      }
    }
    return Optional.empty();
  }

  /** Evaluates the series by Horner's scheme. */
  public double value(double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double re = 0;
    double im = 0;
    for (int k = terms.length - 1; k >= 0; k--) {
      double next = re * cos - im * sin + terms[k].getReal();
      im = re * sin + im * cos + terms[k].getImaginary();
      re = next;
    }
    return re;
  }
}
