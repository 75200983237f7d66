package org.tauscope.kernels.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.Arguments;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Transform;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.core.registry.Registry;

class BuiltInKernelsTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final List<String> WAVES = List.of("sawtooth", "triangle", "sine", "square");
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(24, 0, 1);

  @Test
  void wavesFollowThePapersFormulas() {
    for (double phase = -6.9; phase < 14; phase += 0.37) {
      double turns = phase / (2 * Math.PI);
      assertEquals(2 + 0.5 * (2 * (turns - Math.floor(turns)) - 1), at("sawtooth", phase), 1e-14);
      assertEquals(2 + Math.asin(Math.sin(phase)) / Math.PI, at("triangle", phase), 1e-12);
      assertEquals(2 + 0.5 * Math.sin(phase), at("sine", phase), 1e-14);
      assertEquals(2 + 0.5 * Math.signum(Math.sin(phase)), at("square", phase), 1e-14);
    }
  }

  @Property(seed = "12", tries = 150)
  void transformIsTheTimeAverageOfTheWave(
      @ForAll @DoubleRange(min = -1, max = 1) double amplitude,
      @ForAll @DoubleRange(min = -4, max = 4) double re,
      @ForAll @DoubleRange(min = -30, max = 30) double im) {
    for (String wave : WAVES) {
      Delay delay = delay(wave, 1.2, amplitude, INF);
      DoubleFunction<Double> tau = x -> delay.modulation().atPhase(2 * Math.PI * x);
      assertTransform(delay, new Complex(re, im), tau, x -> 1.0);
    }
  }

  @Property(seed = "13", tries = 100)
  void gammaTransformIsThatOfItsDensity(
      @ForAll @DoubleRange(min = 3, max = 40) double shape,
      @ForAll @DoubleRange(min = -0.5, max = 2) double re,
      @ForAll @DoubleRange(min = -3, max = 3) double im) {
    Delay delay = delay("gamma", 0.7, shape);
    // u = 25 x³ flattens the density's power at 0.
    assertTransform(
        delay,
        new Complex(re, im),
        x -> 0.7 * 25 * x * x * x,
        x -> 75 * x * x * delay.distribution().density(25 * x * x * x));
  }

  @Property(seed = "15", tries = 100)
  void gammaFallsOffAsItPromises(
      @ForAll @DoubleRange(min = 0.1, max = 40) double shape,
      @ForAll @DoubleRange(min = -0.95, max = 1) double share,
      @ForAll @DoubleRange(min = 0, max = 30) double im) {
    Complex base = new Complex(1 + share, im / shape);
    double falloff = delay("gamma", 1, shape).distribution().falloff(share * shape, im);
    assertEquals(1, base.divide(1 + share).pow(-shape).abs() / falloff, 1e-11);
  }

  @Test
  void uniformIsTheSawtoothsLimitEvenAtTheOrigin() {
    for (double s : new double[] {0, 1e-9, -0.3, 2}) {
      assertTransform(delay("uniform", 0.2, 1.4), new Complex(s, s), x -> 0.2 + 1.2 * x, x -> 1.0);
    }
  }

  @Test
  void factorsThatOverflowApartGiveTheirProduct() {
    Transform out = new Transform();
    delay("sine", 1, 1, INF).transform(1e6, 0, out);
    assertEquals((1 + 1 / 8e6) / Math.sqrt(2e6 * Math.PI), out.re(), 1e-16);
    delay("sawtooth", 1, 1, INF).transform(1e6, 0, out);
    assertEquals(0.5e-6, out.re(), 1e-21);
  }

  @Property(seed = "14", tries = 500)
  void fixedDelayIsTheExponential(@ForAll @DoubleRange(min = -3e6, max = 3e6) double angle) {
    for (double im : new double[] {angle, angle / 1e3, angle / 1e6}) {
      Transform out = new Transform();
      delay("fixed", 1).transform(0, im, out);
      assertEquals(Math.cos(im), out.re(), 3e-16);
      assertEquals(-Math.sin(im), out.im(), 3e-16);
    }
  }

  @Test
  void negativeDelaysAreRefusedButRoundingIsNot() {
    assertEquals(0, delay("sine", 0.3, 0.1 + 0.2, INF).shortest());
    assertThrows(InvalidSystemException.class, () -> delay("sine", 0.3, 0.3001, INF));
    assertThrows(InvalidSystemException.class, () -> delay("square", 0.3, -0.4, INF));
    assertThrows(InvalidSystemException.class, () -> delay("fixed", -1e-300));
    assertThrows(InvalidSystemException.class, () -> delay("uniform", -0.1, 1));
    assertThrows(InvalidSystemException.class, () -> delay("uniform", 2, 1));
    assertThrows(InvalidSystemException.class, () -> delay("gamma", 1, 0));
    assertThrows(InvalidSystemException.class, () -> delay("sine", 1, 0.5, 0));
    assertThrows(InvalidSystemException.class, () -> delay("sine", Double.NaN, 0.5, INF));
  }

  @Test
  void onlyARealSwingAtAFiniteFrequencyVariesInTime() {
    assertTrue(delay("sine", 1, 0.5, 10).isTimeVarying());
    assertFalse(delay("sine", 1, 0, 10).isTimeVarying());
    assertEquals(delay("sine", 1, 0.5, INF), delay("sine", 1, 0.5, 10).highFrequencyLimit());
  }

  private static double at(String wave, double phase) {
    return delay(wave, 2, 0.5, 1).modulation().atPhase(phase);
  }

  private static Delay delay(String name, double... values) {
    KernelEntry kernel = Registry.installed().kernel(name).orElseThrow();
    List<String> names = kernel.parameters().stream().map(KernelEntry.Parameter::name).toList();
    return kernel.contribution().get().delay(new Arguments(names, values));
  }

  /**
   * Compares with ∫ weight(x) exp(-s θ(x)) dx over [0, 1], in panels that meet at the waves'
   * corners.
   */
  private static void assertTransform(
      Delay delay, Complex s, DoubleFunction<Double> theta, DoubleFunction<Double> weight) {
    Complex value = Complex.ZERO;
    Complex slope = Complex.ZERO;
    int panels = 16;
    for (int i = 0; i < panels * RULE.getNumberOfPoints(); i++) {
      double x = (i % panels + RULE.getPoint(i / panels)) / panels;
      Complex term =
          s.multiply(-theta.apply(x))
              .exp()
              .multiply(weight.apply(x) * RULE.getWeight(i / panels) / panels);
      value = value.add(term);
      slope = slope.subtract(term.multiply(theta.apply(x)));
    }
    Transform out = new Transform();
    delay.transform(s.getReal(), 0, out);
    double allowed = 1e-12 * out.re();
    delay.transform(s.getReal(), s.getImaginary(), out);
    assertEquals(0, value.subtract(new Complex(out.re(), out.im())).abs(), allowed);
    assertEquals(0, slope.subtract(new Complex(out.slopeRe(), out.slopeIm())).abs(), allowed);
  }
}
