package org.tauscope.numerics.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The outer product of a column and a row. */
public final class RankOne {
  private static final double CANCELLED = 8 * Math.ulp(1.0);

  private final double[] column;
  private final double[] row;

  private RankOne(double[] column, double[] row) {
    this.column = column;
    this.row = row;
  }

  /**
   * Writes a matrix as a sum of as few outer products as its rank, by elimination with complete
   * pivoting, and overwrites it. An entry counts as zero only where it cancels to rounding, so the
   * rank does not depend on the units of the states, as one taken from singular values would.
   */
  public static List<RankOne> split(double[][] matrix) {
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
      if (parts.size() == matrix.length || !(Math.abs(matrix[pivotRow][pivotColumn]) > 0)) {
        return parts;
      }
      parts.add(eliminate(matrix, pivotRow, pivotColumn));
    }
  }

  /** Returns the column itself, not a copy. Its largest entry is 1. */
  public double[] column() {
    return column;
  }

  /** Returns the row itself, not a copy. */
  public double[] row() {
    return row;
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
