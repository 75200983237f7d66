package org.tauscope.core.system;

/** The matrices of a plant whose coefficients are periodic in time. Immutable and thread-safe. */
public interface PeriodicPlant {
  /** Returns the period, positive and finite. */
  double period();

  /** Returns the matrix of x(t) at a time. */
  Matrix instantaneous(double time);

  /** Returns the matrix of the term with this index in {@link LinearSystem#terms()} at a time. */
  Matrix delayed(int term, double time);
}
