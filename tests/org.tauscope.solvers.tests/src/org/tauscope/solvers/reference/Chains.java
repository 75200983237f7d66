package org.tauscope.solvers.reference;

import java.util.List;
import java.util.stream.IntStream;
import org.tauscope.core.system.Matrix;

/** Long chains that are far from normal, with the factors of their modes where these are known. */
public final class Chains {
  private static final Matrix MOTION = Matrix.of(2, 2, 0, 1, 0, 0);

  private Chains() {}

  /** Each state decays at the rate 1 and feels both neighbours after the delay 1. */
  public static Specimen lopsided(int n, double ahead, double behind) {
    return Specimen.built(
        Problem.of(Matrix.identity(n).times(-1), delayed(band(n, behind, 0, ahead), 1)),
        modes(n, ahead * behind).stream()
            .map(mode -> Problem.of(Matrix.diagonal(-1), delayed(Matrix.diagonal(mode), 1)))
            .toList());
  }

  /**
   * Vehicles that correct their distance and speed after 0.2, by the one in front with the weight
   * 1, and by the one behind with the given weights.
   */
  public static Specimen platoon(int n, double distanceBehind, double speedBehind) {
    Matrix byDistance = Problem.kronecker(gaps(n, distanceBehind), Matrix.of(2, 2, 0, 0, 0.5, 0));
    Matrix bySpeed = Problem.kronecker(gaps(n, speedBehind), Matrix.of(2, 2, 0, 0, 0, 1.2));
    Problem problem =
        Problem.of(
            Problem.kronecker(Matrix.identity(n), MOTION), delayed(byDistance.plus(bySpeed), 0.2));
    if (distanceBehind != speedBehind) {
      return Specimen.of(problem);
    }
    Matrix law = Matrix.of(2, 2, 0, 0, 0.5, 1.2);
    return Specimen.built(
        problem,
        modes(n, speedBehind).stream()
            .map(mode -> Problem.of(MOTION, delayed(law.times(mode - 1 - speedBehind), 0.2)))
            .toList());
  }

  /**
   * u_t = diffusion · u_xx - u_x + reaction · u(t - 1) on (0, 1), upwind, with u = 0 at the ends.
   */
  public static Specimen reacting(int n, double diffusion, double reaction) {
    Matrix a = transport(n, diffusion);
    Summand each = delayed(Matrix.diagonal(reaction), 1);
    return Specimen.built(
        Problem.of(a, delayed(Matrix.identity(n).times(reaction), 1)),
        modes(n, a.get(0, 1) * a.get(1, 0)).stream()
            .map(mode -> Problem.of(Matrix.diagonal(a.get(0, 0) + mode), each))
            .toList());
  }

  /** The same transport, whose inflow is a gain times its outflow after the delay 1. */
  public static Specimen fedBack(int n, double diffusion, double gain) {
    Matrix a = transport(n, diffusion);
    Matrix inflow = Problem.matrix(n, (i, j) -> i == 0 && j == n - 1 ? gain * a.get(1, 0) : 0);
    return Specimen.of(Problem.of(a, delayed(inflow, 1)));
  }

  /** Returns the eigenvalues of a band with a zero diagonal, given the product of its two sides. */
  static List<Double> modes(int n, double product) {
    return IntStream.rangeClosed(1, n)
        .mapToObj(k -> 2 * Math.sqrt(product) * Math.sin(Math.PI * (n + 1 - 2 * k) / (2 * n + 2)))
        .toList();
  }

  static Matrix band(int n, double below, double diagonal, double above) {
    return Problem.matrix(
        n, (i, j) -> j == i ? diagonal : j == i + 1 ? above : j == i - 1 ? below : 0);
  }

  private static Matrix gaps(int n, double behind) {
    return band(n, 1, -1 - behind, behind);
  }

  private static Matrix transport(int n, double diffusion) {
    double exchange = diffusion * (n + 1) * (n + 1);
    return band(n, exchange + n + 1, -2 * exchange - n - 1, exchange);
  }

  private static Summand delayed(Matrix matrix, double delay) {
    return Summand.term(matrix, Lag.fixed(delay));
  }
}
