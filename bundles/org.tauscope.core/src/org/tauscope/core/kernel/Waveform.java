package org.tauscope.core.kernel;

import java.util.List;

/**
 * A 2π-periodic function f that modulates a delay as mean + amplitude · f(frequency · t).
 * Implementations are immutable and thread-safe; {@code Waveforms} derives one from f alone.
 */
public interface Waveform {
  /** Returns f at any real phase; at a jump, the value just after it. */
  double value(double phase);

  /** Returns the least value of f. */
  double minimum();

  /** Returns the greatest value of f. */
  double maximum();

  /** Returns the phases in [0, 2π) where f jumps or has a kink, ascending. */
  List<Double> breakpoints();

  /** Returns how (f - minimum) / (maximum - minimum) is distributed over one period. */
  Distribution distribution();
}
