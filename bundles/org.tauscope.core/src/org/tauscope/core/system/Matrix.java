package org.tauscope.core.system;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable real matrix. Rows and columns count from 0. */
public final class Matrix {
  private final int rows;
  private final int columns;
  private final double[] entries;

  private Matrix(int rows, int columns, double[] entries) {
    if (rows < 1 || columns < 1 || entries.length != rows * columns) {
      throw new IllegalArgumentException(
          entries.length + " entries do not fill a " + rows + "×" + columns + " matrix");
    }
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
  }

  /** Returns the matrix with these entries, row after row. */
  public static Matrix of(int rows, int columns, double... entries) {
    return new Matrix(rows, columns, entries.clone());
  }

  /** Returns the matrix with these rows, which must be equally long. */
  public static Matrix ofRows(double[]... rows) {
    int columns = rows[0].length;
    double[] entries = new double[rows.length * columns];
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != columns) {
        throw new IllegalArgumentException("row " + i + " differs in length from row 0");
      }
      System.arraycopy(rows[i], 0, entries, i * columns, columns);
    }
    return new Matrix(rows.length, columns, entries);
  }

  /** Returns the square matrix with these entries on its diagonal. */
  public static Matrix diagonal(double... diagonal) {
    int n = diagonal.length;
    double[] entries = new double[n * n];
    for (int i = 0; i < n; i++) {
      entries[i * n + i] = diagonal[i];
    }
    return new Matrix(n, n, entries);
  }

  /** Returns the n×n identity. */
  public static Matrix identity(int n) {
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    return diagonal(ones);
  }

  /** Returns [cos, -sin; sin, cos] of the angle. */
  public static Matrix rotation(double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Matrix(2, 2, new double[] {cos, -sin, sin, cos});
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /** Returns one entry. */
  public double get(int row, int column) {
    return entries[row * columns + column];
  }

  /** Returns a copy of the entries, row after row. */
  public double[] toArray() {
    return entries.clone();
  }

  /** Returns a copy of the rows. */
  public double[][] toRows() {
    double[][] copy = new double[rows][];
    Arrays.setAll(copy, i -> Arrays.copyOfRange(entries, i * columns, (i + 1) * columns));
    return copy;
  }

  /** Returns whether no entry is infinite or NaN. */
  public boolean isFinite() {
    for (double entry : entries) {
      if (!Double.isFinite(entry)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the sum with a matrix of the same size. */
  public Matrix plus(Matrix other) {
    if (rows != other.rows || columns != other.columns) {
      throw new IllegalArgumentException("cannot add matrices of different sizes");
    }
    double[] sum = new double[entries.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = entries[i] + other.entries[i];
    }
    return new Matrix(rows, columns, sum);
  }

  /** Returns this matrix scaled by a number. */
  public Matrix times(double factor) {
    double[] scaled = new double[entries.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = factor * entries[i];
    }
    return new Matrix(rows, columns, scaled);
  }

  /** Returns the product with a matrix that has as many rows as this one has columns. */
  public Matrix times(Matrix other) {
    if (columns != other.rows) {
      throw new IllegalArgumentException("cannot multiply matrices whose sizes do not chain");
    }
    double[] product = new double[rows * other.columns];
    for (int i = 0; i < rows; i++) {
      for (int k = 0; k < columns; k++) {
        for (int j = 0; j < other.columns; j++) {
          product[i * other.columns + j] += get(i, k) * other.get(k, j);
        }
      }
    }
    return new Matrix(rows, other.columns, product);
  }

  /** Returns the transpose. */
  public Matrix transpose() {
    double[] turned = new double[entries.length];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        turned[j * rows + i] = get(i, j);
      }
    }
    return new Matrix(columns, rows, turned);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Matrix that
            && rows == that.rows
            && Arrays.equals(entries, that.entries));
  }

  @Override
  public int hashCode() {
    return 31 * rows + Arrays.hashCode(entries);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(toRows());
  }
}
