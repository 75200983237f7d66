package org.tauscope.analyses.internal.map.closedform;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.tauscope.analyses.internal.map.closedform.Quantity.Kind;

/**
 * The paper's explicit boundaries. It takes an arcsine and lists both of its branches, of which
 * only one solves the equation at a given Ω; here the argument of a complex number picks that one.
 */
final class ExplicitFormulas {
  private final FocusPlane plane;
  private final Focus focus;
  private final FocusLine line;
  private final int index;

  private ExplicitFormulas(FocusPlane plane) {
    this.plane = plane;
    focus = plane.focus();
    line = plane.line();
    index = plane.first().quantity().line();
  }

  /** The branches of a plane; none if the paper has no formula for it. */
  static List<ParametricCurve> of(FocusPlane plane, Subdivision frequencies) {
    Quantity first = plane.first().quantity();
    Quantity second = plane.second().quantity();
    ExplicitFormulas formulas = new ExplicitFormulas(plane);
    if (first.kind() == Kind.DELAY && second.kind() == Kind.DELAY) {
      return formulas.twoDelays(frequencies);
    }
    if (first.kind() != Kind.GAIN || first.line() != second.line()) {
      return List.of();
    }
    return switch (second.kind()) {
      case PHASE -> formulas.gainAndPhase(frequencies);
      case DELAY -> formulas.gainAndDelay(frequencies);
      case AMPLITUDE -> new AmplitudeFormula(plane).branches(frequencies);
      default -> List.of();
    };
  }

  /** The (φ, K) plane: K exp(-iφ) = W / (1 - χ exp(-iΩτ0)), for either sign of K. */
  private List<ParametricCurve> gainAndPhase(Subdivision frequencies) {
    List<Double> seeds = frequencies.seeds();
    return List.of(
        new ParametricCurve(seeds, frequency -> phaseCrossing(frequency, 1)),
        new ParametricCurve(seeds, frequency -> phaseCrossing(frequency, -1)));
  }

  private ImaginaryRoot phaseCrossing(double frequency, int sign) {
    Complex ratio = focus.demand(frequency, index).divide(line.difference(frequency));
    double phase = line.phase() - ratio.multiply(sign).getArgument();
    return new ImaginaryRoot(frequency, sign * ratio.abs(), phase, Math.cos(phase) < 0);
  }

  /**
   * The (τ0, K) and (K1, τ01) planes: |K - W| = |Kχ| is a quadratic in K, whose discriminant p²χ² -
   * (1 - χ²) q² is the product of the two edges.
   */
  private List<ParametricCurve> gainAndDelay(Subdivision frequencies) {
    List<Double> seeds =
        frequencies.seeds(
            frequency -> delayEdge(frequency, 1), frequency -> delayEdge(frequency, -1));
    return List.of(
        new ParametricCurve(seeds, frequency -> delayCrossing(frequency, 1)),
        new ParametricCurve(seeds, frequency -> delayCrossing(frequency, -1)));
  }

  private double delayEdge(double frequency, int sign) {
    return delayEdge(focus.demand(frequency, index), line.chi(frequency), sign);
  }

  private static double delayEdge(Complex demand, double chi, int sign) {
    return demand.getReal() * chi
        + sign * demand.getImaginary() * Math.sqrt(Math.max(0, 1 - chi * chi));
  }

  private @Nullable ImaginaryRoot delayCrossing(double frequency, int sign) {
    Complex demand = focus.demand(frequency, index);
    double chi = line.chi(frequency);
    double discriminant = delayEdge(demand, chi, 1) * delayEdge(demand, chi, -1);
    if (discriminant < 0) {
      return null;
    }
    // The paper's quotient by 1 - χ² is 0 / 0 for a fixed delay; this equal one is not.
    double gain = demand.abs() * demand.abs() / (demand.getReal() + sign * Math.sqrt(discriminant));
    double angle = -demand.negate().add(gain).divide(gain * chi).getArgument();
    return new ImaginaryRoot(frequency, gain, angle, Math.cos(angle) < 0);
  }

  /**
   * The (τ01, τ02) plane: the two reference signals close a triangle with their sum (Gu, Niculescu
   * and Chen), where its sides allow.
   */
  private List<ParametricCurve> twoDelays(Subdivision frequencies) {
    List<Double> seeds =
        frequencies.seeds(
            frequency -> triangle(frequency).slack(1, 1),
            frequency -> triangle(frequency).slack(1, -1),
            frequency -> triangle(frequency).slack(-1, 1));
    return List.of(
        new ParametricCurve(seeds, frequency -> triangle(frequency).crossing(frequency, 1)),
        new ParametricCurve(seeds, frequency -> triangle(frequency).crossing(frequency, -1)));
  }

  private Triangle triangle(double frequency) {
    int otherIndex = plane.second().quantity().line();
    FocusLine other = focus.lines().get(otherIndex);
    Complex force = line.turn(frequency).multiply(line.gain());
    Complex otherForce = other.turn(frequency).multiply(other.gain());
    return new Triangle(
        force.multiply(line.chi(frequency)),
        otherForce.multiply(other.chi(frequency)),
        force.add(otherForce).subtract(focus.remainder(frequency, index, otherIndex)));
  }

  /** a exp(-iΩτ01) + b exp(-iΩτ02) = sum. */
  private record Triangle(Complex a, Complex b, Complex sum) {
    double slack(int signOfA, int signOfB) {
      return signOfA * a.abs() + signOfB * b.abs() - sum.abs();
    }

    @Nullable ImaginaryRoot crossing(double frequency, int side) {
      double base = sum.abs();
      double cosine = (base * base + a.abs() * a.abs() - b.abs() * b.abs()) / (2 * base * a.abs());
      if (!(Math.abs(cosine) <= 1)) {
        return null;
      }
      double first = a.divide(sum).getArgument() + side * Math.acos(cosine);
      double second = b.divide(sum.subtract(a.multiply(FocusLine.unit(-first)))).getArgument();
      return new ImaginaryRoot(frequency, first, second, false);
    }
  }
}
