package org.tauscope.solvers.reference;

import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;

/**
 * Counts roots by sampling the argument of the plain determinant. Each step changes its logarithm
 * by less than a fineness and is at most half as long again as the last, so that a walk slows down
 * before it passes a root. It is told no root, and no count to agree with.
 */
public final class WindingCount {
  private static final double COARSEST = 0.7;
  private static final double FINEST = 0.05;
  private static final double TOLERATED_NOISE = 0.2;
  private static final int MOST_STEPS = 5_000_000;
  private static final int SIDES = 8;

  private final List<Determinant> factors;

  /** Takes systems whose determinants are to be multiplied. Each filter adds n roots. */
  public WindingCount(List<Problem> problems) {
    factors =
        problems.stream()
            .flatMap(problem -> problem.withFiltersAsStates().irreducibleParts().stream())
            .map(Determinant::new)
            .toList();
  }

  /**
   * Returns the number of roots right of a line, once two walks agree of which one is twice as
   * fine. It is empty if the line passes within rounding of a root, or left of a pole.
   */
  public OptionalInt rightOf(double line) {
    double total = 0;
    for (Determinant factor : factors) {
      double top = factor.heightOfRoots(line);
      double coarse = Double.NaN;
      double fine = rightOf(factor, line, top, COARSEST);
      for (double fineness = COARSEST / 2; fine != coarse && !Double.isNaN(fine); fineness /= 2) {
        coarse = fine;
        fine = fineness < FINEST ? Double.NaN : rightOf(factor, line, top, fineness);
      }
      total += fine;
    }
    return whole(total);
  }

  /** Returns the number of roots in the octagon about a circle; empty if one is near its edge. */
  public OptionalInt within(Complex centre, double radius) {
    double far = radius / Math.cos(Math.PI / SIDES);
    double angle = 0;
    for (int side = 0; side < SIDES && !Double.isNaN(angle); side++) {
      Complex from = centre.add(corner(side).multiply(far));
      Complex to = centre.add(corner((side + 1) % SIDES).multiply(far));
      for (Determinant factor : factors) {
        angle += turn(factor, from, to, 1.0 / (1 + factor.size), COARSEST);
      }
    }
    return whole(Math.rint(angle / (2 * Math.PI)));
  }

  /** Returns the longest time that the system remembers. */
  double span() {
    return factors.stream().mapToDouble(Determinant::span).reduce(0, Math::max);
  }

  /** Above the top the determinant is s^n times a number in the right half-plane. */
  private static double rightOf(Determinant factor, double line, double top, double fineness) {
    if (!Double.isFinite(top)) {
      return Double.NaN;
    }
    Complex corner = new Complex(line, top);
    double leading = factor.size * corner.getArgument();
    double rest = factor.at(corner).mantissa().getArgument() - leading;
    double first = 0.02 / Math.max(1, top * factor.span());
    double change = turn(factor, new Complex(line), corner, first, fineness);
    return Math.rint((leading + Math.IEEEremainder(rest, 2 * Math.PI) - change) / Math.PI);
  }

  /** Returns the change of argument along a segment, or NaN. Steps are shares of the segment. */
  private static double turn(
      Determinant factor, Complex from, Complex to, double firstStep, double fineness) {
    Complex along = to.subtract(from);
    double length = along.abs();
    Determinant.Value here = factor.at(from);
    double step = Math.min(firstStep, factor.longestStep(fineness) / length);
    double angle = 0;
    double done = 0;
    for (int steps = 0; done < 1; steps++) {
      double next = Math.min(1, done + step);
      Determinant.Value there = factor.at(next == 1 ? to : from.add(along.multiply(next)));
      if (!(there.noise() < TOLERATED_NOISE && next > done && steps < MOST_STEPS)) {
        return Double.NaN;
      }
      // 2 (r - 1) / (r + 1) is log r to third order.
      Complex ratio = there.over(here);
      double change = 2 * ratio.subtract(1).abs() / ratio.add(1).abs();
      if (change < fineness) {
        angle += ratio.getArgument();
        step = (next - done) * Math.min(1.5, 0.8 * fineness / change);
        step = Math.min(step, factor.longestStep(fineness) / length);
        done = next;
        here = there;
      } else {
        step = (next - done) / 2;
      }
    }
    return angle;
  }

  private static Complex corner(int index) {
    return new Complex(0, 2 * Math.PI * index / SIDES).exp();
  }

  private static OptionalInt whole(double count) {
    return Double.isNaN(count) ? OptionalInt.empty() : OptionalInt.of((int) count);
  }
}
