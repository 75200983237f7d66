package org.tauscope.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.tauscope.numerics.continuation.Bounds;
import org.tauscope.numerics.continuation.ContinuationProblem;
import org.tauscope.numerics.continuation.CurveFollower;
import org.tauscope.numerics.continuation.CurveFollower.Ending;
import org.tauscope.numerics.continuation.CurveStep;
import org.tauscope.numerics.continuation.NewtonCorrector;
import org.tauscope.numerics.continuation.Prediction;

/** Every expected value is a closed form, but for Bratu's fold. */
class CurveFollowerTest {
  @Property(tries = 60, seed = "11")
  void closesAnEllipseAndFindsBothFolds(
      @ForAll @DoubleRange(min = -3, max = 1) double flatness,
      @ForAll @DoubleRange(min = 0.1, max = 3) double angle) {
    double b = Math.pow(10, flatness);
    double[] start = {Math.cos(angle), b * Math.sin(angle)};
    CurveFollower<double[]> follower =
        new CurveFollower<>(
                dense(
                    x -> new double[] {x[0] * x[0] + x[1] * x[1] / (b * b) - 1},
                    x -> new double[][] {{2 * x[0], 2 * x[1] / (b * b)}}),
                start,
                new double[] {-Math.sin(angle), b * Math.cos(angle)},
                0.1)
            .closingLoops();
    List<double[]> folds = folds(follower, 0);
    assertEquals(Ending.CLOSED, follower.ending());
    assertSame(start, follower.point());
    assertEquals(2, folds.size());
    assertEquals(-1, folds.get(0)[0], 1e-12);
    assertEquals(1, folds.get(1)[0], 1e-12);
  }

  @Property(tries = 60, seed = "11")
  void separatesTheFoldsNextToACusp(@ForAll @DoubleRange(min = -5, max = 0) double exponent) {
    double e = Math.pow(10, exponent);
    CurveFollower<double[]> follower =
        new CurveFollower<>(
                dense(
                    x -> new double[] {x[0] * x[0] * x[0] - e * x[0] - x[1]},
                    x -> new double[][] {{3 * x[0] * x[0] - e, -1}}),
                new double[] {-2, 2 * e - 8},
                new double[] {0, 1},
                0.3)
            .withLongestStep(0.5)
            .within(Bounds.NONE.and(1, -9, 7))
            .separatingFoldsIn(1);
    List<double[]> folds = folds(follower, 1);
    assertEquals(2, folds.size());
    assertEquals(-Math.sqrt(e / 3), folds.get(0)[0], 1e-9);
    assertEquals(Math.sqrt(e / 3), folds.get(1)[0], 1e-9);
    assertEquals(Ending.BOUND, follower.ending());
    assertEquals(7, follower.point()[1]);
  }

  @Test
  void doesNotCloseATightHelix() {
    double pitch = 1e-4;
    CurveFollower<double[]> follower =
        new CurveFollower<>(
                dense(
                    x ->
                        new double[] {
                          x[0] * x[0] + x[1] * x[1] - 1,
                          x[0] * Math.sin(x[2] / pitch) - x[1] * Math.cos(x[2] / pitch)
                        },
                    x -> {
                      double sin = Math.sin(x[2] / pitch);
                      double cos = Math.cos(x[2] / pitch);
                      return new double[][] {
                        {2 * x[0], 2 * x[1], 0}, {sin, -cos, (x[0] * cos + x[1] * sin) / pitch}
                      };
                    }),
                new double[] {1, 0, 0},
                new double[] {0, 1, 0},
                0.1)
            .closingLoops()
            .within(Bounds.NONE.and(2, 0, 20 * pitch));
    folds(follower, 2);
    assertEquals(Ending.BOUND, follower.ending());
    assertEquals(Math.cos(20), follower.point()[0], 1e-9);
  }

  /** u″ + λ exp(u) = 0 folds at λ = 3.513830719; the differences err by about 2 / n². */
  @Test
  void roundsBratusFoldWithATridiagonalSolver() {
    int n = 2000;
    double[] direction = new double[n + 1];
    direction[n] = 1;
    CurveFollower<double[]> follower =
        new CurveFollower<>(new Bratu(n), new double[n + 1], direction, 1)
            .within(Bounds.NONE.and(n / 2, -1, 4));
    List<double[]> folds = folds(follower, n);
    assertEquals(1, folds.size());
    assertEquals(3.513830719, folds.get(0)[n], 1e-6);
    assertEquals(Ending.BOUND, follower.ending());
  }

