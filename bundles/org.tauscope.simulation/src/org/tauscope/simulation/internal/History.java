package org.tauscope.simulation.internal;

import java.util.Arrays;

/**
 * The past of all signals, as one polynomial for each step, back to the longest delay.
 *
 * <p>While a step is tried, its latest polynomial stands here as a draft, so that a delay shorter
 * than the step can read from it.
 */
final class History {
  /** The number of coefficients of each signal on one step, in powers of its share from 0 to 1. */
  static final int TERMS = 5;

  /** Keeps a long history within a heap of 256 MB, also while it is being enlarged. */
  private static final int MOST_NUMBERS = 6_000_000;

  private static final double FURTHEST_EXTRAPOLATION = 3;

  private final double[] before;
  private final double[] initial;
  private final double span;
  private final int stride;
  private double[] starts = new double[65];
  private double[] coefficients;
  private int first;
  private int end;
  private boolean drafted;
  private boolean readAhead;
  private int cursor;
  private long reads;

  /** Starts with the signals' constant values before time 0 and their values at it. */
  History(double[] before, double[] initial, double span) {
    this.before = before;
    this.initial = initial;
    this.span = span;
    stride = before.length * TERMS;
    coefficients = new double[(starts.length - 1) * stride];
  }

  /** Adds {@code weight} times some consecutive signals at a time to {@code sum}. */
  void add(double time, double weight, int firstSignal, double[] sum) {
    reads += sum.length;
    readAhead |= time > starts[end];
    int known = drafted ? end + 1 : end;
    if (time < 0 || known == 0) {
      double[] constant = time < 0 ? before : initial;
      for (int i = 0; i < sum.length; i++) {
        sum[i] += weight * constant[firstSignal + i];
      }
      return;
    }
    moveCursor(time, known);
    double share = (time - starts[cursor]) / (starts[cursor + 1] - starts[cursor]);
    double x = share < FURTHEST_EXTRAPOLATION ? share : FURTHEST_EXTRAPOLATION;
    double[] c = coefficients;
    for (int i = 0, k = cursor * stride + firstSignal * TERMS; i < sum.length; i++, k += TERMS) {
      sum[i] += weight * (c[k] + x * (c[k + 1] + x * (c[k + 2] + x * (c[k + 3] + x * c[k + 4]))));
    }
  }

  /** Neighbouring steps are about equally long, so the last read points close to the next. */
  private void moveCursor(double time, int known) {
    for (int guess = 0; guess < 3 && cursor >= first && cursor < known; guess++) {
      if (time >= starts[cursor] && time < starts[cursor + 1]) {
        return;
      }
      double away = Math.floor((time - starts[cursor]) / (starts[cursor + 1] - starts[cursor]));
      cursor = (int) Math.max(first, Math.min(known - 1, cursor + away));
    }
    int found = Arrays.binarySearch(starts, first, known, time);
    cursor = found >= 0 ? found : Math.max(first, -found - 2);
  }

  /** Sets the polynomials of the step that is being tried. */
  void draft(double until, double[] polynomials) {
    starts[end + 1] = until;
    System.arraycopy(polynomials, 0, coefficients, end * stride, stride);
    drafted = true;
  }

  void discardDraft() {
    drafted = false;
  }

  /** Returns whether a read has gone past the accepted steps since this was last asked. */
  boolean wasReadAhead() {
    boolean was = readAhead;
    readAhead = false;
    return was;
  }

  /** Accepts the draft and forgets what no delay can reach. Returns false if there is no room. */
  boolean accept() {
    drafted = false;
    end++;
    while (first < end - 1 && starts[first + 1] < starts[end - 1] - span) {
      first++;
    }
    if (end + 1 < starts.length) {
      return true;
    }
    int kept = end - first;
    int capacity = Math.max(64, Math.min(2 * kept, MOST_NUMBERS / (stride + 1)));
    if (capacity < kept + 1 + kept / 8) {
      return false;
    }
    starts = Arrays.copyOfRange(starts, first, first + capacity + 1);
    coefficients = Arrays.copyOfRange(coefficients, first * stride, (first + capacity) * stride);
    first = 0;
    end = kept;
    return true;
  }

  /** Returns how many values have been read, as a measure of work. */
  long reads() {
    return reads;
  }
}
