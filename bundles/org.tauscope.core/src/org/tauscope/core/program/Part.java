package org.tauscope.core.program;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.expression.Varies;

/**
 * A compiled value that is no number: a matrix, a delay, a line. A {@link Frame} holds its result.
 *
 * @param <T> the type of the result
 */
public final class Part<T> {
  /** The slots of a function of one variable, and of the ends of its range. */
  record Shape(int variable, int value, int from, int to) {}

  private final int index;
  private final int variation;
  private final int[] slots;
  private final List<Part<?>> inputs;
  private final Function<Frame, T> recipe;
  private final @Nullable Function<MatrixExpansion, SlotMatrix> entries;
  private @Nullable Shape shape;

  Part(
      int index,
      int variation,
      int[] slots,
      List<? extends Part<?>> inputs,
      Function<Frame, T> recipe,
      @Nullable Function<MatrixExpansion, SlotMatrix> entries) {
    this.entries = entries;
    this.index = index;
    this.variation = variation;
    this.slots = slots;
    this.inputs = List.copyOf(inputs);
    this.recipe = recipe;
  }

  /** Returns whether it changes with any of some {@link Varies} bits. */
  public boolean varies(int bits) {
    return (variation & bits) != 0;
  }

  /** Its place in a frame, which is behind those of its inputs. */
  int index() {
    return index;
  }

  int variation() {
    return variation;
  }

  int[] slots() {
    return slots;
  }

  List<Part<?>> inputs() {
    return inputs;
  }

  /**
   * States, while compiling, the function from which the recipe derives a waveform or a density.
   */
  Part<T> derivedFrom(Shape function) {
    shape = function;
    return this;
  }

  @Nullable Shape shape() {
    return shape;
  }

  T make(Frame frame) {
    return recipe.apply(frame);
  }

  /** Returns what writes a matrix's entries as expressions; null for a constant or another kind. */
  @Nullable Function<MatrixExpansion, SlotMatrix> entries() {
    return entries;
  }
}
