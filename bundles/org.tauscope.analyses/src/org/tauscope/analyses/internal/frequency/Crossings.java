package org.tauscope.analyses.internal.frequency;

import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;

/** Finds all frequencies at which the real or the imaginary part of a response has some value. */
final class Crossings {
  /**
   * Where the bend is below this share of the tangent's rise, a span holds one crossing at most.
   */
  private static final double STRAIGHT = 0.05;

  private final FrequencyResponse response;
  private final ToDoubleFunction<Complex> part;
  private final double level;
  private final Predicate<FrequencyResponse.Enclosure> matters;
  private final DoubleConsumer found;

  /** Takes a test that lets spans be passed over whose crossings would change nothing. */
  Crossings(
      FrequencyResponse response,
      ToDoubleFunction<Complex> part,
      double level,
      Predicate<FrequencyResponse.Enclosure> matters,
      DoubleConsumer found) {
    this.response = response;
    this.part = part;
    this.level = level;
    this.matters = matters;
    this.found = found;
  }

  /** Returns the zero of a function between two places at which its signs differ. */
  static double between(UnivariateFunction function, double from, double to) {
    return new BrentSolver(2e-16, Double.MIN_NORMAL, 0)
        .solve(Integer.MAX_VALUE, function, from, to);
  }

  /** Reports those in a span, ascending. A place where the level is only touched counts as one. */
  void search(double from, double to) {
    FrequencyResponse.Enclosure span = response.enclose(from, to);
    if (span.greatest(part) < level
        || span.greatest(z -> -part.applyAsDouble(z)) < -level
        || !matters.test(span)) {
      return;
    }
    double bend = span.deviation().fromTangent();
    if (bend < STRAIGHT * Math.abs(part.applyAsDouble(span.way()))) {
      UnivariateFunction excess = omega -> part.applyAsDouble(response.value(omega)) - level;
      if (Math.signum(excess.value(from)) * Math.signum(excess.value(to)) <= 0) {
        found.accept(between(excess, from, to));
      }
    } else if (span.isTiny() || bend <= 1e-14 * span.value().abs()) {
      found.accept(span.middle());
    } else {
      search(from, span.middle());
      search(span.middle(), to);
    }
  }
}
