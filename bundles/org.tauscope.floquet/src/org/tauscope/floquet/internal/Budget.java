package org.tauscope.floquet.internal;

import org.tauscope.core.Cancellation;

/** Limits the work and memory spent on one system. Work is counted, so that outcomes repeat. */
final class Budget {
  /** In multiplications: some seconds. */
  private static final double MOST_WORK = 1e10;

  /** A tenth of a second or so. */
  private static final double PATIENCE = 1.5e8;

  /** In numbers held by one structure: 32 MB. */
  private static final double MOST_NUMBERS = 4e6;

  private final Cancellation cancellation;
  private final String excuse;
  private double spent;

  /** The excuse is the reason given when a limit is reached. */
  Budget(Cancellation cancellation, String excuse) {
    this.cancellation = cancellation;
    this.excuse = excuse;
  }

  void spend(double work) {
    cancellation.check();
    expect(work);
    spent += work;
  }

  /** Gives up at once if this much more work is out of reach. */
  void expect(double work) {
    if (!(spent + work <= MOST_WORK)) {
      throw exhausted();
    }
  }

  /** Returns whether so much is spent that a usable answer is not worth improving. */
  boolean isWorn() {
    return spent > PATIENCE;
  }

  void hold(double numbers) {
    if (!(numbers <= MOST_NUMBERS)) {
      throw exhausted();
    }
  }

  Unconfirmed exhausted() {
    return new Unconfirmed(excuse);
  }
}
