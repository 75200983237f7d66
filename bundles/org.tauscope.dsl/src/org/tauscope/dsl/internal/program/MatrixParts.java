package org.tauscope.dsl.internal.program;

import java.util.Arrays;
import java.util.List;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.system.Matrix;

/** Records matrices. The caller has checked that their sizes fit. */
public final class MatrixParts {
  private static final int[] NO_SLOTS = {};

  private final Recorder recorder;

  /** Creates the matrices of one tape. */
  public MatrixParts(Recorder recorder) {
    this.recorder = recorder;
  }

  /** Returns a matrix that never changes. */
  public Part<Matrix> constant(Matrix matrix) {
    return recorder.part(NO_SLOTS, List.of(), frame -> matrix);
  }

  /** Returns the matrix of some slots, row after row. */
  public Part<Matrix> of(int rows, int columns, int... slots) {
    return recorder.part(
        slots,
        List.of(),
        frame -> {
          double[] entries = new double[slots.length];
          for (int i = 0; i < slots.length; i++) {
            entries[i] = frame.numbers()[slots[i]];
          }
          return Matrix.of(rows, columns, entries);
        });
  }

  /** Returns the rotation by the angle in a slot. */
  public Part<Matrix> rotation(int angle) {
    return recorder.part(
        new int[] {angle}, List.of(), frame -> Matrix.rotation(frame.numbers()[angle]));
  }

  /** Returns the transpose. */
  public Part<Matrix> transpose(Part<Matrix> a) {
    return recorder.part(NO_SLOTS, List.of(a), frame -> frame.get(a).transpose());
  }

  /** Returns the square matrix with a vector on its diagonal. */
  public Part<Matrix> diagonal(Part<Matrix> vector) {
    return recorder.part(
        NO_SLOTS, List.of(vector), frame -> Matrix.diagonal(frame.get(vector).toArray()));
  }

  /** Returns the matrix product. */
  public Part<Matrix> product(Part<Matrix> a, Part<Matrix> b) {
    return recorder.part(NO_SLOTS, List.of(a, b), frame -> frame.get(a).times(frame.get(b)));
  }

  /** Returns an operation applied to the entries of two matrices of one size. */
  public Part<Matrix> entrywise(Op op, Part<Matrix> a, Part<Matrix> b) {
    return recorder.part(
        NO_SLOTS,
        List.of(a, b),
        frame -> {
          double[] entries = frame.get(a).toArray();
          double[] others = frame.get(b).toArray();
          Arrays.setAll(entries, i -> op.apply(entries[i], others[i]));
          return Matrix.of(frame.get(a).rows(), frame.get(a).columns(), entries);
        });
  }

  /** Returns an operation applied to each entry and the number in a slot. */
  public Part<Matrix> entrywise(Op op, Part<Matrix> a, int slot) {
    return recorder.part(
        new int[] {slot},
        List.of(a),
        frame -> {
          double[] entries = frame.get(a).toArray();
          Arrays.setAll(entries, i -> op.apply(entries[i], frame.numbers()[slot]));
          return Matrix.of(frame.get(a).rows(), frame.get(a).columns(), entries);
        });
  }

  /** Returns the matrix that some blocks fill, from left to right and then from top to bottom. */
  public Part<Matrix> blocks(int rows, int columns, List<Part<Matrix>> blocks) {
    return recorder.part(
        NO_SLOTS,
        blocks,
        frame -> {
          double[] entries = new double[rows * columns];
          int top = 0;
          int left = 0;
          for (Part<Matrix> part : blocks) {
            Matrix block = frame.get(part);
            for (int i = 0; i < block.rows(); i++) {
              for (int j = 0; j < block.columns(); j++) {
                entries[(top + i) * columns + left + j] = block.get(i, j);
              }
            }
            left = (left + block.columns()) % columns;
            top += left == 0 ? block.rows() : 0;
          }
          return Matrix.of(rows, columns, entries);
        });
  }

  /** Returns the same matrix, or no system if an entry is not finite. */
  public Part<Matrix> finite(Part<Matrix> a, String role) {
    return recorder.part(
        NO_SLOTS,
        List.of(a),
        frame -> {
          if (!frame.get(a).isFinite()) {
            throw new InvalidSystemException(role + " has an entry that is not a finite number");
          }
          return frame.get(a);
        });
  }

  /** Returns a guard that gives no system once a slot that set a size has another value. */
  public Part<Double> sizeGuard(int slot, double size) {
    return recorder.part(
        new int[] {slot},
        List.of(),
        frame -> {
          if (frame.numbers()[slot] != size) {
            throw new InvalidSystemException("a matrix's size or power cannot change in a sweep");
          }
          return size;
        });
  }
}
