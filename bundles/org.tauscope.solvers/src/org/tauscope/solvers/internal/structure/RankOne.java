package org.tauscope.solvers.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The outer product of a column and a row. */
final class RankOne {
  private static final double CANCELLED = 8 * Math.ulp(1.0);

  final double[] column;
  final double[] row;

  private RankOne(double[] column, double[] row) {
    this.column = column;
    this.row = row;
  }

  /**
   * Writes a matrix as a sum of as few outer products as its rank, by elimination with complete
   * pivoting, and spoils it. An entry counts as zero only where it cancels to rounding, so the rank
   * does not depend on the units of the states, as one taken from singular values would.
   */
  static List<RankOne> split(double[][] matrix) {
    List<RankOne> parts = new ArrayList<>();
    while (true) {
      int pivotRow = 0;
      int pivotColumn = 0;
      for (int i = 0; i < matrix.length; i++) {
        for (int j = 0; j < matrix[i].length; j++) {
          if (Math.abs(matrix[i][j]) > Math.abs(matrix[pivotRow][pivotColumn])) {
            pivotRow = i;
            pivotColumn = j;
          }
        }
      }
      if (!(Math.abs(matrix[pivotRow][pivotColumn]) > 0) || parts.size() == matrix.length) {
        return parts;
      }
      parts.add(eliminate(matrix, pivotRow, pivotColumn));
    }
  }

  private static RankOne eliminate(double[][] matrix, int pivotRow, int pivotColumn) {
    double[] row = matrix[pivotRow].clone();
    double[] column = new double[matrix.length];
    Arrays.setAll(column, i -> matrix[i][pivotColumn] / row[pivotColumn]);
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < row.length; j++) {
        double rest = matrix[i][j] - column[i] * row[j];
        matrix[i][j] = Math.abs(rest) <= CANCELLED * Math.abs(matrix[i][j]) ? 0 : rest;
      }
    }
    return new RankOne(column, row);
  }
}
