package org.tauscope.floquet.internal;

/** The search cannot go on. The message tells the user why, and what to do. */
final class Unconfirmed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unconfirmed(String reason) {
    super(reason, null, false, false);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
