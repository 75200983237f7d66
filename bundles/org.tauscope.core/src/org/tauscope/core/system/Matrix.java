package org.tauscope.core.system;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable real matrix. Rows and columns count from 0. One that is large and mostly zero can be
 * stored sparsely, which shows only in time and memory.
 */
public final class Matrix {
  /** Receives an entry. */
  @FunctionalInterface
  public interface EntryConsumer {
    /** Takes the entry in a row and a column. */
    void accept(int row, int column, double value);
  }

  /** Up to so many entries, dense storage is the faster one however many are zero. */
  private static final int SMALL = 1024;

  private final int rows;
  private final int columns;
  private final double[] entries;

  /** For each stored entry, row * columns + column, ascending; null if all are stored. */
  private final long @Nullable [] places;

  private Matrix(int rows, int columns, double[] entries) {
    this(rows, columns, entries, null);
  }

  private Matrix(int rows, int columns, double[] entries, long @Nullable [] places) {
    if (rows < 1 || columns < 1 || (places == null && entries.length != (long) rows * columns)) {
      throw new IllegalArgumentException(
          entries.length + " entries do not fill a " + rows + "×" + columns + " matrix");
    }
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
    this.places = places;
  }

  /**
   * Returns the matrix with some entries, in any order, and zero elsewhere. Entries in one place
   * are added. Time and memory grow with the number of entries.
   */
  public static Matrix sparse(
      int rows, int columns, int[] rowIndices, int[] columnIndices, double[] values) {
    long[] given = new long[values.length];
    for (int k = 0; k < given.length; k++) {
      given[k] =
          (long) Objects.checkIndex(rowIndices[k], rows) * columns
              + Objects.checkIndex(columnIndices[k], columns);
    }
    boolean dense = (long) rows * columns <= Math.max(SMALL, 4L * values.length);
    long[] places = dense ? null : Arrays.stream(given).sorted().distinct().toArray();
    double[] entries = new double[places == null ? rows * columns : places.length];
    for (int k = 0; k < given.length; k++) {
      entries[places == null ? (int) given[k] : Arrays.binarySearch(places, given[k])] += values[k];
    }
    return new Matrix(rows, columns, entries, places);
  }

  private static Matrix collected(int rows, int columns, Consumer<EntryConsumer> source) {
    IntStream.Builder rowIndices = IntStream.builder();
    IntStream.Builder columnIndices = IntStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    source.accept(
        (row, column, value) -> {
          rowIndices.add(row);
          columnIndices.add(column);
          values.add(value);
        });
    return sparse(
        rows,
        columns,
        rowIndices.build().toArray(),
        columnIndices.build().toArray(),
        values.build().toArray());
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
    if ((long) n * n > SMALL) {
      int[] indices = IntStream.range(0, n).toArray();
      return sparse(n, n, indices, indices, diagonal);
    }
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
    if (places == null) {
      return entries[row * columns + column];
    }
    int at = Arrays.binarySearch(places, (long) Objects.checkIndex(row, rows) * columns + column);
    return at < 0 ? 0 : entries[at];
  }

  /** Hands over each entry that is not zero, row after row. */
  public void forEachNonzero(EntryConsumer consumer) {
    for (int k = 0; k < entries.length; k++) {
      if (entries[k] != 0) {
        long place = places == null ? k : places[k];
        consumer.accept((int) (place / columns), (int) (place % columns), entries[k]);
      }
    }
  }

  /** Returns a copy of the entries, row after row. */
  public double[] toArray() {
    if (places == null) {
      return entries.clone();
    }
    double[] all = new double[Math.multiplyExact(rows, columns)];
    for (int k = 0; k < entries.length; k++) {
      all[(int) places[k]] = entries[k];
    }
    return all;
  }

  /** Returns a copy of the rows. */
  public double[][] toRows() {
    double[] all = places == null ? entries : toArray();
    double[][] copy = new double[rows][];
    Arrays.setAll(copy, i -> Arrays.copyOfRange(all, i * columns, (i + 1) * columns));
    return copy;
  }

