package org.tauscope.core.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.tauscope.core.internal.derived.DelayChecks;
import org.tauscope.core.kernel.Arguments;
import org.tauscope.core.kernel.Delay;

/**
 * Whether a kernel's delay keeps the promises on which every verdict rests.
 *
 * @param checks in a fixed order: arguments, causality, weight, transform, derivative, bounds and,
 *     for a modulated delay, waveform; only the first if it fails
 */
public record Conformance(List<Check> checks) {
  /**
   * The outcome of one check.
   *
   * @param name one word
   * @param passed whether the promise is kept
   * @param detail what was seen; after a failure, where and by how much
   */
  public record Check(String name, boolean passed, String detail) {}

  /** Copies the list. */
  public Conformance {
    checks = List.copyOf(checks);
  }

  /** Checks a contributed kernel at the example values of its parameters. */
  public static Conformance of(KernelEntry kernel) {
    Arguments examples =
        new Arguments(
            kernel.parameters().stream().map(KernelEntry.Parameter::name).toList(),
            kernel.parameters().stream().mapToDouble(KernelEntry.Parameter::example).toArray());
    return of(() -> kernel.contribution().get().delay(examples));
  }

  /** Checks the delay that some code makes. What that code throws becomes a failed check. */
  public static Conformance of(Supplier<Delay> source) {
    List<Check> checks = new ArrayList<>();
    Delay delay;
    try {
      delay = source.get();
      checks.add(new Check("arguments", true, "they give a " + DelayChecks.describe(delay)));
    } catch (RuntimeException | LinkageError fault) {
      return new Conformance(List.of(new Check("arguments", false, DelayChecks.describe(fault))));
    }
    DelayChecks subject = new DelayChecks(delay);
    checks.add(run("causality", subject::causality));
    checks.add(run("weight", subject::weight));
    checks.add(run("transform", subject::transform));
    checks.add(run("derivative", subject::derivative));
    checks.add(run("bounds", subject::bounds));
    if (delay.modulation() != null) {
      checks.add(run("waveform", subject::waveform));
    }
    return new Conformance(checks);
  }

  /** Returns whether every check passed. */
  public boolean passed() {
    return checks.stream().allMatch(Check::passed);
  }

  private static Check run(String name, Supplier<String> check) {
    try {
      return new Check(name, true, check.get());
    } catch (RuntimeException | LinkageError fault) {
      return new Check(name, false, DelayChecks.describe(fault));
    }
  }
}
