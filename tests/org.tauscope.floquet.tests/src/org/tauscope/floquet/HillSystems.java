package org.tauscope.floquet;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/**
 * The focus under a line with a moving delay is one complex equation, z' = (a - k) z + k z(t -
 * τ(t)). Its exponents are the zeros of the determinant of its Fourier series (Hill's method).
 *
 * @param corners the phases and values at the ends of each straight part of the wave; none for the
 *     sine
 */
record HillSystems(
    Complex rate, Complex gain, double mean, double amplitude, double frequency, double[][] corners)
    implements Determinant {
  private static final double PI = Math.PI;
  private static final int FEWEST_HARMONICS = 12;

  /**
   * Each row is divided by the distance to this point, left of every line, so that the product
   * converges.
   */
  private static final double POLE = -14;

  private static final Map<String, double[][]> WAVES =
      Map.of(
          "sine",
          new double[][] {},
          "sawtooth",
          new double[][] {{0, -1, 2 * PI, 1}},
          "square",
          new double[][] {{0, 1, PI, 1}, {PI, -1, 2 * PI, -1}},
          "triangle",
          new double[][] {{-PI / 2, -1, PI / 2, 1}, {PI / 2, 1, 3 * PI / 2, -1}});

  static Trial draw(Draws draws) {
    String wave = List.of("sine", "sine", "sawtooth", "square", "triangle").get(draws.whole(0, 4));
    double size = draws.uniform(0.1, 2);
    double phase = draws.uniform(-1.5, 1.5);
    double mean = draws.uniform(0.5, 3);
    HillSystems system =
        new HillSystems(
            new Complex(draws.uniform(-0.1, 0.3), draws.uniform(1, 5)),
            new Complex(size * Math.cos(phase), size * Math.sin(phase)),
            mean,
            draws.uniform(0.02, 0.5),
            draws.logUniform(1.5, 15),
            WAVES.get(wave));
    String spec =
        """
        system { A = [(%s), (%s); (%s), (%1$s)] }
        line feedback { gain = %s; coupling = rotation(%s); delay = %s(%s, %s, frequency = %s) }"""
            .formatted(
                system.rate.getReal(),
                -system.rate.getImaginary(),
                system.rate.getImaginary(),
                size,
                phase,
                wave,
                mean,
                system.amplitude,
                system.frequency);
    return new Trial("Hill, " + wave, spec, draws.chance(0.7) ? 1 : 4, system::objection);
  }

  @Override
  public Complex value(Complex s, int level) {
    int harmonics = FEWEST_HARMONICS << level;
    int size = 2 * harmonics + 1;
    double[][] re = new double[size][size];
    double[][] im = new double[size][size];
    for (int n = 0; n < size; n++) {
      Complex z = s.add(new Complex(0, (n - harmonics) * frequency));
      Complex scale = z.subtract(new Complex(POLE, centre())).reciprocal();
      Complex factor = gain.multiply(z.multiply(-mean).exp()).multiply(scale).negate();
      Complex[] series = series(z.multiply(-amplitude), -n, size);
      for (int m = 0; m < size; m++) {
        Complex entry = factor.multiply(series[m]);
        entry = m == n ? entry.add(z.subtract(rate).add(gain).multiply(scale)) : entry;
        re[n][m] = entry.getReal();
        im[n][m] = entry.getImaginary();
      }
    }
    return determinant(re, im);
  }

  /** Returns the Fourier coefficients of exp(w f(u)), from some order on. */
  private Complex[] series(Complex w, int first, int count) {
    Complex[] series = new Complex[count];
    if (corners.length == 0) {
      Complex[] bessel = bessel(w, count);
      Complex[] powers = {Complex.ONE, Complex.I.negate(), Complex.ONE.negate(), Complex.I};
      Arrays.setAll(
          series, m -> bessel[Math.abs(first + m)].multiply(powers[Math.floorMod(first + m, 4)]));
      return series;
    }
    Arrays.fill(series, Complex.ZERO);
    for (double[] part : corners) {
      Complex slope = w.multiply((part[3] - part[1]) / (part[2] - part[0]));
      Complex start = w.multiply(part[1]).add(new Complex(0, -first * part[0])).exp();
      Complex end = w.multiply(part[3]).add(new Complex(0, -first * part[2])).exp();
      Complex startTurn = new Complex(0, -part[0]).exp();
      Complex endTurn = new Complex(0, -part[2]).exp();
      for (int m = 0; m < count; m++) {
        Complex power = slope.subtract(new Complex(0, first + m));
        Complex integral =
            power.abs() == 0
                ? start.multiply(part[2] - part[0])
                : end.subtract(start).divide(power);
        series[m] = series[m].add(integral.divide(2 * PI));
        start = start.multiply(startTurn);
        end = end.multiply(endTurn);
      }
    }
    return series;
  }

  /**
   * Returns I₀(w), I₁(w), … by Miller's recurrence for their ratios, scaled by exp w = I₀ + 2 Σ Iₖ.
   */
  private static Complex[] bessel(Complex w, int count) {
    Complex[] values = new Complex[(int) (Math.max(count, 1.2 * w.abs()) + 30)];
    Complex ratio = Complex.ZERO;
    for (int k = values.length - 1; k > 0; k--) {
      ratio = w.divide(ratio.multiply(w).add(2.0 * k));
      values[k] = ratio;
    }
    values[0] = Complex.ONE;
    Complex sum = Complex.ONE;
    for (int k = 1; k < values.length; k++) {
      values[k] = values[k].multiply(values[k - 1]);
      sum = sum.add(values[k].multiply(2));
    }
    Complex scale = w.exp().divide(sum);
    Arrays.setAll(values, k -> values[k].multiply(scale));
    return values;
  }

  private static Complex determinant(double[][] re, double[][] im) {
    Complex product = Complex.ONE;
    for (int p = 0; p < re.length; p++) {
      int best = p;
      for (int i = p + 1; i < re.length; i++) {
        best =
            Math.abs(re[i][p]) + Math.abs(im[i][p]) > Math.abs(re[best][p]) + Math.abs(im[best][p])
                ? i
                : best;
      }
      Collections.swap(Arrays.asList(re), p, best);
      Collections.swap(Arrays.asList(im), p, best);
      Complex pivot = new Complex(re[p][p], im[p][p]);
      product = product.multiply(best == p ? pivot : pivot.negate());
      for (int i = p + 1; i < re.length; i++) {
        Complex factor = new Complex(re[i][p], im[i][p]).divide(pivot);
        for (int j = p + 1; j < re.length; j++) {
          re[i][j] -= factor.getReal() * re[p][j] - factor.getImaginary() * im[p][j];
          im[i][j] -= factor.getReal() * im[p][j] + factor.getImaginary() * re[p][j];
        }
      }
    }
    return product;
  }

  @Override
  public boolean isKinked() {
    return corners.length > 0;
  }

  /** No solution right of the line turns faster than the delayed term can drive it. */
  @Override
  public int firstLevel(double line) {
    double fastest = gain.abs() * (1 + Math.exp(-Math.floor(4 * line) / 4 * (mean + amplitude)));
    int level = 0;
    while (level < 3 && (FEWEST_HARMONICS << level) * frequency < fastest) {
      level++;
    }
    return level;
  }

  @Override
  public double leftmost() {
    return -Math.log((FEWEST_HARMONICS << 3) * frequency / gain.abs()) / (mean + amplitude);
  }

  @Override
  public int levels() {
    return 2;
  }

  @Override
  public double period() {
    return 2 * PI / frequency;
  }

  @Override
  public double rounding() {
    return 1e-11;
  }

  @Override
  public double centre() {
    return rate.getImaginary();
  }
}