  /** Returns so many rows and columns, from the entry in a first row and column on. */
  public Matrix block(int firstRow, int firstColumn, int height, int width) {
    Objects.checkFromIndexSize(firstRow, height, rows);
    Objects.checkFromIndexSize(firstColumn, width, columns);
    if (height == rows && width == columns) {
      return this;
    }
    return collected(
        height,
        width,
        block ->
            forEachNonzero(
                (row, column, value) -> {
                  int i = row - firstRow;
                  int j = column - firstColumn;
                  if (i >= 0 && i < height && j >= 0 && j < width) {
                    block.accept(i, j, value);
                  }
                }));
  }

  /** Returns whether all entries are zero. */
  public boolean isZero() {
    return nonzeros() == 0;
  }

  /** Returns whether it is the identity. */
  public boolean isIdentity() {
    boolean ones = rows == columns;
    for (int i = 0; ones && i < rows; i++) {
      ones = get(i, i) == 1;
    }
    return ones && nonzeros() == rows;
  }

  private int nonzeros() {
    int count = 0;
    for (double entry : entries) {
      count += entry == 0 ? 0 : 1;
    }
    return count;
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
    if (places != null || other.places != null) {
      return collected(
          rows,
          columns,
          sum -> {
            forEachNonzero(sum);
            other.forEachNonzero(sum);
          });
    }
    double[] sum = new double[entries.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = entries[i] + other.entries[i];
    }
    return new Matrix(rows, columns, sum);
  }

  /** Returns this matrix scaled by a number. */
  public Matrix times(double factor) {
    if (places != null && !Double.isFinite(factor)) {
      return new Matrix(rows, columns, toArray()).times(factor);
    }
    double[] scaled = new double[entries.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = factor * entries[i];
    }
    return new Matrix(rows, columns, scaled, places);
  }

  /** Returns the product with a matrix that has as many rows as this one has columns. */
  public Matrix times(Matrix other) {
    if (columns != other.rows) {
      throw new IllegalArgumentException("cannot multiply matrices whose sizes do not chain");
    }
    if ((places != null || other.places != null) && isFinite() && other.isFinite()) {
      return collected(
          rows,
          other.columns,
          product ->
              forEachNonzero(
                  (i, k, a) -> other.forRow(k, (row, j, b) -> product.accept(i, j, a * b))));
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

  private void forRow(int row, EntryConsumer consumer) {
    long first = (long) row * columns;
    int found = places == null ? (int) first : Arrays.binarySearch(places, first);
    for (int k = found < 0 ? -found - 1 : found; k < entries.length; k++) {
      long column = (places == null ? k : places[k]) - first;
      if (column >= columns) {
        return;
      }
      consumer.accept(row, (int) column, entries[k]);
    }
  }

  /** Returns the transpose. */
  public Matrix transpose() {
    if (places != null) {
      return collected(
          columns, rows, to -> forEachNonzero((i, j, value) -> to.accept(j, i, value)));
    }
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
    if (this == other) {
      return true;
    }
    if (!(other instanceof Matrix that) || rows != that.rows || columns != that.columns) {
      return false;
    }
    if (Arrays.equals(places, that.places)) {
      return Arrays.equals(entries, that.entries);
    }
    return holdsAllOf(that) && that.holdsAllOf(this);
  }

  private boolean holdsAllOf(Matrix other) {
    for (int k = 0; k < other.entries.length; k++) {
      long place = other.places == null ? k : other.places[k];
      double own = get((int) (place / columns), (int) (place % columns));
      if (Double.compare(own, other.entries[k]) != 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = 31 * rows + columns;
    for (double entry : entries) {
      hash = entry == 0 ? hash : 31 * hash + Double.hashCode(entry);
    }
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.deepToString(toRows());
  }
}
