package org.tauscope.simulation.internal.integration;

import org.tauscope.core.Numbers;

/** Ends an integration early, with the cause in the user's terms. */
final class StopException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why it ends. */
  enum Kind {
    DIVERGED,
    OUT_OF_WORK,
    FAILED
  }

  private final Kind kind;

  /** The cause starts in lower case and has no full stop. */
  StopException(Kind kind, String cause) {
    super(cause, null, false, false);
    this.kind = kind;
  }

  Kind kind() {
    return kind;
  }

  /** Returns the sentence for an integration that has come so far. */
  String note(double time) {
    return kind == Kind.DIVERGED
        ? "The solution diverges: " + getMessage() + "."
        : "The simulation stopped at t = " + Numbers.brief(time) + ": " + getMessage() + ".";
  }
}
