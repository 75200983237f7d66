package org.tauscope.analyses.internal.stability;

import org.tauscope.core.solver.Eigenvectors;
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

  /** Returns the error of the leading root; 0 if none is listed. */
  public double error() {
    return spectrum.roots().isEmpty() ? 0 : spectrum.roots().get(0).error();
  }

  /** Returns a spectrum that can be kept by the thousand, since its vectors would hold its loop. */
  public static Spectrum withoutVectors(Spectrum all) {
    if (!all.status().hasValue()) {
      return all;
    }
    return all.isCounted()
        ? Spectrum.counted(all.roots(), all.bound(), all.reason(), all.note(), Eigenvectors.NONE)
        : Spectrum.converged(all.roots(), all.bound(), all.reason(), all.note(), Eigenvectors.NONE);
  }
}
