package org.tauscope.core.kernel;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.tauscope.core.InvalidSystemException;

/** Expected transforms are closed forms, or the trapezoidal rule, which is exact for a sine. */
class DerivedKernelsTest {
  private static Complex point(Complex z, double u) {
    return z.multiply(-u).exp();
  }

  private static Complex uniform(Complex z, double from, double to) {
    return point(z, from).subtract(point(z, to)).divide(z.multiply(to - from));
  }

  private static Complex arcsine(Complex z) {
    Complex sum = Complex.ZERO;
    for (int j = 0; j < 400; j++) {
      sum = sum.add(point(z, (1 + Math.cos(PI * (j + 0.5) / 400)) / 2));
    }
    return sum.divide(400);
  }

  private static void assertTransform(
      Distribution shape, UnaryOperator<Complex> exact, double tol) {
    Random random = new Random(1);
    Transform out = new Transform();
    for (int i = 0; i < 60; i++) {
      double size = Math.pow(300, random.nextDouble());
      double re = Math.copySign(1 + 20 * random.nextDouble(), random.nextGaussian());
      Complex z = new Complex(re, size * random.nextGaussian());
      shape.transform(z.getReal(), z.getImaginary(), out);
      double scale = exact.apply(new Complex(re)).abs();
      assertEquals(
          0, new Complex(out.re(), out.im()).subtract(exact.apply(z)).abs() / scale, tol, "G" + z);
      // Cauchy's formula on a small circle gives the derivative without cancellation.
      Complex slope = Complex.ZERO;
      for (int k = 0; k < 12; k++) {
        Complex step = new Complex(0, PI * k / 6).exp().multiply(0.4);
        slope = slope.add(exact.apply(z.add(step)).divide(step.multiply(12)));
      }
      assertEquals(
          0,
          new Complex(out.slopeRe(), out.slopeIm()).subtract(slope).abs() / scale,
          3 * tol,
          "G'" + z);
    }
  }

  private static void assertPlaces(List<Double> found, double... expected) {
    assertArrayEquals(expected, found.stream().mapToDouble(x -> x).toArray(), 1e-10, "" + found);
  }

  private static void assertRefused(String words, Executable making) {
    String reason = assertThrows(InvalidSystemException.class, making).reason();
    assertTrue(reason.contains(words), reason);
  }

  @Test
  void smoothWaveHasItsRangeAndTheArcsineTransform() {
    Waveform wave = Waveforms.of(u -> 0.5 + 2 * Math.cos(u - 0.3));
    assertEquals(-1.5, wave.minimum());
    assertEquals(2.5, wave.maximum());
    assertPlaces(wave.breakpoints());
    assertEquals(0.5 + 2 * Math.cos(-40.3), wave.value(-40), 1e-13);
    assertEquals(1 / (PI * Math.sqrt(0.2 * 0.8)), wave.distribution().density(0.2), 1e-12);
    assertTransform(wave.distribution(), DerivedKernelsTest::arcsine, 1e-13);
  }

  @Test
  void harmonicHasTheSameDistribution() {
    Waveform wave = Waveforms.of(u -> Math.sin(17 * u));
    assertPlaces(wave.breakpoints());
    assertTransform(wave.distribution(), DerivedKernelsTest::arcsine, 3e-13);
  }

  @Test
  void functionThatDoesNotCloseUpJumpsAtZero() {
    Waveform ramp = Waveforms.of(u -> u / PI - 1);
    assertPlaces(ramp.breakpoints(), 0);
    assertEquals(-1, ramp.value(2 * PI), 1e-14);
    assertTransform(ramp.distribution(), z -> uniform(z, 0, 1), 1e-13);
  }

  @Test
  void jumpsAreFoundAndFlatsBecomeAtoms() {
    Waveform pulse = Waveforms.of(u -> Math.signum(Math.sin(u) - 0.5));
    assertPlaces(pulse.breakpoints(), PI / 6, 5 * PI / 6);
    assertEquals(2, pulse.distribution().atoms().size());
    assertTransform(pulse.distribution(), z -> point(z, 1).add(2).divide(3), 1e-13);
  }

  @Test
  void kinksOfTrapezoidAreFound() {
    Waveform wave = Waveforms.of(u -> Math.max(-1, Math.min(1, 3 - 2 * Math.abs(u - 3))));
    assertPlaces(wave.breakpoints(), 1, 2, 4, 5);
    assertTransform(
        wave.distribution(), z -> uniform(z, 0, 1).add(point(z, 1)).add(PI - 2).divide(PI), 1e-13);
  }

  @Test
  void triangleMadeWithArcsineIsUniformDespiteItsRounding() {
    Waveform wave = Waveforms.of(u -> 2 / PI * Math.asin(Math.sin(u + 0.3)));
    assertEquals(2, wave.breakpoints().size(), "" + wave.breakpoints());
    assertTransform(wave.distribution(), z -> uniform(z, 0, 1), 1e-12);
  }

