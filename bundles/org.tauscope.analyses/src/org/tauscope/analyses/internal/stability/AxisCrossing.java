package org.tauscope.analyses.internal.stability;

import java.util.Objects;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;

/** Narrows a change of sign of the leading real part, by Brent's method. */
public final class AxisCrossing {
  private static final int MOST_SOLVES = 200;
  private static final double ROUNDING = 2e-16;

  /** What is left of the real part at a jump, at least, relative to its size nearby. */
  private static final double JUMP = 1e-6;

  private final DoubleFunction<Spectrum> spectra;
  private final double tolerance;
  private Sample below;
  private Sample above;
  private @Nullable Sample end;
  private int solves;

  private AxisCrossing(
      DoubleFunction<Spectrum> spectra, Sample below, Sample above, double tolerance) {
    this.spectra = spectra;
    this.below = below;
    this.above = above;
    this.tolerance = tolerance;
  }

  /**
   * Returns a sample whose real part is within the tolerance of zero or as near as rounding allows,
   * a sample next to a jump, or the first sample that has no verdict.
   *
   * @param below has a negative real part
   * @param above is returned at once unless its real part exceeds the tolerance
   */
  public static Sample between(
      DoubleFunction<Spectrum> spectra, Sample below, Sample above, double tolerance) {
    return above.re() > tolerance
        ? new AxisCrossing(spectra, below, above, tolerance).find()
        : above;
  }

  /** Returns whether a root is imaginary there, given the size of the real parts nearby. */
  public static boolean isReached(Sample sample, double scale) {
    return sample.status() == Status.MARGINAL || Math.abs(sample.re()) <= JUMP * scale;
  }

  private Sample find() {
    double low = Math.min(below.value(), above.value());
    double high = Math.max(below.value(), above.value());
    double secant =
        below.value() + (above.value() - below.value()) * (below.re() / (below.re() - above.re()));
    if (low < secant && secant < high) {
      Sample first = below;
      Sample second = above;
      new BrentSolver(ROUNDING, ROUNDING * (high - low), 0)
          .solve(
              Integer.MAX_VALUE,
              x -> x == first.value() ? first.re() : x == second.value() ? second.re() : at(x),
              low,
              high,
              secant);
    }
    return Objects.requireNonNullElse(end, -below.re() < above.re() ? below : above);
  }

  /** Returns the real part, or zero to end the search. */
  private double at(double value) {
    Sample sample = new Sample(value, spectra.apply(value));
    if (!(Math.abs(sample.re()) > tolerance)) {
      end = sample;
      return 0;
    }
    if (sample.re() < 0) {
      below = sample;
    } else {
      above = sample;
    }
    return ++solves < MOST_SOLVES ? sample.re() : 0;
  }
}
