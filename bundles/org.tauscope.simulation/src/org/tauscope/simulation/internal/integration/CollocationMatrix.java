package org.tauscope.simulation.internal.integration;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.linear.RealLu;
import org.tauscope.numerics.linear.SparseLu;
import org.tauscope.numerics.linear.SparseMatrix;
import org.tauscope.numerics.polynomial.Monomials;

/**
 * The matrix of Newton's method for all stages of a Radau step, decomposed. A delay that reaches
 * into the step couples the stages with the weights by which it reads the step's own polynomial, so
 * the iteration converges however short the delay is.
 */
final class CollocationMatrix {
  static final int STAGES = 5;

  /** The zeros of P₅(2x - 1) - P₄(2x - 1), with the Legendre polynomials P. */
  private static final double[] NODES = {
    0.05710419611451768, 0.2768430136381238, 0.5835904323689168, 0.8602401356562195, 1
  };

  private static final double[][] THROUGH_NODES = Monomials.lagrange(NODES);
  private static final double[][] FROM_START =
      Monomials.lagrange(DoubleStream.concat(DoubleStream.of(0), Arrays.stream(NODES)).toArray());
  private static final double[][] SLOPES = slopes();

  /** From so many unknowns on, a matrix that is mostly zero is decomposed as a sparse one. */
  private static final int SPARSE_FROM = 60;

  /** A decomposition serves steps that differ from its own by this share. */
  private static final double SIMILAR = 0.15;

  private final LoopEquations loop;
  private final int size;
  private LoopJacobian jacobian;
  private @Nullable RealLu dense;
  private @Nullable SparseLu sparse;
  private boolean isSparse;
  private int orderedEntries;
  private double[][] couplings = {};
  private double preparedSize = Double.NaN;
  private double fastestRate = Double.NaN;

  CollocationMatrix(LoopEquations loop) {
    this.loop = loop;
    size = loop.signals() * STAGES;
    jacobian = new LoopJacobian(loop.signals());
  }

  private static double[][] slopes() {
    double[][] slopes = new double[STAGES][STAGES];
    for (int j = 0; j < STAGES; j++) {
      for (int k = 0; k < STAGES; k++) {
        slopes[j][k] = Monomials.slope(FROM_START[k + 1], 0, STAGES + 1, NODES[j]);
      }
    }
    return slopes;
  }

  /** Returns the time of a stage, as a share of the step. */
  static double node(int stage) {
    return NODES[stage];
  }

  /** Returns the Lagrange basis of the stages; for an integrated signal, with the start first. */
  static double[][] basis(boolean algebraic) {
    return algebraic ? THROUGH_NODES : FROM_START;
  }

  /** Returns the slope by the share, at a stage, of a signal with some rises at all stages. */
  static double slope(double[] rises, int signal, int stage) {
    double sum = 0;
    for (int k = 0; k < STAGES; k++) {
      sum += SLOPES[stage][k] * rises[signal * STAGES + k];
    }
    return sum;
  }

  void setJacobian(LoopJacobian derivatives) {
    jacobian = derivatives;
    preparedSize = Double.NaN;
  }

  /** Decomposes the matrix of a step, unless a similar one may serve. False if it is singular. */
  boolean prepare(Step step, boolean exactly) {
    if (!exactly && Math.abs(step.size() / preparedSize - 1) < SIMILAR) {
      return true;
    }
    couplings = new double[2 * loop.paths()][];
    for (int path = 0; path < loop.paths(); path++) {
      couple(path, step);
    }
    fastestRate = Double.NaN;
    int entries = jacobian.entries().size();
    isSparse =
        size >= SPARSE_FROM
            && 10.0 * entries < (double) loop.signals() * loop.signals() + 30.0 * loop.signals();
    boolean regular = isSparse ? factorSparse(step) : factorDense(step);
    preparedSize = regular ? step.size() : Double.NaN;
    return regular;
  }

  /**
   * Finds the weight of each stage in what a path reads at each stage, for both kinds of signal.
   */
  private void couple(int path, Step step) {
    for (int j = 0; j < STAGES; j++) {
      int stage = j;
      loop.lagsBelow(
          path,
          step.at(NODES[j]),
          NODES[j] * step.size(),
          (lag, weight) -> {
            if (couplings[2 * path] == null) {
              couplings[2 * path] = new double[STAGES * STAGES];
              couplings[2 * path + 1] = new double[STAGES * STAGES];
            }
            double share = NODES[stage] - lag / step.size();
            for (int k = 0; k < STAGES; k++) {
              couplings[2 * path][stage * STAGES + k] +=
                  weight * Monomials.value(FROM_START[k + 1], 0, STAGES + 1, share);
              couplings[2 * path + 1][stage * STAGES + k] +=
                  weight * Monomials.value(THROUGH_NODES[k], 0, STAGES, share);
            }
          });
    }
  }

  private void assemble(Step step, Matrix.EntryConsumer into) {
    for (int i = 0; i < loop.signals(); i++) {
      for (int j = 0; j < STAGES; j++) {
        for (int k = 0; k < STAGES; k++) {
          double own = loop.isAlgebraic(i) ? j == k ? 1 : 0 : SLOPES[j][k] / step.size();
          into.accept(i * STAGES + j, i * STAGES + k, own);
        }
      }
    }
    for (LoopJacobian.Entry entry : jacobian.entries()) {
      int row = entry.row() * STAGES;
      int column = entry.column() * STAGES;
      if (entry.path() == LoopJacobian.PRESENT) {
        for (int j = 0; j < STAGES; j++) {
          into.accept(row + j, column + j, -entry.value());
        }
      } else if (reachesIntoStep(entry)) {
        double[] weights = couplings[2 * entry.path() + (loop.isAlgebraic(entry.column()) ? 1 : 0)];
        for (int k = 0; k < weights.length; k++) {
          into.accept(row + k / STAGES, column + k % STAGES, -entry.value() * weights[k]);
        }
      }
    }
  }

  private boolean reachesIntoStep(LoopJacobian.Entry entry) {
    return entry.path() == LoopJacobian.PRESENT || couplings[2 * entry.path()] != null;
  }

  private boolean factorDense(Step step) {
    double[] entries = new double[size * size];
    assemble(step, (row, column, value) -> entries[row * size + column] += value);
    dense = dense == null ? new RealLu(size) : dense;
    return dense.factor(entries);
  }

  private boolean factorSparse(Step step) {
    SparseMatrix.Builder builder = SparseMatrix.builder(size);
    assemble(step, builder::add);
    SparseMatrix matrix = builder.build();
    int entries = (int) jacobian.entries().stream().filter(this::reachesIntoStep).count();
    if (sparse == null || entries > 1.2 * orderedEntries) {
      sparse = new SparseLu(matrix);
      orderedEntries = entries;
    }
    return sparse.factor(matrix);
  }

  /** Replaces a right-hand side, signal after signal, by the solution. */
  void solve(double[] vector) {
    if (isSparse) {
      Objects.requireNonNull(sparse).solve(vector, vector);
    } else {
      Objects.requireNonNull(dense).solve(vector, vector);
    }
  }

  /** Returns about the fastest rate among the integrated signals that acts within the step. */
  double fastestRate() {
    if (Double.isNaN(fastestRate)) {
      fastestRate = jacobian.fastestRate(this::reachesIntoStep);
    }
    return fastestRate;
  }
}