  @Test
  void stallsWhereTheProblemRefusesAndStopsWhereItGivesUp() {
    CurveFollower<Double> refused = new CurveFollower<>(new Wall(1000), 0.0, new double[] {1}, 1);
    walk(refused);
    assertEquals(Ending.STALLED, refused.ending());
    assertTrue(refused.point() < Math.E && refused.point() > Math.E - 2e-9);
    CurveFollower<Double> poor = new CurveFollower<>(new Wall(5), 0.0, new double[] {1}, 1);
    walk(poor);
    assertEquals(Ending.GIVEN_UP, poor.ending());
  }

  private static void walk(CurveFollower<Double> follower) {
    for (CurveStep<Double> step = follower.next(); step != null; step = follower.next()) {
      assertTrue(step.to() > step.from());
    }
  }

  private static List<double[]> folds(CurveFollower<double[]> follower, int coordinate) {
    List<double[]> folds = new ArrayList<>();
    for (int steps = 0; follower.ending() == null; steps++) {
      assertTrue(steps < 5000);
      CurveStep<double[]> step = follower.next();
      if (step != null && step.changesSign(x -> step.slope(x, coordinate))) {
        double[] fold = step.zeroOf(x -> step.slope(x, coordinate));
        assertNotNull(fold);
        folds.add(fold);
      }
    }
    return folds;
  }

  private static NewtonCorrector dense(
      UnaryOperator<double[]> residual, Function<double[], double[][]> jacobian) {
    return new NewtonCorrector(1e-12) {
      @Override
      protected double[] residual(double[] x) {
        return residual.apply(x);
      }

      @Override
      protected double[] solveBordered(double[] x, double[] row, double[] right) {
        double[][] rows = Arrays.copyOf(jacobian.apply(x), x.length);
        rows[x.length - 1] = row;
        DecompositionSolver lu =
            new LUDecomposition(MatrixUtils.createRealMatrix(rows)).getSolver();
        return lu.isNonSingular() ? lu.solve(new ArrayRealVector(right)).toArray() : null;
      }
    };
  }

  /** The real line, on which no step beyond e counts. */
  private static final class Wall implements ContinuationProblem<Double> {
    private int attempts;

    Wall(int attempts) {
      this.attempts = attempts;
    }

    @Override
    public double[] coordinates(Double point) {
      return new double[] {point};
    }

    @Override
    public Double correct(Double from, Prediction prediction) {
      return prediction.place()[0];
    }

    @Override
    public boolean accepts(Double from, Double to, Prediction prediction) {
      return to < Math.E;
    }

    @Override
    public double shortestStep(Double from) {
      return 1e-9;
    }

    @Override
    public boolean givesUp() {
      return attempts-- == 0;
    }
  }

  /** Solves in O(n) by shooting: the recurrence gives all unknowns from the first and from λ. */
  private static final class Bratu extends NewtonCorrector {
    private final int n;
    private final double area;

    Bratu(int n) {
      super(1e-7);
      this.n = n;
      area = 1.0 / (n + 1) / (n + 1);
    }

    @Override
    protected double[] residual(double[] x) {
      double[] f = new double[n];
      for (int i = 0; i < n; i++) {
        double neighbours = (i > 0 ? x[i - 1] : 0) + (i < n - 1 ? x[i + 1] : 0);
        f[i] = neighbours - 2 * x[i] + area * x[n] * Math.exp(x[i]);
      }
      return f;
    }

    @Override
    protected double[] solveBordered(double[] x, double[] row, double[] right) {
      double[] forced = shoot(x, 0, 0, right, row);
      double[] byFirst = shoot(x, 1, 0, new double[n], row);
      double[] byLambda = shoot(x, 0, 1, new double[n], row);
      double miss = right[n] - forced[n + 1];
      double determinant = byFirst[n] * byLambda[n + 1] - byLambda[n] * byFirst[n + 1];
      double first = (-forced[n] * byLambda[n + 1] - byLambda[n] * miss) / determinant;
      double lambda = (byFirst[n] * miss + forced[n] * byFirst[n + 1]) / determinant;
      double[] solution = new double[n + 1];
      Arrays.setAll(
          solution, i -> i == n ? lambda : forced[i] + first * byFirst[i] + lambda * byLambda[i]);
      return solution;
    }

    /** Returns the n unknowns, the value at the far boundary, and the product with the last row. */
    private double[] shoot(double[] x, double first, double lambda, double[] right, double[] row) {
      double[] v = new double[n + 2];
      v[0] = first;
      v[n + 1] = row[n] * lambda;
      for (int i = 0; i < n; i++) {
        double source = area * Math.exp(x[i]) * (x[n] * v[i] + lambda);
        v[i + 1] = right[i] + 2 * v[i] - (i > 0 ? v[i - 1] : 0) - source;
        v[n + 1] += row[i] * v[i];
      }
      return v;
    }
  }
}
