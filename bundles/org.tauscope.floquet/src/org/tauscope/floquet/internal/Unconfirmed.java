package org.tauscope.floquet.internal;

import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Spectrum;

/** The search cannot go on. The message tells the user why, and what to do. */
final class Unconfirmed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Reason reason;

  Unconfirmed(Reason reason, String message) {
    super(message, null, false, false);
    this.reason = reason;
  }

  Spectrum spectrum() {
    return Spectrum.failed(reason, String.valueOf(getMessage()));
  }
}
