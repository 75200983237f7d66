package org.tauscope.analyses.internal.map.closedform;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The paper's implicit boundary in the (K, ε) plane, with phase and latency: χ(Ωε) = Im W / Im(W
 * exp(iΩτ0)). It has one branch for each range in which χ is monotonic.
 */
final class AmplitudeFormula {
  private static final double SINGULAR = 1e-9;
  private static final int AMPLITUDE_STEPS = 200;
  private static final int MOST_BRANCHES = 100;

  private final FocusPlane plane;
  private final FocusLine line;
  private final int index;

  AmplitudeFormula(FocusPlane plane) {
    this.plane = plane;
    line = plane.line();
    index = plane.first().quantity().line();
  }

  List<ParametricCurve> branches(Subdivision frequencies) {
    double end = Math.max(-frequencies.from(), frequencies.to()) * plane.second().high() * 1.05;
    if (end > MOST_BRANCHES * Math.PI) {
      return List.of();
    }
    List<Double> turns = new ArrayList<>(List.of(0.0));
    Subdivision products = new Subdivision(Math.min(0.1, end / 2), end, (int) (4 * end) + 1);
    turns.addAll(products.zeros(line::chiSlope));
    turns.add(end);
    List<ParametricCurve> branches = new ArrayList<>();
    for (int i = 1; i < turns.size(); i++) {
      branches.add(monotonic(frequencies, turns.get(i - 1), turns.get(i)));
    }
    double halfTurn = Math.PI / line.delay();
    for (long n = (long) Math.ceil(frequencies.from() / halfTurn);
        n * halfTurn <= frequencies.to();
        n++) {
      Complex demand = plane.focus().demand(n * halfTurn, index);
      if (Math.abs(demand.getImaginary()) <= SINGULAR * plane.focus().frequency()) {
        branches.add(resonant(n * halfTurn));
      }
    }
    return branches;
  }

  private ParametricCurve monotonic(Subdivision frequencies, double from, double to) {
    double first = chi(from);
    double last = chi(to);
    return new ParametricCurve(
        frequencies.seeds(
            frequency -> mismatch(frequency, first), frequency -> mismatch(frequency, last)),
        frequency -> inverted(frequency, from, to, first, last));
  }

  private @Nullable ImaginaryRoot inverted(
      double frequency, double from, double to, double first, double last) {
    Complex demand = plane.focus().demand(frequency, index);
    double wanted = demand.getImaginary() / advanced(demand, frequency);
    if (!((first - wanted) * (last - wanted) <= 0)) {
      return null;
    }
    double product = Subdivision.zero(u -> chi(u) - wanted, from, to);
    return crossing(frequency, product / Math.abs(frequency));
  }

  /**
   * Where Ωτ0 is a multiple of π and W is real, the quotient is 0 / 0 and every ε has a crossing at
   * that one Ω. This is the paper's least gain λ / (1 ± χ).
   */
  private ParametricCurve resonant(double frequency) {
    Subdivision amplitudes =
        new Subdivision(plane.second().low(), plane.second().high(), AMPLITUDE_STEPS);
    return new ParametricCurve(amplitudes.seeds(), amplitude -> crossing(frequency, amplitude));
  }

  private ImaginaryRoot crossing(double frequency, double amplitude) {
    Complex difference =
        Complex.ONE.subtract(
            FocusLine.unit(-frequency * line.delay()).multiply(chi(frequency * amplitude)));
    double gain = plane.focus().demand(frequency, index).divide(difference).getReal();
    return new ImaginaryRoot(frequency, gain, amplitude, false);
  }

  /** Zero where the boundary asks for this χ; unlike the quotient it has no poles. */
  private double mismatch(double frequency, double chi) {
    Complex demand = plane.focus().demand(frequency, index);
    return demand.getImaginary() - chi * advanced(demand, frequency);
  }

  private double advanced(Complex demand, double frequency) {
    return demand.multiply(FocusLine.unit(frequency * line.delay())).getImaginary();
  }

  private double chi(double product) {
    return line.centred(product).getReal();
  }
}
