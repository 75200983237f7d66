package org.tauscope.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.complex.Complex;
import org.tauscope.core.Cancellation;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.Matrix;

/** Complex values against Commons Math, and complex systems against their real forms on paper. */
class ComplexProperties {
  private static final String STUART_LANDAU = "z' = (0.1 + 2i - (1 - 3i) * abs(z)^2) * z";

  private static Complex draw(Random random) {
    double size = Math.pow(10, random.nextInt(3) - 1.5);
    return new Complex(size * random.nextGaussian(), size * random.nextGaussian());
  }

  @Property(tries = 25, seed = "13", shrinking = ShrinkingMode.OFF)
  void functionsAgreeWithCommonsMath(@ForAll long seed) {
    Random random = new Random(seed);
    Complex z = draw(random);
    Complex w = draw(random);
    Map<String, Complex> expected = new LinkedHashMap<>();
    expected.put(
        "z * w - z / w + 2 / z",
        z.multiply(w).subtract(z.divide(w)).add(z.reciprocal().multiply(2)));
    expected.put("z^5 + w^-2", z.pow(5).add(w.pow(-2)));
    expected.put("z^0.3", z.pow(0.3));
    expected.put("z^w", z.pow(w));
    expected.put("2^w", new Complex(2).pow(w));
    expected.put("exp(z)", z.exp());
    expected.put("log(z)", z.log());
    expected.put("log10(z)", z.log().divide(Math.log(10)));
    expected.put("sqrt(z)", z.sqrt());
    expected.put("sin(z)", z.sin());
    expected.put("cos(z)", z.cos());
    expected.put("tan(z)", z.tan());
    expected.put("sinh(z)", z.sinh());
    expected.put("cosh(z)", z.cosh());
    expected.put("tanh(z)", z.tanh());
    expected.put("asin(z)", z.asin());
    expected.put("acos(z)", z.acos());
    expected.put("atan(z)", z.atan());
    expected.put("abs(z)^3 + 1j * arg(z)", new Complex(Math.pow(z.abs(), 3), z.getArgument()));
    expected.put(
        "w * z * conj(z) - conj(w)", w.multiply(z.abs() * z.abs()).subtract(w.conjugate()));
    expected.put("if(real(z) > 0, w, 1)", z.getReal() > 0 ? w : Complex.ONE);
    expected.put(
        "[z, 1] * transpose(conj([w, 2i])) / w",
        z.multiply(w.conjugate()).add(new Complex(0, -2)).divide(w));
    expected.forEach(
        (expression, value) -> {
          Model model =
              Specs.model(
                  "param z = %s + %s * i param w = %s + %s * i param v = %s param parts = [real(v), imag(v)] %s"
                      .formatted(
                          z.getReal(),
                          z.getImaginary(),
                          w.getReal(),
                          w.getImaginary(),
                          expression,
                          Specs.PLANT));
          assertArrayEquals(
              new double[] {value.getReal(), value.getImaginary()},
              ((Value.Array) Specs.value(model, "parts")).value().toArray(),
              1e-11 * (1 + value.abs()),
              expression);
        });
  }

  @Example
  void aStateIsComplexIfItsEquationIs() {
    assertEquals(
        List.of("u.re", "u.im", "n", "v.re", "v.im", "v'.re", "v'.im", "z.re", "z.im", "m"),
        Specs.model(
                "system { u' = late(t - 1) - u  n' = (1 + n) * z * conj(z) - n  late = v  v'' = z - v"
                    + "  z' = i * z  m' = z + conj(z) - m }")
            .states());
  }

  @Example
  void theSquaredModulusIsSmoothAtZero() {
    assertEquals(
        Matrix.of(2, 2, 0.1, -2, 2, 0.1),
        Specs.model("system { " + STUART_LANDAU + " - z * abs(z)^4 }")
            .loops(List.of(), Cancellation.NEVER)
            .at()
            .links()
            .get(0)
            .matrix());
  }

  private static Matrix coupling(String system, String coupling) {
    return Specs.model(
            "system { " + system + " } line a { delay = 1  coupling = " + coupling + " }")
        .closedLoop()
        .lines()
        .get(0)
        .coupling();
  }

  @Example
  void aComplexCouplingMultipliesTheComplexStates() {
    assertEquals(Matrix.of(2, 2, 1, -2, 2, 1), coupling("z' = i * z", "1 + 2i"));
    assertEquals(Matrix.of(2, 2, 1, 2, 3, 4), coupling("z' = i * z", "[1, 2; 3, 4]"));
    assertEquals(
        Matrix.of(3, 3, 1, -2, 3, 2, 1, 4, 0, 0, 5),
        coupling("z' = i * z  n' = -n", "[1 + 2i, 3 + 4i; 0, 5]"));
    assertEquals(
        coupling("z' = i * z  w' = z - w", "diagonal(2i, 2i)"),
        coupling("z' = i * z  w' = z - w", "2i"));
    assertEquals(coupling("z' = i * z", "1 + 2i"), coupling("A = i", "1 + 2i"));
  }

  /** The cycle has |z|² = 0.1 and turns at 2 + 3 · 0.1; a delay of one period leaves it alone. */
  @Example
  void theCycleOfStuartAndLandauRotates() {
    OperatingPoint point =
        Specs.model(
                "system { "
                    + STUART_LANDAU
                    + "  rotating near z = 0.4i, frequency = 2.2 }"
                    + " line a { gain = 0.05  coupling = exp(0.7i)  delay = 2 * pi / 2.3 }")
            .operatingPoint(Cancellation.NEVER);
    assertEquals(0, point.state().get(0), 1e-12);
    assertEquals(Math.sqrt(0.1), point.state().get(1), 1e-12);
    assertEquals(2.3, point.frequency(), 1e-12);
  }
}
