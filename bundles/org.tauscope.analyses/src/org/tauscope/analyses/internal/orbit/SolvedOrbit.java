package org.tauscope.analyses.internal.orbit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.loop.BaseFrequency;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.PeriodicOrbit;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.study.Model;

/**
 * What {@code orbit} knows of one panel.
 *
 * @param loop linearised at the orbit; null if none was found
 * @param free the states of the plant without control, at even times
 * @param step the time between those
 * @param lag the delay at which a single state is drawn against its own past
 */
record SolvedOrbit(
    Model model,
    @Nullable LinearLoop loop,
    Spectrum spectrum,
    List<double[]> free,
    double step,
    double lag) {
  /** The factor exp(exponent · period) by which a disturbance grows in one period. */
  record Multiplier(double re, double im, double modulus, double error) {}

  Optional<PeriodicOrbit> orbit() {
    return loop == null ? Optional.empty() : loop.point().periodicOrbit();
  }

  /**
   * Returns the period of the multipliers, which a slow modulation makes longer than the orbit's.
   */
  double commonPeriod() {
    double base = loop == null ? Double.NaN : BaseFrequency.of(loop);
    return Double.isFinite(base)
        ? 2 * Math.PI / base
        : orbit().map(PeriodicOrbit::period).orElse(Double.NaN);
  }

  /** Returns them by falling modulus, each as often as its multiplicity. */
  List<Multiplier> multipliers() {
    double period = commonPeriod();
    List<Multiplier> multipliers = new ArrayList<>();
    for (Root root : spectrum.roots()) {
      double modulus = Math.exp(root.re() * period);
      double angle = root.im() * period;
      double sin = Math.abs(Math.abs(angle) - Math.PI) < 1e-12 ? 0 : Math.sin(angle);
      Multiplier multiplier =
          new Multiplier(
              modulus * Math.cos(angle),
              modulus * sin,
              modulus,
              modulus * Math.expm1(root.error() * period));
      multipliers.addAll(Collections.nCopies(root.multiplicity(), multiplier));
    }
    return multipliers;
  }
}
