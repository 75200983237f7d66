package org.tauscope.solvers.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.apache.commons.math3.linear.MatrixUtils;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.system.Matrix;

/** Seeded random systems of every structure that the root solver treats apart. */
public final class RandomProblems {
  private static final List<String> KERNELS =
      List.of("fixed", "sawtooth", "triangle", "sine", "square", "uniform", "gamma");

  private final Random random;

  /** Starts a sequence. */
  public RandomProblems(long seed) {
    // Neighbouring seeds of Random begin alike.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** Returns a system of one of the kinds below, with 1 to {@code largest} states. */
  public Problem any(int largest) {
    int n = 1 + random.nextInt(largest);
    return switch (random.nextInt(5)) {
      case 0 -> nearlyDouble(n);
      case 1 -> nearBoundary(n);
      default -> plain(n);
    };
  }

  /** Returns a dense, sparse, commuting or rank-one system. */
  public Problem plain(int n) {
    Matrix a = dense(n).times(between(0.3, 3));
    Matrix input = dense(n).times(Matrix.diagonal(unitVector(n)));
    int structure = random.nextInt(4);
    Supplier<Matrix> matrices =
        switch (structure) {
          case 0 -> () -> dense(n);
          case 1 -> () -> sparse(n);
          case 2 -> () -> Matrix.identity(n).plus(a.times(between(-0.3, 0.3)));
          default -> () -> input.times(dense(n)).times(2);
        };
    List<Summand> links = new ArrayList<>();
    for (int k = random.nextInt(5) / 2; k >= 0; k--) {
      links.add(link(matrices.get()));
    }
    return new Problem(structure == 1 ? sparse(n).times(2) : a, links).shifted(between(-2, 0.3));
  }

  /**
   * Returns a system whose leading root lies 1e-8 to 1e-3 from the imaginary axis, if one is near.
   */
  public Problem nearBoundary(int n) {
    Problem problem = plain(n);
    double goal = Math.pow(10, between(-8, -3)) * (random.nextBoolean() ? 1 : -1);
    double slope = 1;
    Spectrum now = problem.solve(1);
    for (int i = 0; i < 12 && Math.abs(now.re() - goal) > Math.abs(goal) / 4; i++) {
      double shift = Math.max(-1, Math.min(1, (goal - now.re()) / slope));
      problem = problem.shifted(shift);
      Spectrum next = problem.solve(1);
      slope = Math.max(0.05, (next.re() - now.re()) / shift);
      now = next;
    }
    return problem;
  }

  /** Returns a system whose leading roots coincide but for a change of 1e-12 to 1e-3. */
  public Problem nearlyDouble(int n) {
    double apart = Math.pow(10, between(-12, -3)) * (random.nextBoolean() ? 1 : -1);
    if (n == 1) {
      double a = between(-1, 1.5);
      double delay = between(0.5, 2);
      double atBranchPoint = -Math.exp(a * delay - 1) / delay;
      return Problem.of(
          Matrix.of(1, 1, a),
          Summand.term(Matrix.of(1, 1, atBranchPoint * (1 + apart)), Lag.fixed(delay)));
    }
    Problem twice = plain(n / 2).map(m -> Problem.kronecker(Matrix.identity(2), m));
    return inOtherBasis(new Problem(twice.a().plus(dense(n / 2 * 2).times(apart)), twice.links()));
  }

  /** Returns a system with extended feedback, and perhaps a gamma delay of any shape. */
  public Problem withMemory(int n) {
    Lag lag = random.nextInt(4) == 0 ? new Lag("gamma", between(0.3, 2), between(0.5, 6)) : lag();
    Summand line =
        new Summand(
            true, between(-0.5, 1.5), dense(n), lag, latency(), between(-0.7, 0.7), Summand.OPEN);
    return Problem.of(dense(n).times(2), line).shifted(between(-1, 0.5));
  }

  /** Returns the same system in a random, well-conditioned basis. */
  public Problem inOtherBasis(Problem problem) {
    int n = problem.a().rows();
    Matrix basis = Matrix.identity(n).plus(dense(n).times(0.25));
    Matrix inverse =
        Matrix.ofRows(MatrixUtils.inverse(MatrixUtils.createRealMatrix(basis.toRows())).getData());
    return problem.map(m -> inverse.times(m).times(basis));
  }

  /** Returns an n×n matrix with a norm of about 2. */
  public Matrix dense(int n) {
    return Matrix.of(
        n, n, random.doubles(n * n).map(u -> random.nextGaussian() / Math.sqrt(n)).toArray());
  }

  /** Returns a uniform random number. */
  public double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private Summand link(Matrix matrix) {
    if (random.nextInt(3) == 0) {
      return Summand.term(matrix, lag());
    }
    double lowpass = random.nextInt(8) == 0 ? between(2, 20) : Summand.OPEN;
    return new Summand(true, between(-0.5, 2), matrix, lag(), latency(), 0, lowpass);
  }

  private double latency() {
    return random.nextInt(3) == 0 ? between(0, 0.3) : 0;
  }

  private Lag lag() {
    String kernel = KERNELS.get(random.nextInt(KERNELS.size()));
    double mean = between(0.1, 2);
    return switch (kernel) {
      case "fixed" -> Lag.fixed(mean);
      case "gamma" -> new Lag(kernel, mean, 1 + random.nextInt(4));
      default -> new Lag(kernel, mean, mean * Math.min(1, between(0, 1.1)));
    };
  }

  private Matrix sparse(int n) {
    double[] entries = dense(n).toArray();
    for (int i = 0; i < entries.length; i++) {
      entries[i] *= random.nextInt(n + 1) < 2 ? Math.sqrt(n) : 0;
    }
    return Matrix.of(n, n, entries);
  }

  private static double[] unitVector(int n) {
    double[] vector = new double[n];
    vector[0] = 1;
    return vector;
  }
}
