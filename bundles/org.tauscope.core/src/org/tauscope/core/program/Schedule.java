package org.tauscope.core.program;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Tape;

/**
 * The work that keeps some outputs up to date while some inputs change. Each slot and part has a
 * mask of the inputs that it depends on, and is computed only when one of those changed. Immutable.
 */
final class Schedule {
  /** Set in every mask; a run with it computes everything. */
  static final long FIRST = 1L << 63;

  private final Tape tape;
  private final long[] masks;
  private final int[] allSlots;
  private final int[] movingSlots;
  private final Part<?>[] parts;
  private final long[] partMasks;

  /**
   * Plans the work.
   *
   * @param inputs the bits of each slot that is set from outside; none if it is set only once
   * @param slots the numbers that are wanted
   * @param roots the parts that are wanted
   */
  Schedule(Tape tape, Map<Integer, Long> inputs, int[] slots, List<? extends Part<?>> roots) {
    this.tape = tape;
    parts = inOrder(roots);
    masks = new long[tape.size()];
    BitSet cut = new BitSet();
    inputs.forEach(
        (slot, bits) -> {
          cut.set(slot);
          masks[slot] = bits;
        });
    int[] read = Tape.join(Arrays.stream(parts).map(Part::slots).toArray(int[][]::new));
    allSlots =
        tape.sources(Tape.join(slots, read), cut).stream()
            .filter(slot -> tape.op(slot) != Op.LEAF && !cut.get(slot))
            .toArray();
    for (int slot : allSlots) {
      masks[slot] = masks[tape.left(slot)] | masks[tape.right(slot)];
    }
    movingSlots = Arrays.stream(allSlots).filter(slot -> masks[slot] != 0).toArray();
    partMasks = new long[parts.length];
    for (int i = 0; i < parts.length; i++) {
      partMasks[i] = maskOf(parts[i].slots());
      for (Part<?> input : parts[i].inputs()) {
        partMasks[i] |= maskOf(input);
      }
    }
  }

  /** Returns the bit of a free parameter. The last may be shared, and leaves one bit spare. */
  static long bit(int parameter) {
    return 1L << Math.min(parameter, 61);
  }

  private static Part<?>[] inOrder(List<? extends Part<?>> roots) {
    Map<Integer, Part<?>> found = new TreeMap<>();
    Deque<Part<?>> waiting = new ArrayDeque<>(roots);
    while (!waiting.isEmpty()) {
      Part<?> part = waiting.pop();
      if (found.put(part.index(), part) == null) {
        waiting.addAll(part.inputs());
      }
    }
    return found.values().toArray(new Part<?>[0]);
  }

  /** Returns the bits of the inputs on which some planned slots depend. */
  long maskOf(int... slots) {
    long mask = FIRST;
    for (int slot : slots) {
      mask |= masks[slot];
    }
    return mask;
  }

  /** Returns the bits of the inputs on which a planned part depends. */
  long maskOf(Part<?> part) {
    return partMasks[Arrays.binarySearch(parts, part, Comparator.comparingInt(Part::index))];
  }

  /** Computes the slots that depend on the changed inputs. */
  void runSlots(Frame frame, long changed) {
    double[] numbers = frame.numbers();
    for (int slot : (changed & FIRST) != 0 ? allSlots : movingSlots) {
      if (((masks[slot] | FIRST) & changed) != 0) {
        numbers[slot] = tape.op(slot).apply(numbers[tape.left(slot)], numbers[tape.right(slot)]);
      }
    }
  }

  /** Makes the parts that depend on the changed inputs, once the slots are up to date. */
  void runParts(Frame frame, long changed) {
    for (int i = 0; i < parts.length; i++) {
      if ((partMasks[i] & changed) != 0) {
        frame.make(parts[i]);
      }
    }
  }

  /** Computes the slots and then the parts that depend on the changed inputs. */
  void run(Frame frame, long changed) {
    runSlots(frame, changed);
    runParts(frame, changed);
  }
}
