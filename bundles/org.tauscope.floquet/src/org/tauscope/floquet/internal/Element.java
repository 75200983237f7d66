package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;
import org.tauscope.floquet.internal.Projection.Block;
import org.tauscope.numerics.polynomial.Legendre;

/**
 * One step of the discontinuous Galerkin method: gives the coefficients of all signals on an
 * element from those on earlier ones. Coefficients are stored signal after signal.
 */
final class Element {
  /** A delayed term on this element; its blocks reach back, since any other is part of the step. */
  private record Input(int source, Block[] blocks, Product product) {}

  private final Equations equations;
  private final int terms;
  private final int group;
  private final int length;
  private final double width;
  private final List<Input> inputs = new ArrayList<>();
  private final double[] inverse;
  private final boolean plain;

  /**
   * Builds the step.
   *
   * @param blocks for each term, its delay's blocks on this element; none without a delay
   * @param previous lends its inverse if that is the same
   */
  Element(
      Equations equations,
      Mesh mesh,
      int index,
      List<Block[]> blocks,
      @Nullable Element previous,
      Budget budget) {
    this.equations = equations;
    terms = mesh.terms();
    group = equations.size() * terms;
    length = equations.groups() * group;
    width = mesh.width(index);
    List<Product> products = new ArrayList<>();
    boolean constant = true;
    for (int k = 0; k < blocks.size(); k++) {
      Equations.Term term = equations.terms().get(k);
      double factor = equations.isIntegrated(term.target()) ? width : 1;
      products.add(new Product(term, mesh, index, factor));
      Block[] past = Arrays.stream(blocks.get(k)).filter(b -> b.back() > 0).toArray(Block[]::new);
      if (past.length > 0) {
        inputs.add(new Input(term.source(), past, products.get(k)));
      }
      constant &= !term.varies() && past.length == blocks.get(k).length;
    }
    plain = constant;
    if (plain
        && previous != null
        && previous.plain
        && Math.abs(previous.width / width - 1) < 1e-13) {
      inverse = previous.inverse;
    } else {
      budget.spend(2.0 * length * length * length);
      inverse = invert(products, blocks);
    }
  }

  private double[] invert(List<Product> products, List<Block[]> blocks) {
    double[][] columns = new double[length][length];
    double[] signal = new double[group];
    for (int k = 0; k < products.size(); k++) {
      Equations.Term term = equations.terms().get(k);
      boolean overlaps = blocks.get(k).length > 0 && blocks.get(k)[0].back() == 0;
      for (int column = 0; column < group && (overlaps || term.lookback() == null); column++) {
        Arrays.fill(signal, 0);
        int degree = column % terms;
        for (int i = 0; i < terms && overlaps; i++) {
          signal[column - degree + i] = -blocks.get(k)[0].entries()[i * terms + degree];
        }
        signal[column] -= overlaps ? 0 : 1;
        products.get(k).addTo(columns[term.source() * group + column], signal);
      }
    }
    for (int column = 0; column < length; column++) {
      int degree = column % terms;
      for (int i = 0; i < terms && equations.isIntegrated(column / group); i++) {
        columns[column][column - degree + i] += Legendre.derivative(i, degree);
      }
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(columns, false), Double.MIN_NORMAL)
            .getSolver();
    if (!solver.isNonSingular()) {
      throw new Unconfirmed("the Floquet equations are singular on the mesh; use simulate");
    }
    double[][] transposed = solver.getInverse().getData();
    double[] rows = new double[length * length];
    Arrays.setAll(rows, k -> transposed[k % length][k / length]);
    return rows;
  }

  /** Returns how many elements back the step reads. */
  int depth() {
    int depth = 1;
    for (Input input : inputs) {
      depth = Math.max(depth, input.blocks()[input.blocks().length - 1].back());
    }
    return depth;
  }

  /** Returns the multiplications in one step. */
  double work() {
    double work = (double) length * length;
    for (Input input : inputs) {
      work += (double) input.blocks().length * group * terms + input.product().work();
    }
    return work;
  }

  /** Returns how many numbers it holds that the element before it does not. */
  double numbers(@Nullable Element previous) {
    double own = previous != null && previous.inverse == inverse ? 0 : (double) length * length;
    return own + inputs.stream().mapToDouble(input -> input.product().work()).sum();
  }

  /** Writes the element's coefficients at {@code at} in a sequence, using two work arrays. */
  void step(double[] sequence, int at, double[] right, double[] delayed) {
    for (int signal = 0; signal < length; signal += terms) {
      double end = 0;
      for (int j = 0; j < terms && equations.isIntegrated(signal / group); j++) {
        end += Legendre.atEnd(j) * sequence[at - length + signal + j];
      }
      for (int i = 0; i < terms; i++) {
        right[signal + i] = Legendre.atStart(i) * end;
      }
    }
    for (Input input : inputs) {
      Arrays.fill(delayed, 0);
      for (Block block : input.blocks()) {
        int from = at - block.back() * length + input.source() * group;
        int signal = 0;
        for (; signal + terms < group; signal += 2 * terms) {
          Vectors.addTwoProducts(block.entries(), terms, sequence, from + signal, delayed, signal);
        }
        if (signal < group) {
          Vectors.addProduct(block.entries(), terms, sequence, from + signal, delayed, signal);
        }
      }
      input.product().addTo(right, delayed);
    }
    Arrays.fill(sequence, at, at + length, 0);
    Vectors.addProduct(inverse, length, right, 0, sequence, at);
  }
}
