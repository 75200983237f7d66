package org.tauscope.core.program;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.expression.Tape;

/** The values of all slots and parts at one point. One thread uses it. */
public final class Frame {
  private double[] numbers;
  private @Nullable Object[] parts;

  /** Creates a frame over the values of a tape's slots, with no part made yet. */
  public Frame(double[] numbers) {
    this(numbers, new Object[16]);
  }

  private Frame(double[] numbers, @Nullable Object[] parts) {
    this.numbers = numbers;
    this.parts = parts;
  }

  /** Returns the values by slot, to read and to set. */
  public double[] numbers() {
    return numbers;
  }

  /** Sets a slot, and returns whether that changed it. */
  boolean set(int slot, double value) {
    boolean changes =
        Double.doubleToRawLongBits(value) != Double.doubleToRawLongBits(numbers[slot]);
    numbers[slot] = value;
    return changes;
  }

  /** Returns the result of a part that has been made. */
  @SuppressWarnings("unchecked") // Only make() stores, and it stores the part's own type.
  public <T> T get(Part<T> part) {
    return (T) Objects.requireNonNull(parts[part.index()]);
  }

  /** Returns an independent frame with the same values. */
  public Frame copy() {
    return new Frame(numbers.clone(), parts.clone());
  }

  /**
   * Makes a part and the inputs that it lacks, at the compiled values of a tape that still grows.
   */
  public <T> T preview(Part<T> part, Tape tape) {
    numbers = tape.sharedValues();
    Deque<Part<?>> waiting = new ArrayDeque<>(List.of(part));
    while (!waiting.isEmpty()) {
      int before = waiting.size();
      waiting.element().inputs().stream().filter(this::lacks).forEach(waiting::push);
      if (waiting.size() == before) {
        Part<?> next = waiting.pop();
        if (lacks(next)) {
          make(next);
        }
      }
    }
    return get(part);
  }

  private boolean lacks(Part<?> part) {
    return part.index() >= parts.length || parts[part.index()] == null;
  }

  void make(Part<?> part) {
    if (part.index() >= parts.length) {
      parts = Arrays.copyOf(parts, 2 * part.index());
    }
    parts[part.index()] = part.make(this);
  }
}
