package org.tauscope.floquet.internal;

import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.MatrixExponential;

/**
 * Crosses an element on which the equations are ordinary ones with constant coefficients. Its
 * measures are the signals' sizes at the end, and then at the start.
 */
final class ExponentialStep implements ElementStep {
  private static final double ROUNDING = Math.ulp(1.0);

  private final int size;
  private final double width;
  private final CoefficientSpan span;
  private final double[] exponential;

  /** The uncertainty of each entry of the exponent. */
  private final double[] errors;

  /**
   * The relative error of each entry of the exponential, and the further one of those on its
   * diagonal.
   */
  private final double accuracy;

  private final double diagonalNoise;

  private ExponentialStep(PeriodicEquations equations, CoefficientSpan span, double width) {
    this.span = span;
    this.width = width;
    size = equations.size();
    double[] exponent = new double[size * size];
    errors = new double[exponent.length];
    double norm = 0;
    for (int k = 0; k < equations.entries().size(); k++) {
      PeriodicEquations.Entry entry = equations.entries().get(k);
      int place = entry.row() * size + entry.column();
      exponent[place] += width * span.entry(k).centre();
      errors[place] += width * span.error(k) + Math.ulp(equations.period()) * span.size(k);
      norm = Math.max(norm, width * span.size(k));
    }
    exponential = MatrixExponential.of(exponent, size);
    accuracy = 4 * ROUNDING * (1 + norm);
    double largest = 0;
    for (int i = 0; i < size; i++) {
      largest = Math.max(largest, Math.abs(exponential[i * size + i]));
    }
    diagonalNoise = ROUNDING * largest;
    // A decay that rounding has swallowed must leave too much, and never nothing: what is left
    // shows in the error if it grows back.
    for (int k = 0; k < exponential.length; k += size + 1) {
      exponential[k] = Math.abs(exponential[k]) < diagonalNoise ? diagonalNoise : exponential[k];
    }
  }

  /** Returns the step, which is the one before it if that is the same. */
  static ElementStep of(
      PeriodicEquations equations,
      PeriodicMesh mesh,
      int element,
      @Nullable ElementStep previous,
      Budget budget) {
    double width = mesh.width(element);
    CoefficientSpan span = equations.spans().get(equations.spanAt(mesh.start(element) + width / 2));
    if (previous instanceof ExponentialStep same
        && same.span == span
        && Math.abs(same.width - width) <= 2 * Math.ulp(mesh.period())) {
      return same;
    }
    budget.spend(25 * Math.pow(equations.size(), 3));
    return new ExponentialStep(equations, span, width);
  }

  @Override
  public void reads(Reader reader) {
    reader.accept(size, size);
  }

  @Override
  public double work() {
    return exponential.length + 20;
  }

  @Override
  public int measures() {
    return 2 * size;
  }

  @Override
  public void forward(double[] sequence, int at, double @Nullable [] measures) {
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (int j = 0; j < size; j++) {
        sum += exponential[i * size + j] * sequence[at - size + j];
      }
      sequence[at + i] = sum;
    }
    for (int i = 0; measures != null && i < size; i++) {
      measures[i] = Math.abs(sequence[at + i]);
      measures[size + i] = Math.abs(sequence[at - size + i]);
    }
  }

  @Override
  public void backward(double[] sequence, int at, double @Nullable [] measures) {
    for (int j = 0; j < size; j++) {
      double sum = 0;
      for (int i = 0; i < size; i++) {
        sum += exponential[i * size + j] * sequence[at + i];
      }
      sequence[at - size + j] += sum;
      if (measures != null) {
        measures[j] = Math.abs(sequence[at + j]);
        measures[size + j] = Math.abs(sum);
      }
    }
  }

  @Override
  public double truncation(double[] solution, double[] adjoint) {
    return cancellation(solution, adjoint);
  }

  @Override
  public double cancellation(double[] solution, double[] adjoint) {
    double sum = 0;
    for (int k = 0; k < exponential.length; k++) {
      sum += adjoint[k / size] * Math.abs(exponential[k]) * solution[size + k % size];
    }
    sum *= accuracy;
    for (int i = 0; i < size; i++) {
      sum += 8 * diagonalNoise * adjoint[i] * solution[size + i];
    }
    return sum;
  }

  @Override
  public double rounding(double[] solution, double[] adjoint) {
    double sum = 0;
    for (int end = 0; end <= size; end += size) {
      for (int i = 0; i < size; i++) {
        sum += accuracy * adjoint[end + i] * solution[end + i];
        for (int j = 0; j < size; j++) {
          sum += adjoint[end + i] * errors[i * size + j] * solution[end + j];
        }
      }
    }
    return sum;
  }
}
