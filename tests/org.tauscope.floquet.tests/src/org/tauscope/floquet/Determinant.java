package org.tauscope.floquet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;

/**
 * A function of s that vanishes at the exponents, has the period iν, and tends to a constant far to
 * the right. It judges a spectrum by its zeros near the listed exponents, and by the argument
 * principle for all others.
 */
interface Determinant {
  /** Returns the value, more exact on each level. */
  Complex value(Complex s, int level);

  /** Returns the finest level; 0 for a closed form. */
  int levels();

  double period();

  /** Returns the line left of which even the finest level has zeros that are none of the system. */
  default double leftmost() {
    return Double.NEGATIVE_INFINITY;
  }

  /** Returns the coarsest level that holds all zeros right of a line. */
  default int firstLevel(double line) {
    return 0;
  }

  /** Returns whether the levels converge only like a power. */
  default boolean isKinked() {
    return false;
  }

  /** Returns how far rounding moves a zero. */
  double rounding();

  /**
   * Returns the frequency about which a complex equation is expanded; its zeros are one of each
   * pair of exponents. NaN for a real equation.
   */
  default double centre() {
    return Double.NaN;
  }

  default Optional<String> objection(Spectrum spectrum) {
    List<Complex> coarse = new ArrayList<>();
    double shift = 0;
    int first = firstLevel(Math.max(spectrum.bound(), leftmost()));
    for (Root root : spectrum.roots()) {
      boolean complex = !Double.isNaN(centre());
      if (complex && root.im() < 0) {
        continue;
      }
      Complex listed = alias(root.re(), root.im());
      Complex mirrored = alias(root.re(), -root.im());
      listed =
          complex && step(mirrored, first).abs() < step(listed, first).abs() ? mirrored : listed;
      Complex zero = zeroNear(listed, first);
      coarse.addAll(Collections.nCopies(complex ? 1 : root.multiplicity(), zero));
      double change = levels() == 0 ? 0 : Double.POSITIVE_INFINITY;
      for (int level = first + 1;
          level <= (levels() == 0 ? 0 : Math.max(levels(), first + 1))
              && (change > 1e-10 || (isKinked() && level == first + 2));
          level++) {
        Complex finer = zeroNear(zero, level);
        double step = finer.subtract(zero).abs();
        // With kinks the series converges like a power, and a step may be small by chance.
        change = level > first + 1 && isKinked() ? Math.max(step, change / 4) : step;
        shift += step;
        zero = finer;
      }
      if (!(zero.subtract(listed).abs() <= root.error() + change + rounding())) {
        return Optional.of(root + " is not the zero " + zero + " ± " + change);
      }
    }
    if (spectrum.bound() == Double.NEGATIVE_INFINITY) {
      return spectrum.size() == 2 ? Optional.empty() : Optional.of("two states have two exponents");
    }
    double line = Math.max(spectrum.bound(), leftmost()) + 10 * shift + rounding();
    double from = Double.isNaN(centre()) ? 0.1234 / period() : centre() - Math.PI / period();
    double turn = 0;
    int parts = levels() == 0 ? 400 : 16;
    for (int k = 0; k < parts; k++) {
      Complex start = new Complex(line, from + 2 * Math.PI / period() * k / parts);
      Complex end = start.add(new Complex(0, 2 * Math.PI / period() / parts));
      turn += turn(start, deflated(start, coarse), end, deflated(end, coarse), coarse, 30);
    }
    double others = Math.rint(-turn / (2 * Math.PI));
    return others == 0
        ? Optional.empty()
        : Optional.of(others + " more zeros lie right of " + line);
  }

  private Complex alias(double re, double im) {
    double centre = Double.isNaN(centre()) ? 0 : centre();
    return new Complex(re, centre + Math.IEEEremainder(im - centre, 2 * Math.PI / period()));
  }

  private Complex step(Complex s, int level) {
    double h = 1e-7 / period();
    Complex here = value(s, level);
    return here.abs() == 0 ? here : here.multiply(h).divide(value(s.add(h), level).subtract(here));
  }

  private Complex zeroNear(Complex start, int level) {
    Complex zero = start;
    for (int iteration = 0; iteration < 40; iteration++) {
      Complex step = step(zero, level);
      zero = zero.subtract(step);
      if (step.abs() < (levels() == 0 ? rounding() / 4 : 1e-7)) {
        break;
      }
    }
    return zero;
  }

  private Complex deflated(Complex s, List<Complex> zeros) {
    Complex value = value(s, firstLevel(s.getReal()));
    for (Complex zero : zeros) {
      value = value.divide(Complex.ONE.subtract(zero.subtract(s).multiply(period()).exp()));
    }
    return value;
  }

  private double turn(
      Complex from, Complex first, Complex to, Complex last, List<Complex> zeros, int depth) {
    Complex change = last.divide(first).log();
    if (depth == 0 || !(change.abs() > 0.4)) {
      return change.getImaginary();
    }
    Complex middle = from.add(to).divide(2);
    Complex value = deflated(middle, zeros);
    return turn(from, first, middle, value, zeros, depth - 1)
        + turn(middle, value, to, last, zeros, depth - 1);
  }
}
