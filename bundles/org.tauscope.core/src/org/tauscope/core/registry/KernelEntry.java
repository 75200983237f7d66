package org.tauscope.core.registry;

import java.util.List;
import java.util.OptionalDouble;
import org.tauscope.core.kernel.DelayKernel;

/**
 * A contributed delay kernel.
 *
 * @param contribution its name and instance
 * @param formula the delay or its distribution, as plain text
 * @param parameters in the order of positional arguments
 */
public record KernelEntry(
    Contribution<DelayKernel> contribution, String formula, List<Parameter> parameters) {
  /** Copies the list. */
  public KernelEntry {
    parameters = List.copyOf(parameters);
  }

  /**
   * One parameter of a kernel.
   *
   * @param name its name as an argument
   * @param description what it means
   * @param fallback its value if the spec gives none; empty if it is required
   * @param example a valid value, for completion and the conformance check
   */
  public record Parameter(
      String name, String description, OptionalDouble fallback, double example) {}
}
