package org.tauscope.floquet.internal;

import org.jspecify.annotations.Nullable;

/**
 * Carries the signals across one element. A solution is a sequence of slots, one for each element,
 * with the coefficients of each signal in turn and then the signals' values at the element's end.
 *
 * <p>A step can measure the solution v and the adjoint solution y that pass through it, first of
 * all by the size of each signal. Any fault r in its equations changes a multiplier μ by y·r, if
 * the two are scaled to the product 1, so these measures give its share in the error of μ.
 */
interface ElementStep {
  /**
   * Receives a part of an earlier slot: where it starts, counted back from this slot, and its
   * length.
   */
  @FunctionalInterface
  interface Reader {
    void accept(int back, int length);
  }

  /** Reports all that it reads. */
  void reads(Reader reader);

  /** Returns the multiplications in one step. */
  double work();

  /** Returns the number of its measures. */
  int measures();

  /** Writes the slot that starts at {@code at}. */
  void forward(double[] sequence, int at, double @Nullable [] measures);

  /** The transpose: passes the weights of the slot on to all that it reads. */
  void backward(double[] sequence, int at, double @Nullable [] measures);

  /** Returns the share in the error that refining this element would lessen. */
  double truncation(double[] solution, double[] adjoint);

  /**
   * Returns that part of it which arises where a solution decays beside another, as the small
   * difference of large terms.
   */
  double cancellation(double[] solution, double[] adjoint);

  /** Returns the share in the error that comes from rounding, that of the coefficients included. */
  double rounding(double[] solution, double[] adjoint);
}
