package org.tauscope.floquet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;

/**
 * x' = A x + B w with two states and matrices that are constant in pieces, where w(t) = x(t - T) -
 * x(t) + R w(t - T). For the multiplier 1 / z, w is x (z - 1) / (1 - R z), so the monodromy matrix
 * Φ is a product of exponentials, and the exponents are the zeros of det(I - z Φ).
 */
final class PiecewiseSystems implements Determinant {
  /** One piece, with its matrices row after row. */
  private record Piece(double width, double[] a, double[] b) {}

  private final List<Piece> pieces = new ArrayList<>();
  private double memory;

  /** Ordinary equations with pulses of fast turning, fast decays, light damping or deep dips. */
  static Trial ordinary(Draws draws) {
    PiecewiseSystems system = new PiecewiseSystems();
    String kind = List.of("pulses", "stiff", "lightly damped", "deep dips").get(draws.whole(0, 3));
    double coupling = draws.logUniform(1e-12, 0.1);
    for (int k = draws.whole(2, 4); k > 0; k--) {
      double width = draws.logUniform(0.1, 5);
      double[] a = IntStream.range(0, 4).mapToDouble(i -> draws.normal(0.7)).toArray();
      if (kind.equals("pulses") && k % 2 == 0) {
        width = draws.logUniform(1e-6, 0.1);
        a[1] = draws.logUniform(0.3, 300) / width;
        a[2] = -a[1] * draws.uniform(0.5, 2);
      } else if (kind.equals("stiff") && k % 2 == 0) {
        a[3 * draws.whole(0, 1)] = -draws.logUniform(100, 1e5);
      } else if (kind.equals("lightly damped")) {
        a =
            new double[] {
              0, 1, -draws.logUniform(1, 1e5), draws.signed(draws.logUniform(1e-6, 1e-2))
            };
      } else if (kind.equals("deep dips")) {
        width = draws.logUniform(20, 1000);
        double rate = (k % 2 == 0 ? 1 : -1) * draws.uniform(0.5, 1.5);
        a =
            new double[] {
              rate, coupling, coupling * draws.uniform(0.5, 2), draws.normal(0.1) - rate
            };
      }
      system.pieces.add(new Piece(width, a, new double[4]));
    }
    return new Trial(
        "piecewise, " + kind, system.spec(), draws.whole(1, 2), system::ordinaryObjection);
  }

  /**
   * An oscillator that is cut in part of the period, as in milling, or one under extended feedback.
   */
  static Trial delayed(Draws draws) {
    PiecewiseSystems system = new PiecewiseSystems();
    boolean line = draws.chance(0.4);
    double gain = draws.uniform(-0.2, 1);
    system.memory = line ? draws.uniform(-0.5, 0.5) : 0;
    for (int k = draws.whole(2, 3); k > 0; k--) {
      double width = draws.logUniform(k == 1 ? 0.5 : 1e-3, line ? 3 : 15);
      double[] a = {0, 1, -draws.uniform(0.5, 2), -draws.logUniform(1e-3, 0.3)};
      double force = line ? gain : k == 1 ? 0 : draws.normal(1) / Math.sqrt(width);
      system.pieces.add(new Piece(width, a, new double[] {0, 0, force, 0}));
    }
    String spec =
        line
            ? system.spec(false)
                + "line feedback { gain = %s; coupling = [0, 0; 1, 0]; delay = %s; memory = %s }"
                    .formatted(gain, system.period(), system.memory)
            : system.spec(true);
    return new Trial(
        line ? "piecewise, memory" : "piecewise, milling", spec, draws.count(), system::objection);
  }

  private String spec() {
    return spec(false);
  }

  private String spec(boolean delayed) {
    String force =
        delayed ? " + %s * (x(t - %s) - x)".formatted(entry(piece -> piece.b()[2]), period()) : "";
    return "system {\n x' = %s * x + %s * y\n y' = %s * x + %s * y%s\n period = %s\n}\n"
        .formatted(
            entry(piece -> piece.a()[0]),
            entry(piece -> piece.a()[1]),
            entry(piece -> piece.a()[2]),
            entry(piece -> piece.a()[3]),
            force,
            period());
  }

