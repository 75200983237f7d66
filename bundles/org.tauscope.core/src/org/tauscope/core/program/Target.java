package org.tauscope.core.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.registry.Contributions;
import org.tauscope.core.system.Matrix;

/**
 * The solution at which a plant's equations are linearised, as slots of a tape.
 *
 * @param guess the states near which it lies
 * @param trivial how many roots lie at zero, beside that of a rotation
 * @param rotation null unless it is a rotating solution
 * @param orbit null unless it is an orbit
 */
public record Target(int[] guess, int trivial, @Nullable Rotation rotation, @Nullable Orbit orbit) {
  /** Creates an equilibrium or a rotating solution. */
  public Target(int[] guess, int trivial, @Nullable Rotation rotation) {
    this(guess, trivial, rotation, null);
  }

  /**
   * What an orbit needs.
   *
   * @param guess each state and then the period, with NaN for what is not given
   * @param period the input through which lines read the orbit's period
   * @param contributions hold the simulation from which it is sought
   */
  public record Orbit(int[] guess, int period, Contributions contributions) {}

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
