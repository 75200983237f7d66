package org.tauscope.numerics.expression;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the formulas that are run often. Equal formulas, as at the points of a sweep, are
 * counted together and share their code. Thread-safe.
 */
final class HotFormulas {
  /** Below so many runs, the JVM would not get to optimise the code, which is then the slower. */
  private static final int HOT_RUNS = 60_000;

  /** Longer code outgrows the processor's caches and the JVM's patience. */
  private static final int MOST_OPERATIONS = 10_000;

  private static final int MOST_KEPT = 64;

  private static final class Usage {
    private int runs;
    private @Nullable Consumer<double[]> code;
  }

  /** From the least to the most recently used. */
  private static final Map<Formula, Usage> USAGES = new LinkedHashMap<>(MOST_KEPT, 0.75f, true);

  private HotFormulas() {}

  /** Notes some more runs of a formula, and returns its code once it has been compiled. */
  static synchronized @Nullable Consumer<double[]> afterRuns(Formula formula, int runs) {
    if (formula.operations() > MOST_OPERATIONS) {
      return null;
    }
    Usage usage = USAGES.computeIfAbsent(formula, any -> new Usage());
    if (USAGES.size() > MOST_KEPT) {
      USAGES.remove(USAGES.keySet().iterator().next());
    }
    if (usage.code == null) {
      usage.runs += runs;
      usage.code = usage.runs < HOT_RUNS ? null : formula.compile();
    }
    return usage.code;
  }
}
