package org.tauscope.analyses.internal.frequency;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/** Searches the frequencies for a loop's margins, octave by octave until the rest is bounded. */
final class MarginSearch {
  private static final double TOLERANCE = 1e-9;

  /** A factor that is only approached at high frequencies is confirmed to within this share. */
  private static final double TOLERANCE_AT_LIMIT = 1e-3;

  /** With several channels, samples lie this share of the distance to the nearest pole apart. */
  private static final double SAMPLE_SHARE = 0.1;

  private final FrequencyResponse response;
  private final StabilityMargins margins = new StabilityMargins();

  private MarginSearch(FrequencyResponse response) {
    this.response = response;
  }

  /**
   * Returns the margins of a stable loop.
   *
   * @throws Budget.ExhaustedException if they cannot be confirmed
   */
  static StabilityMargins.Found of(FrequencyResponse response) {
    response.budget.renew();
    MarginSearch search = new MarginSearch(response);
    return response.path.channels() == 1 ? search.bounded() : search.sampled();
  }

  private StabilityMargins.Found bounded() {
    margins.noteReal(response.value(0).getReal(), 0);
    List<Complex> limits = response.limits(false);
    for (Complex limit : limits) {
      if (Math.abs(limit.getImaginary()) <= 1e-12 * limit.abs()) {
        margins.noteReal(limit.getReal(), Double.POSITIVE_INFINITY);
      }
    }
    DoubleSummaryStatistics far = limits.stream().mapToDouble(Complex::getReal).summaryStatistics();
    if (far.getMin() <= StabilityMargins.UNIT_GAIN) {
      margins.noteNoRollOff();
    }
    Crossings real =
        new Crossings(
            response,
            Complex::getImaginary,
            0,
            span ->
                margins.excess(-span.greatest(z -> -z.getReal()), span.greatest(Complex::getReal))
                    > TOLERANCE,
            omega -> margins.noteReal(response.value(omega).getReal(), omega));
    Crossings unit =
        new Crossings(
            response,
            Complex::getReal,
            StabilityMargins.UNIT_GAIN,
            span -> true,
            omega -> margins.noteUnitGain(response.value(omega), omega));
    double tolerance = far.getMin() == 0 && far.getMax() == 0 ? TOLERANCE : TOLERANCE_AT_LIMIT;
    for (double from = 0, to = response.rate(); true; from = to, to *= 2) {
      double distance = from == 0 ? Double.POSITIVE_INFINITY : response.tailDistance(from);
      boolean factorsOpen =
          margins.excess(far.getMin() - distance, far.getMax() + distance) > tolerance;
      boolean phaseOpen =
          far.getMin() - distance <= StabilityMargins.UNIT_GAIN
              && far.getMax() + distance >= StabilityMargins.UNIT_GAIN
              && (distance > TOLERANCE_AT_LIMIT || far.getMin() > StabilityMargins.UNIT_GAIN);
      if (!factorsOpen && !phaseOpen) {
        return margins.found("");
      }
      if (factorsOpen) {
        real.search(from, to);
      }
      if (phaseOpen) {
        unit.search(from, to);
      }
    }
  }

  /** The same factor or delay acts on all channels, so each eigenvalue of T counts as a loop. */
  private StabilityMargins.Found sampled() {
    for (Complex value : Eigenloci.at(response, 0)) {
      if (Math.abs(value.getImaginary()) <= 1e-9 * value.abs()) {
        margins.noteReal(value.getReal(), 0);
      }
    }
    double step = response.rate();
    double omega = 0;
    while (omega == 0 || isOpen(response.tailSize(omega))) {
      step *= 2;
      while (!response.isClear(omega, step / SAMPLE_SHARE)
          || step * response.span() > 2 * SAMPLE_SHARE) {
        step /= 2;
      }
      double from = omega + (omega == 0 ? 1e-6 * step : 0);
      omega += step;
      crossings(
          from,
          omega,
          Complex::getImaginary,
          0,
          (value, at) -> margins.noteReal(value.getReal(), at));
      crossings(from, omega, Complex::getReal, StabilityMargins.UNIT_GAIN, margins::noteUnitGain);
    }
    return margins.found(
        "The line acts on %s channels, which all get the same factor or delay. Their eigenvalues were only sampled, so a crossing that merely grazes could have been missed."
            .formatted(response.path.channels()));
  }

  private boolean isOpen(double size) {
    return size >= -StabilityMargins.UNIT_GAIN || margins.excess(-size, size) > TOLERANCE;
  }

  /** The k-th smallest part of the eigenvalues is continuous, so they need not be matched. */
  private void crossings(
      double from,
      double to,
      ToDoubleFunction<Complex> part,
      double level,
      BiConsumer<Complex, Double> found) {
    DoubleFunction<List<Complex>> sorted =
        omega ->
            Eigenloci.at(response, omega).stream()
                .sorted(Comparator.comparingDouble(part))
                .toList();
    List<Complex> first = sorted.apply(from);
    List<Complex> last = sorted.apply(to);
    for (int k = 0; k < first.size(); k++) {
      int rank = k;
      if ((part.applyAsDouble(first.get(k)) < level) != (part.applyAsDouble(last.get(k)) < level)) {
        double omega =
            Crossings.between(
                at -> part.applyAsDouble(sorted.apply(at).get(rank)) - level, from, to);
        found.accept(sorted.apply(omega).get(k), omega);
      }
    }
  }
}
