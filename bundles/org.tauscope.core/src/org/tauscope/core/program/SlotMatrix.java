package org.tauscope.core.program;

import java.util.TreeMap;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Recorder;

/** A matrix whose entries are slots of a tape. Those that are always zero are left out. */
final class SlotMatrix {
  /** Receives an entry. */
  @FunctionalInterface
  interface SlotConsumer {
    void accept(int row, int column, int slot);
  }

  final int rows;
  final int columns;
  private final TreeMap<Long, Integer> slots = new TreeMap<>();

  SlotMatrix(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
  }

  /** Adds the number in a slot to an entry. */
  void add(Recorder recorder, int row, int column, int slot) {
    if (!recorder.isConstant(slot, 0)) {
      slots.merge((long) row * columns + column, slot, (a, b) -> recorder.apply(Op.ADD, a, b));
    }
  }

  int get(Recorder recorder, int row, int column) {
    Integer slot = slots.get((long) row * columns + column);
    return slot == null ? recorder.constant(0) : slot;
  }

  void forEach(SlotConsumer consumer) {
    slots.forEach(
        (place, slot) -> consumer.accept((int) (place / columns), (int) (place % columns), slot));
  }

  void forRow(int row, SlotConsumer consumer) {
    slots
        .subMap((long) row * columns, (row + 1L) * columns)
        .forEach((place, slot) -> consumer.accept(row, (int) (place % columns), slot));
  }

  boolean isEmpty() {
    return slots.isEmpty();
  }

  /** Returns the slots, row after row. */
  int[] slots() {
    return slots.values().stream().mapToInt(Integer::intValue).toArray();
  }

  int[] rowIndices() {
    return slots.keySet().stream().mapToInt(place -> (int) (place / columns)).toArray();
  }

  int[] columnIndices() {
    return slots.keySet().stream().mapToInt(place -> (int) (place % columns)).toArray();
  }
}
