package org.tauscope.simulation.internal.integration;

import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tauscope.numerics.polynomial.Monomials;
import org.tauscope.numerics.polynomial.PiecewisePolynomial;

/**
 * Finds the first switch within a step. Under the held branches each watched quantity is smooth, so
 * it is interpolated at Chebyshev points. A quantity that leaves its branch and comes back between
 * two of them shows in the polynomial's extrema; one that the polynomial does not resolve asks for
 * a shorter step. Bisection on the true quantities then gives the time to rounding.
 */
final class SwitchLocator {
  /** What a step holds. */
  enum Finding {
    NOTHING,
    SWITCH,
    UNRESOLVED
  }

  private static final int POINTS = 7;
  private static final double[] NODES =
      IntStream.range(0, POINTS).mapToDouble(j -> -Math.cos(Math.PI * j / (POINTS - 1))).toArray();
  private static final double[][] BASIS = Monomials.lagrange(NODES);

  /** The last Chebyshev terms of a resolved quantity stay below this share of its variation. */
  private static final double RESOLVED = 1e-3;

  private static final double NOISE = 1e-9;

  private final Switches switches;
  private final PiecewisePolynomial pieces;
  private final double[][] samples;
  private final double[] column = new double[POINTS];
  private final double[] polynomial = new double[POINTS];
  private final double[] values;
  private final double[] watched;
  private final double[] later;
  private final NavigableSet<Double> suspects = new TreeSet<>();
  private double time;

  SwitchLocator(Switches switches, PiecewisePolynomial pieces, int signals) {
    this.switches = switches;
    this.pieces = pieces;
    samples = new double[POINTS][switches.capacity()];
    values = new double[signals];
    watched = new double[switches.capacity()];
    later = new double[switches.capacity()];
  }

  /**
   * Searches the drafted step.
   *
   * @param mayShorten whether an unresolved quantity is worth reporting
   */
  Finding search(Step step, boolean mayShorten) {
    for (int j = 0; j < POINTS; j++) {
      evaluate(step, timeOf(step, NODES[j]), samples[j]);
    }
    suspects.clear();
    for (int k = 0; k < switches.count(); k++) {
      if (!inspect(k, step) && mayShorten) {
        return Finding.UNRESOLVED;
      }
    }
    for (double suspect : suspects) {
      if (isCrossedAt(step, suspect, later)) {
        bisect(step, suspect);
        return Finding.SWITCH;
      }
    }
    System.arraycopy(samples[POINTS - 1], 0, watched, 0, watched.length);
    return Finding.NOTHING;
  }

  /** Notes the times at which a quantity may be beyond its branch. False if it is unresolved. */
  private boolean inspect(int k, Step step) {
    for (int j = 0; j < POINTS; j++) {
      column[j] = samples[j][k];
      if (j > 0 && switches.isCrossed(k, column[j])) {
        suspects.add(timeOf(step, NODES[j]));
      }
    }
    Monomials.interpolate(BASIS, column, polynomial, 0);
    double variation = 0;
    for (int j = 1; j < POINTS; j++) {
      variation += Math.abs(polynomial[j]);
    }
    double tail = Math.abs(polynomial[POINTS - 2]) / 16 + Math.abs(polynomial[POINTS - 1]) / 32;
    double reach = variation + 30 * tail;
    if (!switches.isCrossed(k, polynomial[0] - reach)
        && !switches.isCrossed(k, polynomial[0] + reach)) {
      return true;
    }
    Monomials.extrema(polynomial, 0, POINTS, -1, 1, x -> suspects.add(timeOf(step, x)));
    return !(tail > RESOLVED * variation && tail > NOISE * switches.size(k));
  }

  private void bisect(Step step, double beyond) {
    double resolution = Math.max(4 * Math.ulp(step.to()), 1e-15 * step.size());
    double low = step.from();
    double high = beyond;
    while (high - low > resolution) {
      double middle = (low + high) / 2;
      if (isCrossedAt(step, middle, watched)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    // Surfaces that differ by rounding alone switch together.
    time = Math.min(beyond, high + 4 * resolution);
    if (!isCrossedAt(step, time, watched)) {
      time = high;
      evaluate(step, time, watched);
    }
  }

  private static double timeOf(Step step, double node) {
    return node >= 1 ? step.to() : step.from() + step.size() * (1 + node) / 2;
  }

  private boolean isCrossedAt(Step step, double at, double[] out) {
    evaluate(step, at, out);
    for (int k = 0; k < switches.count(); k++) {
      if (switches.isCrossed(k, out[k])) {
        return true;
      }
    }
    return false;
  }

  private void evaluate(Step step, double at, double[] out) {
    double share = pieces.share(pieces.end(), at);
    for (int i = 0; i < values.length; i++) {
      values[i] = pieces.value(pieces.end(), i, share);
    }
    switches.evaluate(step.inside(at), values, out);
  }

  /** Returns the time just beyond the switch that was found. */
  double time() {
    return time;
  }

  /** Returns the quantities at that time; without a switch, at the end of the step. */
  double[] watched() {
    return watched;
  }

  /** Returns the quantities at a later time of the step. */
  double[] later() {
    return later;
  }
}
