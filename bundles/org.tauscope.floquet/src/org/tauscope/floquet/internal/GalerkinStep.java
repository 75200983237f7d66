package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.solver.Reason;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.RealInverse;
import org.tauscope.numerics.polynomial.Legendre;

/**
 * One step of the discontinuous Galerkin method in Legendre polynomials: solves the element's
 * equations for the coefficients of all signals. Its measures are the size of each signal, then
 * that of its two highest terms, then that of its right-hand side, then those of the delayed
 * inputs.
 */
final class GalerkinStep implements ElementStep {
  private static final double ROUNDING = Math.ulp(1.0);

  /**
   * A multiplier's error is the equations' form on what the mesh misses of the solution and of the
   * adjoint. The two highest terms stand for what is missed; these factors cover a series that
   * falls only like a power, as behind a kink.
   */
  private static final double TAIL_PER_TERM = 8;

  private static final double TAIL_PER_ENTRY = 4;

  private static final int MOST_LENDERS = 8;

  private static final double[][] DERIVATIVE =
      IntStream.range(0, Legendre.MOST_TERMS)
          .mapToObj(
              i ->
                  IntStream.range(0, Legendre.MOST_TERMS)
                      .mapToDouble(j -> Legendre.derivative(i, j))
                      .toArray())
          .toArray(double[][]::new);

  private final PeriodicEquations equations;
  private final int size;
  private final int terms;
  private final int length;
  private final List<Multiplication> present = new ArrayList<>();
  private final List<DelayedInput> inputs = new ArrayList<>();
  private final double[] right;
  private final boolean readsItself;
  private final boolean ownsInverse;
  private final double[] inverse;

  /** For each pair of signals, the size of their block of the inverse. */
  private final double[] gains;

  /**
   * Builds the step.
   *
   * @param projections the blocks of each delay on each element
   * @param lenders the last few steps with an inverse of their own, which it shares or joins
   * @param workspace two arrays with room for the coefficients of any element
   */
  GalerkinStep(
      PeriodicEquations equations,
      SlotLayout layout,
      int element,
      List<DelayProjection.Overlap[][]> projections,
      List<GalerkinStep> lenders,
      double[][] workspace,
      Budget budget) {
    this.equations = equations;
    PeriodicMesh mesh = layout.mesh();
    size = equations.size();
    terms = mesh.terms(element);
    length = size * terms;
    right = workspace[0];
    List<List<Multiplication>> delayed = new ArrayList<>();
    projections.forEach(projection -> delayed.add(new ArrayList<>()));
    for (int k = 0; k < equations.entries().size(); k++) {
      int delay = equations.entries().get(k).delay();
      Multiplication entry = new Multiplication(equations, k, mesh, element);
      budget.spend(entry.work() * terms);
      if (entry.size() > 0) {
        (delay == PeriodicEquations.PRESENT ? present : delayed.get(delay)).add(entry);
      }
    }
    boolean overlaps = false;
    for (int delay = 0; delay < delayed.size(); delay++) {
      DelayProjection.Overlap[] blocks = projections.get(delay)[element];
      if (!delayed.get(delay).isEmpty() && blocks.length > 0) {
        inputs.add(new DelayedInput(delayed.get(delay), blocks, layout, element, workspace[1]));
        overlaps |= blocks[0].back() == 0;
      }
    }
    readsItself = overlaps;
    double tolerance = 2 * Math.ulp(mesh.period()) / mesh.width(element);
    int lender = lenders.size() - 1;
    while (lender >= 0 && !hasEquationsOf(lenders.get(lender), tolerance)) {
      lender--;
    }
    ownsInverse = lender < 0;
    if (lender >= 0) {
      inverse = lenders.get(lender).inverse;
      gains = lenders.get(lender).gains;
    } else {
      budget.spend(1.5 * length * length * length);
      double[][] matrix = ownEquations();
      for (int delay = 0; readsItself && delay < delayed.size(); delay++) {
        subtractOverlap(matrix, delayed.get(delay), projections.get(delay)[element]);
      }

      inverse = invert(matrix);
      gains = gains(matrix);
      if (lenders.size() == MOST_LENDERS) {
        lenders.remove(0);
      }
      lenders.add(this);
    }
  }

