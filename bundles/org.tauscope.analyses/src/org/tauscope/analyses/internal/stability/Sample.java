package org.tauscope.analyses.internal.stability;

import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;

/** The spectrum at one value of one variable. */
public record Sample(double value, Spectrum spectrum) {
  /** Returns the leading real part. */
  public double re() {
    return spectrum.re();
  }

  /** Returns the verdict. */
  public Status status() {
    return spectrum.status();
  }

  /** Returns the error of the leading real part. */
  public double error() {
    return spectrum.error();
  }
}
