package org.tauscope.kernels.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.tauscope.core.kernel.Transform;

class ScaledBesselTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/scaled-bessel.csv")
  void matchesTheHighPrecisionTable(
      double re, double im, double valueRe, double valueIm, double slopeRe, double slopeIm) {
    Transform out = new Transform();
    ScaledBessel.evaluate(re, im, out);
    double allowed = 1e-14 * scale(re, im);
    assertEquals(0, Math.hypot(out.re() - valueRe, out.im() - valueIm), allowed);
    assertEquals(0, Math.hypot(out.slopeRe() - slopeRe, out.slopeIm() - slopeIm), 2 * allowed);
  }

  /** I0(w) is the mean of exp(w cos φ), for which the midpoint rule converges geometrically. */
  @Property(seed = "11", tries = 400)
  void matchesItsIntegral(
      @ForAll @DoubleRange(min = -25, max = 25) double re,
      @ForAll @DoubleRange(min = -25, max = 25) double im) {
    Complex mean = Complex.ZERO;
    for (int j = 0; j < 64; j++) {
      mean =
          mean.add(
              new Complex(re, im)
                  .multiply(Math.cos(Math.PI * (j + 0.5) / 64) - 1)
                  .exp()
                  .divide(64));
    }
    Transform out = new Transform();
    ScaledBessel.evaluate(re, im, out);
    assertEquals(0, mean.subtract(new Complex(out.re(), out.im())).abs(), 1e-13 * scale(re, im));
  }

  private static double scale(double re, double im) {
    return Math.max(1, Math.exp(-2 * re)) / Math.sqrt(1 + Math.hypot(re, im));
  }
}
