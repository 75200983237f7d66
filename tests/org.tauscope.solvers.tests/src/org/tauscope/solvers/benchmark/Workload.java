package org.tauscope.solvers.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.system.Matrix;
import org.tauscope.solvers.reference.Lag;
import org.tauscope.solvers.reference.Problem;
import org.tauscope.solvers.reference.Summand;

/**
 * A map over the parameters p and q, once as the lines of a spec and once for the baseline.
 *
 * @param degree about the lowest at which collocation gives six digits
 */
record Workload(
    String name,
    Matrix plant,
    String lines,
    BiFunction<Double, Double, List<Summand>> links,
    Sweep p,
    Sweep q,
    int degree) {
  static final Matrix FOCUS = Matrix.of(2, 2, 0.1, Math.PI, -Math.PI, 0.1);

  static List<Workload> all() {
    double c = Math.sqrt(72);
    Matrix lorenz = Matrix.of(3, 3, -10, 10, 0, 1, -1, -c, c, c, -8.0 / 3);
    Matrix identity = Matrix.identity(2);
    return List.of(
        phase("sawtooth"),
        phase("sine"),
        new Workload(
            "two-delays",
            FOCUS,
            "line a { gain = 0.1 delay = sawtooth(p, 0.25) } line b { gain = 0.1 delay = sawtooth(q, 0.25) }",
            (p, q) ->
                List.of(
                    Summand.line(0.1, identity, new Lag("sawtooth", p, 0.25), 0),
                    Summand.line(0.1, identity, new Lag("sawtooth", q, 0.25), 0)),
            new Sweep("p", 0.3, 10, 700),
            new Sweep("q", 0.3, 10, 700),
            28),
        delayAndGain(
            "lorenz", lorenz, Matrix.diagonal(0, 1, 0), 0.2, new Sweep("p", 0.25, 2, 500), 10, 22),
        delayAndGain(
            "dense-10", oscillators(10), mixing(10), 0.4, new Sweep("p", 0.5, 2, 150), 3, 12));
  }

  /** Returns a dense matrix with complex eigenvalues on both sides of the imaginary axis. */
  static Matrix oscillators(int n) {
    double[] noise = new double[n * n];
    Arrays.setAll(noise, k -> 3 * Math.sin(0.7 * (k / n + 1) * (k % n + 2) * (k % n + 2)));
    double[] growth = new double[n];
    Arrays.setAll(growth, i -> -0.67 + 1.4 * i / (n - 1));
    Matrix half = Matrix.of(n, n, noise);
    return half.plus(half.transpose().times(-1)).plus(Matrix.diagonal(growth));
  }

  /** Returns a coupling of full rank that does not commute with {@link #oscillators}. */
  static Matrix mixing(int n) {
    double[] entries = new double[n * n];
    Arrays.setAll(entries, k -> 0.1 * Math.cos(k / n * (k % n + 2)));
    return Matrix.identity(n).plus(Matrix.of(n, n, entries));
  }

  String spec(int side) {
    return "param p = %s param q = %s system { A = %s } %s map domain { %s %s }"
        .formatted(p.to(), q.to(), plant, lines, clause(p, side), clause(q, side));
  }

  Problem at(double first, double second) {
    return new Problem(plant, links.apply(first, second));
  }

  private static String clause(Sweep sweep, int side) {
    return "sweep %s from %s to %s points %s"
        .formatted(sweep.parameter(), sweep.from(), sweep.to(), side);
  }

  private static Workload phase(String wave) {
    return new Workload(
        "phase-" + wave,
        FOCUS,
        "line a { gain = q coupling = rotation(p) delay = " + wave + "(1, 0.5) }",
        (p, q) -> List.of(Summand.line(q, Matrix.rotation(p), new Lag(wave, 1, 0.5), 0)),
        new Sweep("p", -Math.PI, Math.PI, 1000),
        new Sweep("q", 0, 6, 1000),
        16);
  }

  private static Workload delayAndGain(
      String name,
      Matrix plant,
      Matrix coupling,
      double amplitude,
      Sweep delay,
      double gain,
      int degree) {
    return new Workload(
        name,
        plant,
        "line a { gain = q coupling = %s delay = sawtooth(p, %s) }".formatted(coupling, amplitude),
        (p, q) -> List.of(Summand.line(q, coupling, new Lag("sawtooth", p, amplitude), 0)),
        delay,
        new Sweep("q", 0, gain, delay.points()),
        degree);
  }
}
