package org.tauscope.solvers.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tauscope.core.system.Matrix;

/** States that all act on one another, with the matrices cut down to them and balanced. */
final class Block {
  private static final int BALANCING_PASSES = 60;

  final int size;
  final double[][] instantaneous;
  final double[][][] matrices;

  /** The pencil's channel for each matrix; those that do not touch the block are left out. */
  final int[] channelIndices;

  private Block(Pencil pencil, int[] states) {
    size = states.length;
    instantaneous = cut(pencil.instantaneous, states);
    double[][][] kept = new double[pencil.matrices.length][][];
    int[] indices = new int[kept.length];
    int count = 0;
    for (int k = 0; k < kept.length; k++) {
      kept[count] = cut(pencil.matrices[k], states);
      indices[count] = k;
      count += isZero(kept[count]) ? 0 : 1;
    }
    matrices = Arrays.copyOf(kept, count);
    channelIndices = Arrays.copyOf(indices, count);
    boolean changed = size > 1;
    for (int pass = 0; changed && pass < BALANCING_PASSES; pass++) {
      changed = false;
      for (int i = 0; i < size; i++) {
        changed |= balance(pencil, i);
      }
    }
  }

  /**
   * Returns the diagonal blocks of the finest block-triangular form that reordering the states
   * reaches. The determinant is the product of theirs.
   */
  static List<Block> of(Pencil pencil) {
    int n = pencil.instantaneous.rows();
    BitSet[] reaches = reachability(pencil, n);
    List<Block> blocks = new ArrayList<>();
    BitSet placed = new BitSet(n);
    int[] states = new int[n];
    for (int i = 0; i < n; i = placed.nextClearBit(i)) {
      int count = 0;
      for (int j = i; j < n; j++) {
        if (j == i || (reaches[i].get(j) && reaches[j].get(i))) {
          states[count++] = j;
          placed.set(j);
        }
      }
      blocks.add(new Block(pencil, Arrays.copyOf(states, count)));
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

  private static BitSet[] reachability(Pencil pencil, int n) {
    BitSet[] reaches = new BitSet[n];
    for (int i = 0; i < n; i++) {
      reaches[i] = new BitSet(n);
      for (int j = 0; j < n; j++) {
        boolean acts = pencil.instantaneous.get(i, j) != 0;
        for (Matrix matrix : pencil.matrices) {
          acts |= matrix.get(i, j) != 0;
        }
        reaches[i].set(j, acts);
      }
    }
    for (int via = 0; via < n; via++) {
      for (BitSet from : reaches) {
        if (from.get(via)) {
          from.or(reaches[via]);
        }
      }
    }
    return reaches;
  }

  /**
   * Rescales one state by a power of two, which is exact, so that its row and column weigh alike.
   */
  private boolean balance(Pencil pencil, int i) {
    double row = 0;
    double column = 0;
    for (int k = -1; k < matrices.length; k++) {
      double[][] matrix = k < 0 ? instantaneous : matrices[k];
      double gain = k < 0 ? 1 : Math.abs(pencil.channels()[channelIndices[k]].gain());
      for (int j = 0; j < size; j++) {
        row += j == i ? 0 : gain * Math.abs(matrix[i][j]);
        column += j == i ? 0 : gain * Math.abs(matrix[j][i]);
      }
    }
    int exponent = (Math.getExponent(row) - Math.getExponent(column)) / 2;
    if (exponent == 0) {
      return false;
    }
    for (double[][] matrix : all()) {
      for (int j = 0; j < size; j++) {
        if (j != i) {
          matrix[i][j] = Math.scalb(matrix[i][j], -exponent);
          matrix[j][i] = Math.scalb(matrix[j][i], exponent);
        }
      }
    }
    return true;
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
