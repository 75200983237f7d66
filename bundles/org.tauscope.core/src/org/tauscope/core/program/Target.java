package org.tauscope.core.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.system.Matrix;

/**
 * The solution at which a plant's equations are linearised, as slots of a tape.
 *
 * @param guess the states near which it lies
 * @param trivial how many roots lie at zero, beside that of a rotation
 * @param rotation null for an equilibrium
 */
public record Target(int[] guess, int trivial, @Nullable Rotation rotation) {
  /**
   * What a rotating solution needs beside the states.
   *
   * @param turning the index of each complex state's real part, which its imaginary part follows
   * @param frequency the slot of its guess
   * @param lines the controller, whose force need not vanish on it
   */
  public record Rotation(List<Integer> turning, int frequency, List<FixedLine> lines) {}

  /** The slots of a line with a fixed delay, and with neither memory nor a filter. */
  public record FixedLine(int gain, Part<Matrix> coupling, int delay, int latency) {}
}