  private boolean hasEquationsOf(GalerkinStep other, double tolerance) {
    boolean same =
        !readsItself
            && !other.readsItself
            && terms == other.terms
            && present.size() == other.present.size();
    for (int k = 0; same && k < present.size(); k++) {
      same = present.get(k).isSameConstant(other.present.get(k), tolerance);
    }
    return same;
  }

  private double[][] ownEquations() {
    double[][] matrix = new double[length][];
    for (int signal = 0; signal < size; signal++) {
      for (int i = 0, first = signal * terms; i < terms; i++) {
        matrix[first + i] = new double[length];
        if (equations.isIntegrated(signal)) {
          System.arraycopy(DERIVATIVE[i], 0, matrix[first + i], first, terms);
        } else {
          matrix[first + i][first + i] = 1;
        }
      }
    }
    for (Multiplication entry : present) {
      entry.subtractFrom(matrix);
    }
    return matrix;
  }

  /** A delay that is shorter than the element reads the unknowns themselves. */
  private void subtractOverlap(
      double[][] matrix, List<Multiplication> entries, DelayProjection.Overlap[] blocks) {
    double[] block = blocks.length > 0 && blocks[0].back() == 0 ? blocks[0].entries() : null;
    double[] column = new double[terms];
    for (int j = 0; block != null && j < terms; j++) {
      for (int i = 0; i < terms; i++) {
        column[i] = block[i * terms + j];
      }
      for (Multiplication entry : entries) {
        Arrays.fill(right, 0, terms, 0);
        entry.add(column, 0, right, 0);
        for (int i = 0; i < terms; i++) {
          matrix[entry.row() * terms + i][entry.column() * terms + j] -= right[i];
        }
      }
    }
  }

  private double[] invert(double[][] matrix) {
    if (!RealInverse.invert(matrix)) {
      throw new Unconfirmed(
          Reason.OUT_OF_RANGE, "the Floquet equations are singular on the mesh; use simulate");
    }
    double[] rows = new double[length * length];
    for (int i = 0; i < length; i++) {
      System.arraycopy(matrix[i], 0, rows, i * length, length);
    }
    return rows;
  }

  /** Two rows stand for a block: those for a signal's mean and for a term that turns fast. */
  private double[] gains(double[][] rows) {
    double[] sizes = new double[size * size];
    for (int k = 0; k < sizes.length; k++) {
      int from = k % size * terms;
      sizes[k] =
          BlockProducts.length(rows[k / size * terms], from, from + terms)
              + BlockProducts.length(rows[k / size * terms + terms / 2], from, from + terms);
    }
    return sizes;
  }

  /** Returns how many numbers it holds that no step before it does. */
  double numbers() {
    double numbers = ownsInverse ? inverse.length : 0;
    for (Multiplication entry : present) {
      numbers += entry.work();
    }
    return numbers + 20 * equations.entries().size();
  }

  @Override
  public void reads(Reader reader) {
    for (int signal = 0; signal < size; signal++) {
      if (equations.isIntegrated(signal)) {
        reader.accept(size - signal, 1);
      }
    }
    inputs.forEach(input -> input.reads(reader));
  }

  @Override
  public double work() {
    double work = inverse.length + 5.0 * length;
    for (DelayedInput input : inputs) {
      work += input.work();
    }
    return work;
  }

  @Override
  public int measures() {
    int count = 3 * size;
    for (DelayedInput input : inputs) {
      count += input.measures();
    }
    return count;
  }