  @Test
  void hintsRevealPulseThatSamplingMisses() {
    Waveform wave = Waveforms.of(u -> u > 1 && u < 1.00001 ? 1 : 0, 1, 1.00001);
    assertEquals(1e-5 / (2 * PI), wave.distribution().atoms().get(1).weight(), 1e-14);
  }

  @Test
  void triangularDensityHasItsKink() {
    Distribution peak = Distributions.ofDensity(s -> 0.6 - Math.abs(s - 2), 1.4, 2.6);
    assertPlaces(peak.breakpoints(), 0.5);
    assertEquals(2, peak.density(0.5), 1e-13);
    assertTransform(peak, z -> uniform(z, 0, 0.5).multiply(uniform(z, 0, 0.5)), 1e-13);
  }

  @Test
  void densityMayJump() {
    Distribution box = Distributions.ofDensity(s -> s > 0.3 && s < 0.71 ? 5 : 0, 0, 1);
    assertPlaces(box.breakpoints(), 0.3, 0.71);
    assertTransform(box, z -> uniform(z, 0.3, 0.71), 1e-13);
  }

  @Test
  void thinTailKeepsItsRelativeAccuracy() {
    Distribution decay = Distributions.ofDensity(s -> Math.exp(-s * 1e9), 0, 50e-9);
    assertTransform(decay, z -> uniform(z.add(50), 0, 1).multiply(50), 1e-13);
    Transform out = new Transform();
    decay.transform(-50, 0, out);
    assertEquals(50, out.re(), 1e-11);
  }

  @Test
  void densityMayBeSingularAtItsEnds() {
    DoubleUnaryOperator arch = s -> 1 / Math.sqrt(0.25 - (s - 2) * (s - 2));
    assertTransform(Distributions.ofDensity(arch, 1.5, 2.5), DerivedKernelsTest::arcsine, 1e-11);
    Delay power = Delay.distributed(Distributions.ofDensity(s -> Math.pow(s, -0.7), 0, 1), 0, 1);
    assertEquals(0.3 / 1.3, power.mean(), 1e-13);
    Delay round = Delay.distributed(Distributions.ofDensity(s -> Math.sqrt(s - 1), 1, 2), 1, 1);
    assertEquals(1.6, round.mean(), 1e-13);
  }

  @Test
  void pointDelaysAreWeighted() {
    Delay delay = Distributions.pointDelays(new double[] {3, 1, 2, 3}, new double[] {1, 2, 0, 5});
    assertEquals(1, delay.shortest());
    assertEquals(List.of(new Atom(0, 0.25), new Atom(1, 0.75)), delay.distribution().atoms());
    assertTransform(delay.distribution(), z -> point(z, 1).multiply(0.75).add(0.25), 1e-13);
  }

  @Test
  void transformOverflowsNoSoonerThanItMust() {
    Transform out = new Transform();
    Distributions.ofDensity(s -> 1, 0, 1).transform(-709.5, 0, out);
    assertEquals(1, out.re() / (Math.exp(709.5) / 709.5), 1e-12);
  }

  @Test
  void whatIsNoKernelIsRefused() {
    assertRefused(
        "constant", () -> Waveforms.of(u -> Math.pow(Math.sin(u), 2) + Math.pow(Math.cos(u), 2)));
    assertRefused("constant", () -> Waveforms.of(u -> 0));
    assertRefused("not a finite number", () -> Waveforms.of(u -> Math.sqrt(Math.sin(u))));
    assertRefused("unbounded near the phase 1.571", () -> Waveforms.of(Math::tan));
    assertRefused("too many", () -> Waveforms.of(u -> Math.sin(1e7 * u)));
    assertRefused("negative at", () -> Distributions.ofDensity(s -> 1 - s, 0, 2));
    assertRefused("zero over", () -> Distributions.ofDensity(s -> 0, 0, 2));
    assertRefused("not a number at", () -> Distributions.ofDensity(s -> Math.sqrt(1 - s), 0, 2));
    assertRefused("too fast near 0", () -> Distributions.ofDensity(s -> 1 / s, 0, 2));
    assertRefused("too fast near 1", () -> Distributions.ofDensity(s -> 1 / (s - 1), 1, 2));
    assertRefused("ends after it starts", () -> Distributions.ofDensity(s -> 1, 2, 2));
    assertRefused("outside", () -> Distributions.ofPoints(List.of(new Atom(2, 1))));
    assertRefused("not negative", () -> Distributions.ofPoints(List.of(new Atom(1, -1))));
    assertRefused("negative", () -> Distributions.pointDelays(new double[] {-1}, new double[] {1}));
  }
}
