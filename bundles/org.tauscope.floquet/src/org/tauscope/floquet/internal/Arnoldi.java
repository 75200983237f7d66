package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Finds the largest multiplier by Arnoldi's method. It stops only when every rival has converged
 * too, or cannot overtake the leader by its residual.
 */
final class Arnoldi implements Search {
  private static final int MOST_STEPS = 400;
  private static final int PATIENT_STEPS = 60;
  private static final double CONVERGED = 1e-10;
  private static final double RIVAL_CONVERGED = 1e-8;
  private static final double AT_REST = 5e-9;
  private static final double EXACT = 1e-14;
  private static final double TIE = 1e-4;
  private static final double INSIGNIFICANT = 0.2;
  private static final double INVARIANT = 1e-6;

  /** Keeps every mode in a start that is not random, far above the level of convergence. */
  private static final double NOISE = 1e-7;

  private static final int MOST_ROOTS = 8;

  private final Monodromy monodromy;
  private final Budget budget;
  private final int periods;
  private final List<double[]> basis = new ArrayList<>();
  private final List<double[]> columns = new ArrayList<>();
  private final List<Multiplier> converged = new ArrayList<>();
  private double logScale;
  private double ceiling = Double.POSITIVE_INFINITY;

  private Arnoldi(Monodromy monodromy, Budget budget, int periods, double[] start) {
    this.monodromy = monodromy;
    this.budget = budget;
    this.periods = periods;
    Vectors.normalise(start);
    basis.add(start);
  }

  /**
   * Runs the search.
   *
   * @param least it gives up early on a leader that is slow to converge and grows by less than this
   * @param coarser the leader on another mesh, which is to be refined; null to start at random
   */
  static Arnoldi search(
      Monodromy monodromy,
      Budget budget,
      SplittableRandom random,
      double least,
      @Nullable Shape coarser) {
    double[] start = Vectors.random(monodromy.dimension(), random);
    if (coarser == null) {
      monodromy.carry(start, monodromy.periods());
    } else {
      double[] noise = start;
      start = coarser.on(monodromy);
      Vectors.normalise(start);
      Vectors.addMultiple(start, NOISE, noise);
    }
    Arnoldi arnoldi = new Arnoldi(monodromy, budget, monodromy.periods(), start);
    int most = Math.min(MOST_STEPS, monodromy.dimension());
    double product = 1;
    for (int steps = 1, due = 1; steps <= most; steps++) {
      double remainder = arnoldi.step();
      // The product of the remainders is about the leader's residual, and far cheaper to know.
      product *= remainder;
      boolean exhausted = steps == most || remainder < 1e-14;
      if (exhausted || (steps >= due && (product < 10 * CONVERGED || steps >= 32))) {
        if (arnoldi.hasConverged()
            || exhausted
            || (steps >= PATIENT_STEPS && arnoldi.ceiling < least)) {
          break;
        }
        due = steps + 1 + steps / 8;
      }
    }
    return arnoldi;
  }

  /** Extends the basis, and returns the length of the new part relative to the first image's. */
  private double step() {
    budget.hold((basis.size() + 1.0) * monodromy.dimension());
    budget.spend(2.0 * basis.size() * monodromy.dimension());
    double[] next = basis.get(basis.size() - 1).clone();
    double growth = monodromy.carry(next, periods);
    logScale = columns.isEmpty() ? growth : logScale;
    double[] column = Vectors.orthonormalise(next, basis);
    double factor = Math.exp(growth - logScale);
    for (int i = 0; i < column.length; i++) {
      column[i] *= factor;
    }
    if (!Double.isFinite(column[basis.size()])) {
      throw budget.exhausted();
    }
    columns.add(column);
    basis.add(next);
    return column[column.length - 1];
  }

  /** Returns the Ritz values as they were after some number of steps. */
  private List<Multiplier> ritzValues(int size) {
    budget.spend(25.0 * size * size * size);
    double[][] hessenberg = new double[size][size];
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < Math.min(size, j + 2); i++) {
        hessenberg[i][j] = columns.get(j)[i];
      }
    }
    return Multiplier.of(hessenberg, logScale);
  }

  private boolean hasConverged() {
    List<Multiplier> values = ritzValues(columns.size());
    if (values.isEmpty()) {
      return false;
    }
    double top = values.get(0).growth();
    double remainder = columns.get(columns.size() - 1)[columns.size()] * Math.exp(logScale - top);
    List<Multiplier> leaders = new ArrayList<>();
    boolean settled = true;
    double reach = 1;
    for (Multiplier value : values) {
      double size = Math.exp(value.growth() - top);
      if (size < INSIGNIFICANT) {
        break;
      }
      double residual = remainder / length(eigenvector(value));
      boolean tied = size > 1 - TIE;
      settled &= residual <= (leaders.isEmpty() ? CONVERGED : tied ? RIVAL_CONVERGED : 1 - size);
      reach = Math.max(reach, size + residual);
      if (tied) {
        leaders.add(value);
      }
    }
    ceiling = top + Math.log(reach);
    // A small residual is not enough: an ill-conditioned leader may still be on the move.
    settled =
        settled
            && (columns.size() == monodromy.rank()
                || remainder / length(eigenvector(values.get(0))) < EXACT
                || values.get(0).takeNearest(new ArrayList<>(ritzValues(columns.size() - 1)))
                    < AT_REST);
    converged.addAll(settled ? leaders : List.of());
    return settled;
  }

  /** Solves the Hessenberg rows from the last one up, with the last component set to 1. */
  private Complex[] eigenvector(Multiplier value) {
    int size = columns.size();
    Complex eigenvalue = new Complex(value.growth() - logScale, value.angle()).exp();
    Complex[] vector = new Complex[size];
    vector[size - 1] = Complex.ONE;
    for (int i = size - 1; i > 0; i--) {
      double re = 0;
      double im = 0;
      for (int j = i; j < size; j++) {
        re += columns.get(j)[i] * vector[j].getReal();
        im += columns.get(j)[i] * vector[j].getImaginary();
      }
      vector[i - 1] =
          eigenvalue
              .multiply(vector[i])
              .subtract(new Complex(re, im))
              .divide(columns.get(i - 1)[i]);
    }
    return vector;
  }

  private static double length(Complex[] vector) {
    double square = 0;
    for (Complex entry : vector) {
      square += entry.getReal() * entry.getReal() + entry.getImaginary() * entry.getImaginary();
    }
    return Math.sqrt(square);
  }

  @Override
  public double ceiling() {
    return ceiling;
  }

  @Override
  public List<Multiplier> multipliers() {
    return converged;
  }

  /** Returns a real history within the leader's eigenspace. */
  double[] leader() {
    Complex[] weights = eigenvector(converged.get(0));
    double[] history = new double[monodromy.dimension()];
    for (int k = 0; k < weights.length; k++) {
      Vectors.addMultiple(history, weights[k].getReal() + weights[k].getImaginary(), basis.get(k));
    }
    return history;
  }

  /** The leader's eigenvector is a sum of very few eigenvectors of one period. */
  @Override
  public List<Multiplier> ofOnePeriod() {
    Arnoldi single = new Arnoldi(monodromy, budget, 1, leader());
    double remainder = 1;
    for (int steps = 0; steps < MOST_ROOTS && remainder > INVARIANT; steps++) {
      remainder = single.step();
    }
    return single.ritzValues(single.columns.size());
  }
}
