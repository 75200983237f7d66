package org.tauscope.core;

import java.util.concurrent.CancellationException;

/** Tells long computations to stop. Called often, from any thread. */
@FunctionalInterface
public interface Cancellation {
  /** Never cancels. */
  Cancellation NEVER = () -> false;

  /** Returns whether the user no longer wants the result. */
  boolean isCancelled();

  /** Throws {@link CancellationException} once cancelled, so that the run ends with no verdict. */
  default void check() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
