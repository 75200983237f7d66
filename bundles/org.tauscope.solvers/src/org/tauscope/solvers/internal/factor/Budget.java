package org.tauscope.solvers.internal.factor;

import org.tauscope.core.Cancellation;

/** Limits the work on one system, and polls for cancellation as it is spent. */
public final class Budget {
  /** The work on one system has run past the limit. */
  public static final class ExhaustedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ExhaustedException() {
      super(null, null, false, false);
    }
  }

  /** In units of one evaluation of a scalar factor; some tens of seconds. */
  private static final long LIMIT = 400_000_000;

  private static final long POLL_INTERVAL = 20_000;

  private final Cancellation cancellation;
  private long spent;
  private long limit;
  private long nextPoll;
  private long evaluations;

  /** Creates a budget for one session. */
  public Budget(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** Grants the limit anew, for the next system. */
  public void renew() {
    limit = spent + LIMIT;
  }

  /** Returns how often any factor has been evaluated in this session. */
  public long evaluations() {
    return evaluations;
  }

  void spend(long cost) {
    evaluations++;
    spent += cost;
    if (spent >= nextPoll) {
      nextPoll = spent + POLL_INTERVAL;
      cancellation.check();
      if (spent > limit) {
        throw new ExhaustedException();
      }
    }
  }
}
