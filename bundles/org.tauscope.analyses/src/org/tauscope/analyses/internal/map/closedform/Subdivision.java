package org.tauscope.analyses.internal.map.closedform;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Even steps over a range, short enough to follow the functions that are scanned.
 *
 * @param from the lower end
 * @param to the upper end
 * @param steps how many
 */
record Subdivision(double from, double to, int steps) {
  private static final int FEWEST_STEPS = 200;
  private static final double STEPS_PER_RADIAN = 6;
  private static final int MOST_EVALUATIONS = 10_000;

  /** All crossing frequencies of a plane: no line exceeds 2|K|, so |Ω - ω| ≤ 2 Σ|K|. */
  static Subdivision frequencies(FocusPlane plane) {
    double reach = 0;
    double memory = 0;
    for (int line = 0; line < plane.focus().lines().size(); line++) {
      reach += 2 * plane.largest(Quantity.Kind.GAIN, line);
      memory =
          Math.max(
              memory,
              plane.largest(Quantity.Kind.DELAY, line)
                  + plane.largest(Quantity.Kind.AMPLITUDE, line)
                  + plane.largest(Quantity.Kind.LATENCY, line));
    }
    // An even count puts a step at ω, around which the smallest islands lie.
    double half = Math.min(1e9, Math.max(FEWEST_STEPS / 2.0, STEPS_PER_RADIAN * reach * memory));
    double centre = plane.focus().frequency();
    return new Subdivision(centre - reach, centre + reach, 2 * (int) half);
  }

  /** The zero of a function between two points at which its signs differ. */
  static double zero(UnivariateFunction function, double low, double high) {
    return new BrentSolver(1e-15, 1e-15 * (high - low), 0)
        .solve(MOST_EVALUATIONS, function, low, high);
  }

  /** The zeros at which a function changes its sign, ascending. */
  List<Double> zeros(UnivariateFunction function) {
    List<Double> zeros = new ArrayList<>();
    boolean before = function.value(from) > 0;
    for (int i = 1; i <= steps; i++) {
      boolean after = function.value(at(i)) > 0;
      if (before != after) {
        zeros.add(zero(function, at(i - 1), at(i)));
      }
      before = after;
    }
    return zeros;
  }

  /** The steps, and a point between any two zeros of the functions, however close they are. */
  List<Double> seeds(UnivariateFunction... edges) {
    List<Double> zeros = new ArrayList<>();
    for (UnivariateFunction edge : edges) {
      zeros.addAll(zeros(edge));
    }
    zeros.sort(null);
    TreeSet<Double> seeds = new TreeSet<>();
    for (int i = 1; i < zeros.size(); i++) {
      seeds.add((zeros.get(i - 1) + zeros.get(i)) / 2);
    }
    for (int i = 0; i <= steps; i++) {
      seeds.add(at(i));
    }
    return List.copyOf(seeds);
  }

  private double at(int step) {
    return from + (to - from) * step / steps;
  }
}
