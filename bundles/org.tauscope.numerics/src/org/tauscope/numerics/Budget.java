package org.tauscope.numerics;

/**
 * Limits the work spent on one problem, and polls for cancellation as it is spent. Work is counted
 * and not timed, so that outcomes repeat on every machine. One thread uses an instance.
 */
public final class Budget {
  /** The work on one problem has run past its limit. */
  public static final class ExhaustedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception without a stack trace, since a map may meet many. */
    public ExhaustedException() {
      super(null, null, false, false);
    }
  }

  private static final double POLLS_PER_LIMIT = 20_000;

  private final double limit;
  private final Runnable poll;
  private double spent;
  private double granted;
  private double nextPoll;
  private long charges;

  /**
   * Creates a budget.
   *
   * @param limit the work allowed for one problem, in the caller's own unit
   * @param poll throws once the run is cancelled
   */
  public Budget(double limit, Runnable poll) {
    this.limit = limit;
    this.poll = poll;
  }

  /** Grants the limit anew, for the next problem. */
  public void renew() {
    granted = spent;
  }

  /** Charges some work, and throws {@link ExhaustedException} past the limit. */
  public void spend(double work) {
    charges++;
    spent += work;
    if (!(spent < nextPoll)) {
      poll.run();
      expect(0);
      nextPoll = spent + limit / POLLS_PER_LIMIT;
    }
  }

  /** Throws {@link ExhaustedException} at once if this much more work is out of reach. */
  public void expect(double work) {
    if (!(spent() + work <= limit)) {
      throw new ExhaustedException();
    }
  }

  /** Returns the work spent on the present problem. */
  public double spent() {
    return spent - granted;
  }

  /** Returns how often work has been charged, over all problems. */
  public long charges() {
    return charges;
  }
}
