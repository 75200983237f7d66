package org.tauscope.core.program;

import java.util.Arrays;
import java.util.List;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Recorder;

/** Records matrices. The caller has checked that their sizes fit. */
public final class MatrixParts {
  private static final int[] NO_SLOTS = {};

  private final Parts parts;

  /** Creates the matrices of one tape. */
  public MatrixParts(Parts parts) {
    this.parts = parts;
  }

  /** Returns a matrix that never changes. */
  public Part<Matrix> constant(Matrix matrix) {
    return parts.part(NO_SLOTS, List.of(), frame -> matrix);
  }

  /** Returns the matrix of some slots, row after row. */
  public Part<Matrix> of(int rows, int columns, int... slots) {
    return parts.part(
        slots,
        List.of(),
        frame -> {
          double[] entries = new double[slots.length];
          for (int i = 0; i < slots.length; i++) {
            entries[i] = frame.numbers()[slots[i]];
          }
          return Matrix.of(rows, columns, entries);
        },
        expansion -> expansion.dense(rows, columns, slots));
  }

  /** Returns the matrix of some slots among zeros. */
  Part<Matrix> of(SlotMatrix matrix) {
    int[] slots = matrix.slots();
    int[] rows = matrix.rowIndices();
    int[] columns = matrix.columnIndices();
    return parts.part(
        slots,
        List.of(),
        frame -> {
          double[] entries = new double[slots.length];
          for (int i = 0; i < slots.length; i++) {
            entries[i] = frame.numbers()[slots[i]];
          }
          return Matrix.sparse(matrix.rows, matrix.columns, rows, columns, entries);
        },
        expansion -> matrix);
  }

  /** Writes the entries of a matrix onto the tape, and returns their slots, row after row. */
  public int[] entries(Part<Matrix> matrix) {
    Recorder recorder = parts.recorder();
    SlotMatrix entries = MatrixExpansion.inPlace(recorder).of(matrix);
    int[] slots = new int[entries.rows * entries.columns];
    Arrays.setAll(slots, k -> entries.get(recorder, k / entries.columns, k % entries.columns));
    return slots;
  }

  /** Returns the rotation by the angle in a slot. */
  public Part<Matrix> rotation(int angle) {
    return parts.part(
        new int[] {angle},
        List.of(),
        frame -> Matrix.rotation(frame.numbers()[angle]),
        expansion -> {
          int cos = expansion.recorder.apply(Op.COS, angle);
          int sin = expansion.recorder.apply(Op.SIN, angle);
          return expansion.dense(2, 2, cos, expansion.recorder.apply(Op.NEGATE, sin), sin, cos);
        });
  }

  /** Returns the transpose. */
  public Part<Matrix> transpose(Part<Matrix> a) {
    return parts.part(
        NO_SLOTS,
        List.of(a),
        frame -> frame.get(a).transpose(),
        expansion -> {
          SlotMatrix turned = new SlotMatrix(expansion.of(a).columns, expansion.of(a).rows);
          expansion.of(a).forEach((i, j, slot) -> turned.add(expansion.recorder, j, i, slot));
          return turned;
        });
  }

  /** Returns the square matrix with a vector on its diagonal. */
  public Part<Matrix> diagonal(Part<Matrix> vector) {
    return parts.part(
        NO_SLOTS,
        List.of(vector),
        frame -> Matrix.diagonal(frame.get(vector).toArray()),
        expansion -> {
          int n = expansion.of(vector).rows * expansion.of(vector).columns;
          SlotMatrix square = new SlotMatrix(n, n);
          expansion
              .of(vector)
              .forEach((i, j, slot) -> square.add(expansion.recorder, i + j, i + j, slot));
          return square;
        });
  }

  /** Returns the matrix product. */
  public Part<Matrix> product(Part<Matrix> a, Part<Matrix> b) {
    return parts.part(
        NO_SLOTS,
        List.of(a, b),
        frame -> frame.get(a).times(frame.get(b)),
        expansion -> expansion.product(expansion.of(a), expansion.of(b)));
  }

