package org.tauscope.core.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.tauscope.core.registry.Conformance;

/** Each kind of slip that a kernel's author can make must fail the check that is named for it. */
class ConformanceTest {
  private static final Distribution RAMP = Distributions.ofDensity(u -> u, 0, 1);

  private record Altered(Consumer<Transform> slip, DoubleUnaryOperator rho)
      implements Distribution {
    @Override
    public void transform(double re, double im, Transform out) {
      RAMP.transform(re, im, out);
      slip.accept(out);
    }

    @Override
    public double density(double u) {
      return rho.applyAsDouble(u);
    }
  }

  private record Wave(DoubleUnaryOperator f, double minimum, double maximum) implements Waveform {
    @Override
    public double value(double phase) {
      return f.applyAsDouble(phase);
    }

    @Override
    public List<Double> breakpoints() {
      return List.of();
    }

    @Override
    public Distribution distribution() {
      return Distributions.ofDensity(u -> 1, 0, 1);
    }
  }

  private static List<String> failures(Supplier<Delay> source) {
    return Conformance.of(source).checks().stream()
        .filter(check -> !check.passed())
        .map(Conformance.Check::name)
        .toList();
  }

  private static List<String> failures(Consumer<Transform> slip, DoubleUnaryOperator density) {
    return failures(() -> Delay.distributed(new Altered(slip, density), 1, 2));
  }

  @Test
  void soundKernelsPass() {
    assertEquals(List.of(), failures(g -> {}, RAMP::density));
    assertEquals(List.of(), failures(() -> Delay.fixed(2)));
    Waveform wave = Waveforms.of(u -> Math.min(0.5, Math.sin(u) + 0.4 * Math.sin(3 * u)));
    assertEquals(List.of(), failures(() -> Delay.modulated(wave, 2, -1, 5)));
    double[] taps = {1, 2.5};
    assertEquals(List.of(), failures(() -> Distributions.pointDelays(taps, taps)));
  }

  @Test
  void derivativeOfWrongSignIsCaught() {
    assertEquals(
        List.of("derivative", "bounds"),
        failures(g -> g.set(g.re(), g.im(), -g.slopeRe(), -g.slopeIm()), RAMP::density));
  }

  @Test
  void slightlyWrongTransformIsCaught() {
    assertEquals(
        List.of("transform"),
        failures(g -> g.set(g.re(), g.im() * (1 + 1e-9), g.slopeRe(), g.slopeIm()), RAMP::density));
  }

  @Test
  void densityOfWrongWeightOrRangeIsCaught() {
    assertTrue(failures(g -> {}, u -> RAMP.density(u) / 2).contains("weight"));
    assertEquals(List.of("causality"), failures(g -> {}, u -> 2 * u));
  }

  @Test
  void notANumberIsCaught() {
    assertEquals(
        List.of("weight", "transform", "derivative", "bounds"),
        failures(g -> g.set(Double.NaN, 0, Double.NaN, 0), RAMP::density));
  }

  @Test
  void waveformThatBeliesItsStatementsIsCaught() {
    Wave unrepeated = new Wave(u -> u / Math.PI - 1, -1, 1);
    assertEquals(List.of("waveform"), failures(() -> Delay.modulated(unrepeated, 2, 1, 5)));
    assertEquals(
        List.of("transform", "derivative", "waveform"),
        failures(() -> Delay.modulated(new Wave(Math::sin, -1, 1), 2, 1, 5)));
  }

  @Test
  void throwingKernelIsReported() {
    Supplier<Delay> broken =
        () -> {
          throw new IllegalStateException("no table");
        };
    String detail = "the kernel threw java.lang.IllegalStateException: no table";
    assertEquals(
        List.of(new Conformance.Check("arguments", false, detail)),
        Conformance.of(broken).checks());
  }
}
