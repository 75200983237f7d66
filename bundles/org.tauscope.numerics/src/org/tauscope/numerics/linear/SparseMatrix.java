package org.tauscope.numerics.linear;

import java.util.Objects;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.mult.MatrixVectorMult_DSCC;

/** An immutable real square matrix that stores only the entries given, in EJML's columns. */
public final class SparseMatrix {
  /** Collects entries in any order. */
  public static final class Builder {
    private final DMatrixSparseTriplet entries;

    private Builder(int size) {
      entries = new DMatrixSparseTriplet(size, size, size);
    }

    /** Adds a value to an entry. */
    public Builder add(int row, int column, double value) {
      Objects.checkIndex(row, entries.numRows);
      Objects.checkIndex(column, entries.numCols);
      entries.addItem(row, column, value);
      return this;
    }

    /** Returns the matrix of the entries so far. */
    public SparseMatrix build() {
      DMatrixSparseCSC columns = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
      CommonOps_DSCC.duplicatesAdd(columns, null);
      return new SparseMatrix(columns);
    }
  }

  final DMatrixSparseCSC columns;

  private SparseMatrix(DMatrixSparseCSC columns) {
    this.columns = columns;
  }

  /** Starts from the zero matrix with this many rows. */
  public static Builder builder(int size) {
    return new Builder(size);
  }

  /** Returns the number of rows. */
  public int size() {
    return columns.numRows;
  }

  /** Multiplies a vector, into another array. */
  public void times(double[] vector, double[] product) {
    MatrixVectorMult_DSCC.mult(columns, vector, 0, product, 0);
  }

  /** Adds a multiple of each entry (i, j) to the entry (2i + row, 2j + column) of a builder. */
  void interleave(Builder target, int row, int column, double factor) {
    for (int j = 0; j < size(); j++) {
      for (int k = columns.col_idx[j]; k < columns.col_idx[j + 1]; k++) {
        target.add(2 * columns.nz_rows[k] + row, 2 * j + column, factor * columns.nz_values[k]);
      }
    }
  }
}