  @Override
  public void forward(double[] sequence, int at, double @Nullable [] measures) {
    for (int signal = 0; signal < size; signal++) {
      double start = equations.isIntegrated(signal) ? sequence[at - size + signal] : 0;
      for (int i = 0; i < terms; i++) {
        right[signal * terms + i] = Legendre.atStart(i) * start;
      }
    }
    for (int k = 0, first = 3 * size; k < inputs.size(); first += inputs.get(k++).measures()) {
      inputs.get(k).forward(sequence, at, right);
      if (measures != null) {
        inputs.get(k).measure(measures, first);
      }
    }
    Arrays.fill(sequence, at, at + length, 0);
    BlockProducts.add(inverse, length, length, right, 0, sequence, at);
    for (int signal = 0; signal < size; signal++) {
      double end = 0;
      for (int i = 0; i < terms; i++) {
        end += Legendre.atEnd(i) * sequence[at + signal * terms + i];
      }
      sequence[at + length + signal] = end;
    }
    if (measures != null) {
      measure(sequence, at, right, 0, measures);
    }
  }

  @Override
  public void backward(double[] sequence, int at, double @Nullable [] measures) {
    for (int signal = 0; signal < size; signal++) {
      double end = sequence[at + length + signal];
      for (int i = 0; i < terms; i++) {
        sequence[at + signal * terms + i] += Legendre.atEnd(i) * end;
      }
    }
    Arrays.fill(right, 0, length, 0);
    BlockProducts.addTransposed(inverse, length, length, sequence, at, right, 0);
    for (int signal = 0; signal < size; signal++) {
      double start = 0;
      for (int i = 0; i < terms; i++) {
        start += Legendre.atStart(i) * right[signal * terms + i];
      }
      sequence[at - size + signal] += equations.isIntegrated(signal) ? start : 0;
    }
    for (int k = 0, first = 3 * size; k < inputs.size(); first += inputs.get(k++).measures()) {
      inputs.get(k).backward(sequence, at, right);
      if (measures != null) {
        inputs.get(k).measureAdjoint(right, measures, first);
      }
    }
    if (measures != null) {
      measure(right, 0, sequence, at, measures);
    }
  }

  private void measure(double[] coefficients, int at, double[] given, int from, double[] measures) {
    for (int signal = 0; signal < size; signal++) {
      int end = at + (signal + 1) * terms;
      measures[signal] = BlockProducts.length(coefficients, end - terms, end);
      measures[size + signal] = BlockProducts.length(coefficients, end - 2, end);
      measures[2 * size + signal] =
          BlockProducts.length(given, from + signal * terms, from + (signal + 1) * terms);
    }
  }

  @Override
  public double truncation(double[] solution, double[] adjoint) {
    double sum = cancellation(solution, adjoint);
    for (int signal = size; signal < 2 * size; signal++) {
      sum += TAIL_PER_TERM * terms * adjoint[signal] * solution[signal];
    }
    for (Multiplication entry : present) {
      sum +=
          TAIL_PER_ENTRY
              * adjoint[size + entry.row()]
              * entry.size()
              * solution[size + entry.column()];
    }
    for (int k = 0, first = 3 * size; k < inputs.size(); first += inputs.get(k++).measures()) {
      sum += terms * inputs.get(k).truncation(solution, first, adjoint);
    }
    return sum;
  }

  @Override
  public double cancellation(double[] solution, double[] adjoint) {
    double sum = 0;
    for (int k = 0; k < gains.length; k++) {
      sum += adjoint[2 * size + k / size] * gains[k] * solution[2 * size + k % size];
    }
    // Without cancellation the sum is about this, which the rounding of the equations covers.
    return Math.max(0, ROUNDING * sum - size * terms * ownRounding(solution, adjoint));
  }

  private double ownRounding(double[] solution, double[] adjoint) {
    double sum = 0;
    for (int signal = 0; signal < size; signal++) {
      sum += 4 * ROUNDING * terms * adjoint[signal] * solution[signal];
    }
    return sum;
  }

  @Override
  public double rounding(double[] solution, double[] adjoint) {
    double sum = ownRounding(solution, adjoint);
    for (Multiplication entry : present) {
      sum += adjoint[entry.row()] * entry.error() * solution[entry.column()];
    }
    for (int k = 0, first = 3 * size; k < inputs.size(); first += inputs.get(k++).measures()) {
      sum += inputs.get(k).rounding(solution, first, adjoint);
    }
    return sum;
  }
}
