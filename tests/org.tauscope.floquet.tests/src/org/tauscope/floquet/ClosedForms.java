package org.tauscope.floquet;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.tauscope.core.solver.Root;

/** Random systems whose exponents have a closed form. */
final class ClosedForms {
  private ClosedForms() {}

  /**
   * Two modes y' = (a ± φ'(t)) y with the exponents a, which dip by up to 400 orders of magnitude.
   * One drives the other, or a constant change of basis mixes them.
   */
  static Trial dips(Draws draws) {
    double period = draws.logUniform(1, 3000);
    String rate =
        draws
            .wave(period, draws.chance(0.5) ? draws.uniform(5, 25) : draws.logUniform(1, 900))
            .rate();
    double first = draws.normal(0.1);
    double second = draws.chance(0.3) ? first : draws.normal(0.1);
    String a = "(%s + %s)".formatted(first, rate);
    String b = "(%s - %s)".formatted(second, rate);
    double p = draws.uniform(-0.8, 0.8);
    double q = draws.uniform(-0.8, 0.8);
    // With x = u + p v and y = q u + v.
    String u = "(x - %s * y) / %s".formatted(Specs.number(p), 1 - p * q);
    String v = "(y - %s * x) / %s".formatted(Specs.number(q), 1 - p * q);
    String equations =
        draws.chance(0.3)
            ? "x' = %s * x + y\n y' = %s * y".formatted(a, b)
            : "x' = %s * %s + %s * %s * %s\n y' = %s * %s * %s + %s * %s"
                .formatted(a, u, Specs.number(p), b, v, Specs.number(q), a, u, b, v);
    List<Root> truth = List.of(new Root(first, 0, 1, 1e-15), new Root(second, 0, 1, 1e-15));
    return trial("dips", equations, period, draws.whole(1, 2), truth);
  }

  /**
   * z' = a z + b z(t - τ) while a pulse of the width w ≤ τ lasts, and z' = a z otherwise, for a
   * complex z. The one multiplier is exp(a T) (1 + b w exp(-a τ)).
   */
  static Trial actAndWait(Draws draws) {
    double period = draws.logUniform(0.3, 10);
    double width = period * draws.logUniform(1e-6, 0.3);
    double delay = draws.uniform(width, period - width);
    Complex a = new Complex(draws.normal(0.3), draws.logUniform(0.1, 30));
    // The factor by which a pulse scales the state, down to nearly deadbeat control.
    Complex factor = new Complex(Math.log(draws.logUniform(1e-4, 3)), draws.uniform(-3, 3));
    Complex b = factor.exp().subtract(1).multiply(a.multiply(delay).exp()).divide(width);
    String gate =
        "(1 + sign(%s - abs(mod(t, %s) - %s))) / 2"
            .formatted(width / 2, period, draws.uniform(width / 2, period - width / 2));
    String row = "%s' = (%s) * x + (%s) * y + %s * ((%s) * x(t - %s) + (%s) * y(t - %s))\n";
    String equations =
        row.formatted(
                "x",
                a.getReal(),
                -a.getImaginary(),
                gate,
                b.getReal(),
                delay,
                -b.getImaginary(),
                delay)
            + row.formatted(
                "y",
                a.getImaginary(),
                a.getReal(),
                gate,
                b.getImaginary(),
                delay,
                b.getReal(),
                delay);
    Complex exponent = a.add(factor.divide(period));
    double error = 1e-14 * (1 + a.abs() + 1 / period) / factor.exp().abs();
    List<Root> truth =
        List.of(
            new Root(exponent.getReal(), exponent.getImaginary(), 1, error),
            new Root(exponent.getReal(), -exponent.getImaginary(), 1, error));
    return trial("act and wait", equations, period, draws.count(), truth);
  }

  private static Trial trial(
      String kind, String equations, double period, int count, List<Root> truth) {
    return new Trial(
        kind,
        "system {\n %s\n period = %s\n}".formatted(equations, period),
        count,
        spectrum -> KnownExponents.objection(truth, period, spectrum));
  }
}