  private String entry(Function<Piece, Double> value) {
    List<String> terms = new ArrayList<>();
    double start = 0;
    for (Piece piece : pieces) {
      terms.add(
          "(%s) * ((sign(mod(t, %s) - (%s)) - sign(mod(t, %2$s) - %s)) / 2)"
              .formatted(
                  value.apply(piece), period(), start == 0 ? -1 : start, start + piece.width()));
      start += piece.width();
    }
    return "(" + String.join(" + ", terms) + ")";
  }

  /** Returns the logarithms of the trace and the determinant of Φ. */
  private Complex[] invariants(Complex factor) {
    Complex[] product = {Complex.ONE, Complex.ZERO, Complex.ZERO, Complex.ONE};
    Complex logScale = Complex.ZERO;
    Complex logDeterminant = Complex.ZERO;
    for (Piece piece : pieces) {
      Complex[] m = new Complex[4];
      Arrays.setAll(
          m, k -> factor.multiply(piece.b()[k]).add(piece.a()[k]).multiply(piece.width()));
      Complex half = m[0].subtract(m[3]).divide(2);
      Complex cross = m[1].multiply(m[2]);
      Complex root = half.multiply(half).add(cross).sqrt();
      // root ± half, the smaller one without cancellation.
      Complex plus = root.add(half);
      Complex minus = root.subtract(half);
      boolean plusIsLarger = plus.abs() > minus.abs();
      plus = plusIsLarger ? plus : cross.divide(minus);
      minus = plusIsLarger ? cross.divide(plus) : minus;
      Complex decay = root.multiply(-2).exp();
      Complex across = Complex.ONE.subtract(decay);
      Complex[] e = {
        plus.add(decay.multiply(minus)),
        m[1].multiply(across),
        m[2].multiply(across),
        minus.add(decay.multiply(plus))
      };
      Complex[] before = product.clone();
      Arrays.setAll(
          product,
          k ->
              e[k / 2 * 2]
                  .multiply(before[k % 2])
                  .add(e[k / 2 * 2 + 1].multiply(before[2 + k % 2]))
                  .divide(root.multiply(2)));
      logScale = logScale.add(plusIsLarger ? m[0].add(minus) : m[3].add(plus));
      logDeterminant = logDeterminant.add(m[0]).add(m[3]);
    }
    return new Complex[] {product[0].add(product[3]).log().add(logScale), logDeterminant};
  }

  /** The multipliers solve μ² - trace μ + determinant = 0. */
  private Optional<String> ordinaryObjection(Spectrum spectrum) {
    Complex[] logs = invariants(Complex.ZERO);
    Complex root =
        Complex.ONE.subtract(logs[1].subtract(logs[0].multiply(2)).exp().multiply(4)).sqrt();
    Complex first = logs[0].add(root.add(1).divide(2).log());
    List<Root> truth =
        Stream.of(first, logs[1].subtract(first))
            .map(
                log ->
                    new Root(
                        log.getReal() / period(), log.getImaginary() / period(), 1, rounding()))
            .toList();
    return KnownExponents.objection(truth, period(), spectrum);
  }

  @Override
  public Complex value(Complex s, int level) {
    Complex logZ = s.multiply(-period());
    Complex z = logZ.exp();
    Complex[] logs = invariants(z.subtract(1).divide(Complex.ONE.subtract(z.multiply(memory))));
    return Complex.ONE.subtract(logs[0].add(logZ).exp()).add(logs[1].add(logZ.multiply(2)).exp());
  }

  @Override
  public int levels() {
    return 0;
  }

  @Override
  public double period() {
    double sum = 0;
    for (Piece piece : pieces) {
      sum += piece.width();
    }
    return sum;
  }

  @Override
  public double rounding() {
    return 1e-12 * (1 + 1 / period());
  }
}
