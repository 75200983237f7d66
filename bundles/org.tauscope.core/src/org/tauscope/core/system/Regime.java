package org.tauscope.core.system;

/** How time enters a system, which decides what its roots mean. */
public enum Regime {
  /** No delay is modulated and no coefficient moves. */
  AUTONOMOUS("characteristic roots"),
  /** Modulated delays stand for their distributions. */
  HIGH_FREQUENCY_LIMIT("characteristic roots in the high-frequency limit"),
  /** A delay or a coefficient is periodic in time. */
  PERIODIC("Floquet exponents of the time-periodic system");

  private final String description;

  Regime(String description) {
    this.description = description;
  }

  /** Returns what the roots are, in words. */
  public String description() {
    return description;
  }
}
