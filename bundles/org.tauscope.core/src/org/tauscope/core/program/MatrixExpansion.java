package org.tauscope.core.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Recorder;
import org.tauscope.numerics.expression.Tape;

/**
 * Writes the entries of matrices as expressions, so that they can be differentiated and bounded
 * like any other. Matrices that do not depend on some live slots are taken from a frame as
 * constants.
 */
final class MatrixExpansion {
  final Recorder recorder;
  private final @Nullable Frame frame;
  private final BitSet live;
  private final Map<Part<?>, Boolean> moving = new HashMap<>();
  private final Map<Part<?>, SlotMatrix> expanded = new HashMap<>();

  /** Extends a copy of a tape. The frame holds all matrices that will be asked for. */
  MatrixExpansion(Tape tape, Frame frame, int... liveSlots) {
    recorder = Recorder.extending(tape);
    this.frame = frame;
    live = tape.dependents(liveSlots);
  }

  private MatrixExpansion(Recorder recorder) {
    this.recorder = recorder;
    frame = null;
    live = new BitSet();
  }

  /** Returns an expansion onto the tape that is being compiled, which holds for all values. */
  static MatrixExpansion inPlace(Recorder recorder) {
    return new MatrixExpansion(recorder);
  }

  /**
   * Returns the entries of a matrix.
   *
   * @throws Budget.ExhaustedException if they take too many operations
   */
  SlotMatrix of(Part<Matrix> part) {
    SlotMatrix known = expanded.get(part);
    if (known == null) {
      Function<MatrixExpansion, SlotMatrix> entries = part.entries();
      if (entries != null && (frame == null || moves(part, live, moving))) {
        known = entries.apply(this);
      } else {
        // Only a constant matrix cannot write its entries, and it reads no frame.
        known = constant(frame == null ? part.make(new Frame(new double[0])) : frame.get(part));
      }
      expanded.put(part, known);
    }
    return known;
  }

  /** Returns an operation applied to each entry of a matrix and the slot that its place gives. */
  SlotMatrix entrywise(Op op, SlotMatrix a, IntBinaryOperator other) {
    SlotMatrix result = new SlotMatrix(a.rows, a.columns);
    for (int i = 0; i < a.rows; i++) {
      for (int j = 0; j < a.columns; j++) {
        int left = a.get(recorder, i, j);
        int right = other.applyAsInt(i, j);
        boolean vanishes =
            recorder.isConstant(left, 0) && (op == Op.MULTIPLY || op == Op.DIVIDE)
                || recorder.isConstant(right, 0) && op == Op.MULTIPLY;
        if (!vanishes) {
          result.add(recorder, i, j, recorder.apply(op, left, right));
        }
      }
    }
    return result;
  }

  SlotMatrix product(SlotMatrix a, SlotMatrix b) {
    SlotMatrix product = new SlotMatrix(a.rows, b.columns);
    a.forEach(
        (i, k, left) ->
            b.forRow(
                k,
                (row, j, right) ->
                    product.add(recorder, i, j, recorder.apply(Op.MULTIPLY, left, right))));
    return product;
  }

  /** Returns the matrix of some slots, row after row. */
  SlotMatrix dense(int rows, int columns, int... slots) {
    SlotMatrix matrix = new SlotMatrix(rows, columns);
    for (int k = 0; k < slots.length; k++) {
      matrix.add(recorder, k / columns, k % columns, slots[k]);
    }
    return matrix;
  }

  private SlotMatrix constant(Matrix matrix) {
    SlotMatrix slots = new SlotMatrix(matrix.rows(), matrix.columns());
    matrix.forEachNonzero((i, j, value) -> slots.add(recorder, i, j, recorder.constant(value)));
    return slots;
  }

  /** Returns whether a part reads a live slot, and remembers that. */
  static boolean moves(Part<?> part, BitSet live, Map<Part<?>, Boolean> moving) {
    Boolean known = moving.get(part);
    if (known == null) {
      known =
          Arrays.stream(part.slots()).anyMatch(live::get)
              || part.inputs().stream().anyMatch(input -> moves(input, live, moving));
      moving.put(part, known);
    }
    return known;
  }
}
