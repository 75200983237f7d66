package org.tauscope.simulation.internal.integration;

import static org.tauscope.numerics.polynomial.PiecewisePolynomial.TERMS;

import org.tauscope.numerics.polynomial.PiecewisePolynomial;

/**
 * The past of all signals: the initial ones, and then one polynomial for each step.
 *
 * <p>While a step is tried, its latest polynomial stands here as a draft, so that a delay shorter
 * than the step can read from it.
 */
final class History {
  /** An eighth of the heap, and at least what fits one of 256 MB while it is being enlarged. */
  private static final int MOST_NUMBERS =
      (int) Math.max(8e6, Math.min(2e8, Runtime.getRuntime().maxMemory() / 64.0));

  /** So much of the run's second half is kept beyond all delays, for telling its behaviour. */
  private static final int LATE_NUMBERS = 3_000_000;

  private static final int LATE_STEPS = 30_000;
  private static final double FURTHEST_SHARE = 3;

  /** A pulse in the solution takes more steps than this, so reading no more cannot pass over it. */
  private static final int STEPS_READ_AT_ONCE = 6;

  private final InitialSignals before;
  private final PiecewisePolynomial pieces;
  private final QuadratureMesh mesh;
  private final double[] initial;
  private final double late;
  private final int lateSteps;
  private boolean readAhead;
  private boolean readForgotten;
  private long reads;

  /** Goes on from some pieces; without any, from the signals at time 0. */
  History(
      InitialSignals before,
      PiecewisePolynomial pieces,
      QuadratureMesh mesh,
      double[] initial,
      double until) {
    this.before = before;
    this.pieces = pieces;
    this.mesh = mesh;
    this.initial = initial;
    late = until / 2;
    lateSteps = Math.max(1, Math.min(LATE_STEPS, LATE_NUMBERS / (initial.length * TERMS)));
  }

  PiecewisePolynomial pieces() {
    return pieces;
  }

  QuadratureMesh mesh() {
    return mesh;
  }

  InitialSignals before() {
    return before;
  }

  /** Adds a weight times the signals of a tap, at a time, to their slots in {@code sum}. */
  void add(double time, double weight, Tap tap, double[] sum) {
    add(time, time, weight, tap, sum);
  }

  /** Does the same from the smooth stretch that holds an anchor, continued to the time. */
  void add(double time, double anchor, double weight, Tap tap, double[] sum) {
    int[] signals = tap.signals();
    int[] slots = tap.slots();
    reads += signals.length;
    readAhead |= anchor > pieces.start(pieces.end());
    if (anchor < 0 || pieces.isEmpty()) {
      double[] values = anchor < 0 ? before.at(anchor) : initial;
      for (int k = 0; k < signals.length; k++) {
        sum[slots[k]] += weight * values[signals[k]];
      }
      return;
    }
    int piece = tap.locate(anchor, pieces);
    double share = pieces.share(piece, time);
    if (share < 0 || share > FURTHEST_SHARE) {
      readForgotten |= anchor < pieces.start(piece);
      share = Math.max(1 - FURTHEST_SHARE, Math.min(FURTHEST_SHARE, share));
    }
    for (int k = 0; k < signals.length; k++) {
      sum[slots[k]] += weight * pieces.value(piece, signals[k], share);
    }
  }

  /** Drafts straight lines from some signals to others. */
  void draftStraight(double until, double[] from, double[] to) {
    double[] polynomials = new double[from.length * TERMS];
    for (int i = 0; i < from.length; i++) {
      polynomials[i * TERMS] = from[i];
      polynomials[i * TERMS + 1] = to[i] - from[i];
    }
    pieces.draft(until, polynomials);
  }

  /** Returns how long a step may be, at most {@code wanted}, that reads from a time on. */
  double readableFrom(double time, double wanted, Tap tap) {
    if (time < 0 && !before.isConstant()) {
      double end = Math.min(0, time + wanted);
      double from = Math.min(end, time + 1e-6 * wanted);
      double resolved = from < end ? before.resolvedUntil(from, end) : end;
      if (resolved < end) {
        return resolved - time;
      }
    }
    if (time + wanted < 0 || pieces.isEmpty()) {
      return wanted;
    }
    int last = tap.locate(time, pieces) + STEPS_READ_AT_ONCE;
    return last >= pieces.end() ? wanted : Math.min(wanted, pieces.start(last) - time);
  }

  /** Returns whether a read has gone past the accepted steps since this was last asked. */
  boolean wasReadAhead() {
    boolean was = readAhead;
    readAhead = false;
    return was;
  }

  /** Returns whether a read has gone back to what is forgotten since this was last asked. */
  boolean wasForgottenRead() {
    boolean was = readForgotten;
    readForgotten = false;
    return was;
  }

  /**
   * Accepts the draft, and forgets what is not needed. Returns false if there is no room.
   *
   * @param span how far back the delays reach
   * @param mayGrow whether they may come to reach further, so that all is kept while it fits
   */
  boolean accept(double span, boolean mayGrow, boolean atKink) {
    double start = pieces.start(pieces.end());
    mesh.stepEnded(pieces.start(pieces.end() + 1), atKink);
    if (!mayGrow) {
      pieces.forgetBefore(Math.min(start, late) - span, 1);
      pieces.forgetBefore(start - span, lateSteps);
    } else {
      pieces.forgetBefore(start - 2 * span, MOST_NUMBERS / (4 * initial.length * TERMS));
    }
    return pieces.commit(MOST_NUMBERS);
  }

  void countReads(int count) {
    reads += count;
  }

  /** Returns how many values have been read since this was last asked, as a measure of work. */
  long takeReads() {
    long count = reads;
    reads = 0;
    return count;
  }
}