  /** Returns an operation applied to the entries of two matrices of one size. */
  public Part<Matrix> entrywise(Op op, Part<Matrix> a, Part<Matrix> b) {
    return parts.part(
        NO_SLOTS,
        List.of(a, b),
        frame -> {
          double[] entries = frame.get(a).toArray();
          double[] others = frame.get(b).toArray();
          Arrays.setAll(entries, i -> op.apply(entries[i], others[i]));
          return Matrix.of(frame.get(a).rows(), frame.get(a).columns(), entries);
        },
        expansion ->
            expansion.entrywise(
                op, expansion.of(a), (i, j) -> expansion.of(b).get(expansion.recorder, i, j)));
  }

  /** Returns an operation applied to each entry and the number in a slot. */
  public Part<Matrix> entrywise(Op op, Part<Matrix> a, int slot) {
    return parts.part(
        new int[] {slot},
        List.of(a),
        frame -> {
          double[] entries = frame.get(a).toArray();
          Arrays.setAll(entries, i -> op.apply(entries[i], frame.numbers()[slot]));
          return Matrix.of(frame.get(a).rows(), frame.get(a).columns(), entries);
        },
        expansion -> expansion.entrywise(op, expansion.of(a), (i, j) -> slot));
  }

  /** Returns the matrix that some blocks fill, from left to right and then from top to bottom. */
  public Part<Matrix> blocks(int rows, int columns, List<Part<Matrix>> blocks) {
    return parts.part(
        NO_SLOTS,
        blocks,
        frame -> {
          double[] entries = new double[rows * columns];
          int corner = 0;
          for (Part<Matrix> part : blocks) {
            Matrix block = frame.get(part);
            int first = corner;
            block.forEachNonzero((i, j, value) -> entries[first + i * columns + j] = value);
            corner = nextCorner(corner, columns, block.rows(), block.columns());
          }
          return Matrix.of(rows, columns, entries);
        },
        expansion -> {
          SlotMatrix whole = new SlotMatrix(rows, columns);
          int corner = 0;
          for (Part<Matrix> part : blocks) {
            SlotMatrix block = expansion.of(part);
            int first = corner;
            block.forEach(
                (i, j, slot) ->
                    whole.add(expansion.recorder, first / columns + i, first % columns + j, slot));
            corner = nextCorner(corner, columns, block.rows, block.columns);
          }
          return whole;
        });
  }

  /** Returns where the next block starts, as row * columns + column. */
  private static int nextCorner(int corner, int columns, int height, int width) {
    int beside = corner + width;
    return beside % columns == 0 ? beside + (height - 1) * columns : beside;
  }

  /** Returns the same matrix, or no system if an entry is not finite. */
  public Part<Matrix> finite(Part<Matrix> a, String role) {
    return parts.part(
        NO_SLOTS,
        List.of(a),
        frame -> {
          if (!frame.get(a).isFinite()) {
            throw new InvalidSystemException(role + " has an entry that is not a finite number");
          }
          return frame.get(a);
        },
        expansion -> expansion.of(a));
  }

  /** Returns a square matrix with zeros added below and to the right, up to a size. */
  public Part<Matrix> padded(Part<Matrix> a, int rows, int size) {
    if (rows == size) {
      return a;
    }
    Matrix embedding = Matrix.identity(size).block(0, 0, size, rows);
    return product(product(constant(embedding), a), constant(embedding.transpose()));
  }

  /** Returns a guard that gives no system once a slot is zero to the rounding of another. */
  public Part<Double> pivotGuard(int pivot, int size, String cause) {
    return parts.part(
        new int[] {pivot, size},
        List.of(),
        frame -> {
          if (Math.abs(frame.numbers()[pivot]) <= 1e-13 * frame.numbers()[size]) {
            throw new InvalidSystemException(cause);
          }
          return frame.numbers()[pivot];
        });
  }

  /** Returns a guard that gives no system once a slot that set a size has another value. */
  public Part<Double> sizeGuard(int slot, double size) {
    return parts.part(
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
