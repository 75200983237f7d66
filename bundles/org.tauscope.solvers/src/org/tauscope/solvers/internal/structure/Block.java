package org.tauscope.solvers.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.linear.Balancing;
import org.tauscope.numerics.linear.NewtonBalancing;
import org.tauscope.numerics.linear.StrongComponents;
import org.tauscope.solvers.internal.factor.Channel;

/** States that all act on one another, with the matrices cut down to them and balanced. */
final class Block {
  /** A shorter chain is never left far from balance by Osborne's method. */
  private static final int SHORTEST_CHAIN = 5;

  final int size;
  final double[][] instantaneous;
  final double[][][] matrices;

  /**
   * The characteristic matrix's channel for each matrix; those that do not touch the block are left
   * out.
   */
  final int[] channelIndices;

  private Block(CharacteristicMatrix delta, int[] states) {
    size = states.length;
    instantaneous = cut(delta.instantaneous, states);
    double[][][] kept = new double[delta.matrices.length][][];
    int[] indices = new int[kept.length];
    int count = 0;
    for (int k = 0; k < kept.length; k++) {
      kept[count] = cut(delta.matrices[k], states);
      indices[count] = k;
      count += isZero(kept[count]) ? 0 : 1;
    }
    matrices = Arrays.copyOf(kept, count);
    channelIndices = Arrays.copyOf(indices, count);
    if (size > 1) {
      balance(delta.channels);
    }
  }

  /**
   * Returns the diagonal blocks of the finest block-triangular form that reordering the states
   * reaches. The determinant is the product of theirs.
   */
  static List<Block> of(CharacteristicMatrix delta) {
    int n = delta.instantaneous.rows();
    int[] firsts =
        StrongComponents.of(
            n,
            edges -> {
              delta.instantaneous.forEachNonzero((i, j, value) -> edges.accept(i, j));
              for (Matrix matrix : delta.matrices) {
                matrix.forEachNonzero((i, j, value) -> edges.accept(i, j));
              }
            });
    List<Block> blocks = new ArrayList<>();
    int[] states = new int[n];
    for (int i = 0; i < n; i++) {
      int count = 0;
      for (int j = i; j < n; j++) {
        if (firsts[j] == i) {
          states[count++] = j;
        }
      }
      if (count > 0) {
        blocks.add(new Block(delta, Arrays.copyOf(states, count)));
      }
    }
    return blocks;
  }

  /** Returns A, then each M_k. */
  double[][][] all() {
    double[][][] all = new double[matrices.length + 1][][];
    all[0] = instantaneous;
    System.arraycopy(matrices, 0, all, 1, matrices.length);
    return all;
  }

  /** Returns whether most states act on most others, so that a change of basis fills in little. */
  boolean isFull() {
    int linked = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        boolean acts = instantaneous[i][j] != 0;
        for (double[][] matrix : matrices) {
          acts |= matrix[i][j] != 0;
        }
        linked += acts ? 1 : 0;
      }
    }
    return 4 * linked > 3 * size * size;
  }

  private void balance(Channel[] channels) {
    double[][] sizes = new double[size][size];
    for (int k = -1; k < matrices.length; k++) {
      double[][] matrix = k < 0 ? instantaneous : matrices[k];
      double gain = k < 0 ? 1 : channels[channelIndices[k]].gain();
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          sizes[i][j] += Math.abs(gain * matrix[i][j]);
        }
      }
    }
    if (size < SHORTEST_CHAIN) {
      double[] scales = Balancing.scales(sizes, 0);
      for (double[][] matrix : all()) {
        Balancing.apply(scales, matrix);
      }
    } else {
      int[] exponents = NewtonBalancing.exponents(sizes);
      for (double[][] matrix : all()) {
        NewtonBalancing.apply(exponents, matrix);
      }
    }
  }

  private static double[][] cut(Matrix matrix, int[] states) {
    double[][] part = new double[states.length][];
    for (int i = 0; i < states.length; i++) {
      part[i] = new double[states.length];
      for (int j = 0; j < states.length; j++) {
        part[i][j] = matrix.get(states[i], states[j]);
      }
    }
    return part;
  }

  private static boolean isZero(double[][] matrix) {
    for (double[] row : matrix) {
      for (double entry : row) {
        if (entry != 0) {
          return false;
        }
      }
    }
    return true;
  }
}
