package org.tauscope.numerics.expression;

import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.Budget;

/**
 * Finds where the surfaces of a {@link PiecewiseFunction} change their branches. A span is cleared
 * only if interval arithmetic keeps each σ within one branch, or shows it to be monotone with one
 * branch at both ends; all else is halved. So no pulse is missed that is wider than some 64 units
 * of rounding. One thread uses an instance.
 */
final class SwitchSearch {
  /** The spans that one search may look at. */
  private static final int MOST_SPANS = 200_000;

  private final PiecewiseFunction function;
  private final int count;
  private final double[] numbers;
  private final double[] point;
  private final double[] low;
  private final double[] high;
  private final double[] @Nullable [] singles;
  private final Budget budget = new Budget(MOST_SPANS, () -> {});

  SwitchSearch(PiecewiseFunction function, double[] numbers) {
    this.function = function;
    this.numbers = numbers;
    count = function.surfaces.count();
    point = function.sigmas.bind(numbers);
    low = point.clone();
    high = point.clone();
    singles = new double[count][];
  }

  /** Returns all that decides where the switches lie. */
  double[] key() {
    return function.sigmas.bind(numbers);
  }

  /** Writes the branch of each surface at a place, from an index on. */
  void branches(double at, double[] branches, int first) {
    point[0] = at;
    function.sigmas.run(point);
    for (int k = 0; k < count; k++) {
      branches[first + k] = function.surfaces.branchAt(k, function.sigmas.output(point, k));
    }
  }

  /** Returns the first number in (from, to] beyond a switch, or infinity. */
  double next(double from, double to) {
    double start = from + 64 * Math.ulp(Math.max(Math.abs(from), 1e-6 * (to - from)));
    budget.renew();
    return count > 0 && start < to ? first(start, to) : Double.POSITIVE_INFINITY;
  }

  private double first(double from, double to) {
    budget.spend(1);
    low[0] = from;
    high[0] = to;
    function.sigmas.enclose(low, high);
    double middle = from + (to - from) / 2;
    boolean narrow = to - from <= 4 * Math.ulp(middle);
    for (int k = 0; k < count; k++) {
      double least = function.sigmas.output(low, k);
      double greatest = function.sigmas.output(high, k);
      if (function.surfaces.branchAt(k, least) == function.surfaces.branchAt(k, greatest)) {
        continue;
      }
      double falling = function.sigmas.output(low, count + k);
      double rising = function.sigmas.output(high, count + k);
      boolean monotone = (falling >= 0 || rising <= 0) && Double.isFinite(rising - falling);
      boolean changes = Double.compare(branch(k, from), branch(k, to)) != 0;
      if (changes && (monotone || narrow)) {
        double crossing = crossing(k, from, to);
        double before = crossing - 64 * Math.ulp(crossing);
        return before > from ? Math.min(crossing, first(from, before)) : crossing;
      }
      double centre = sigma(k, middle);
      double reach = Math.max(-falling, rising) * (to - from) / 2;
      boolean within =
          function.surfaces.branchAt(k, centre - reach)
              == function.surfaces.branchAt(k, centre + reach);
      // A surface in a branch that is not taken may have no value.
      boolean undefined =
          Double.isNaN(least) && Double.isNaN(centre) && Double.isNaN(sigma(k, from));
      if (!narrow && (changes || !(monotone || within || undefined))) {
        double found = first(from, middle);
        return found <= middle ? found : first(middle, to);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Bisects down to neighbouring numbers, since a branch has no slope that would help. */
  private double crossing(int surface, double from, double to) {
    double start = branch(surface, from);
    double inside = from;
    double beyond = to;
    while (true) {
      double middle = inside + (beyond - inside) / 2;
      if (middle <= inside || middle >= beyond || beyond - inside < 1e-22 * (to - from)) {
        return beyond;
      }
      if (Double.compare(branch(surface, middle), start) == 0) {
        inside = middle;
      } else {
        beyond = middle;
      }
    }
  }

  private double branch(int surface, double at) {
    return function.surfaces.branchAt(surface, sigma(surface, at));
  }

  private double sigma(int surface, double at) {
    Formula formula = function.singleSigmas.get(surface);
    double[] registers = singles[surface];
    if (registers == null) {
      registers = formula.bind(numbers);
      singles[surface] = registers;
    }
    registers[0] = at;
    formula.run(registers);
    return formula.output(registers, 0);
  }
}
