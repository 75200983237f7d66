package org.tauscope.core.program;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.expression.Recorder;

/** Records the parts of one program, beside the numbers on its tape. */
public final class Parts {
  private final Recorder recorder;
  private int count;

  /** Creates the parts that go with a tape. */
  public Parts(Recorder recorder) {
    this.recorder = recorder;
  }

  /** Returns what writes the tape. */
  public Recorder recorder() {
    return recorder;
  }

  /** Returns a new part that a recipe makes from some slots and other parts. */
  <T> Part<T> part(int[] slots, List<? extends Part<?>> inputs, Function<Frame, T> recipe) {
    return part(slots, inputs, recipe, null);
  }

  /** Returns a new matrix, which can also write its entries as expressions. */
  <T> Part<T> part(
      int[] slots,
      List<? extends Part<?>> inputs,
      Function<Frame, T> recipe,
      @Nullable Function<MatrixExpansion, SlotMatrix> entries) {
    int bits = 0;
    for (int slot : slots) {
      bits |= recorder.tape().variation(slot);
    }
    for (Part<?> input : inputs) {
      bits |= input.variation();
    }
    recorder.charge();
    return new Part<>(count++, bits, slots, inputs, recipe, entries);
  }
}
