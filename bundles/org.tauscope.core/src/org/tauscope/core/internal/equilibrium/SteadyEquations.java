package org.tauscope.core.internal.equilibrium;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.expression.Formula;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.linear.RealLu;

/**
 * The steady equations F(x, s) = 0 along a straight path of parameter values, from those of the
 * spec at s = 0 to the wanted ones at s = 1. One thread uses it.
 */
final class SteadyEquations {
  static final double ROUNDING = 8 * Math.ulp(1.0);
  private static final int POWER_ITERATIONS = 30;

  /** The arithmetic allowed for one search or one path: a few seconds' worth. */
  private static final double WORK = 4e9;

  /**
   * The term matrix · (x - anchor), which is added to equations that have a family of solutions.
   *
   * @param dimension that of the family
   */
  record Regulariser(double[] matrix, double[] anchor, int dimension) {}

  final int n;

  /** After {@link #evaluate}: F, its Jacobian, and the size of the terms that make up each F. */
  final double[] residual;

  final double[] jacobian;
  final double[] terms;

  private final Formula formula;
  private final int[] places;
  private final int[] rows;
  private final int[] columns;
  private final double[] home;
  private final double[] target;
  private final double[] registers;
  private final double[] sizes;
  private final double[] low;
  private final double[] high;
  private final double[] middle;
  private final RealLu lu;
  private final Budget budget;
  private boolean exhausted;
  private @Nullable Regulariser regulariser;

  /** Takes all but the moved parameters, which have their home values given, from the slots. */
  SteadyEquations(
      SteadySlots equations,
      int[] moved,
      double[] home,
      double[] numbers,
      Cancellation cancellation) {
    budget = new Budget(WORK, cancellation::check);
    n = equations.rates.length;
    places = equations.steadyPlaces;
    rows = Arrays.stream(places).map(at -> at / n).toArray();
    columns = Arrays.stream(places).map(at -> at % n).toArray();
    formula =
        new Formula(
            equations.tape,
            Tape.join(equations.presentSlots(), new int[] {equations.time}, moved),
            Tape.join(equations.steadyRates, equations.steadySlopes));
    this.home = home.clone();
    target = home.clone();
    registers = formula.bind(numbers);
    sizes = registers.clone();
    low = registers.clone();
    high = registers.clone();
    residual = new double[n];
    terms = new double[n];
    jacobian = new double[n * n];
    middle = new double[n * n];
    lu = new RealLu(n);
  }

  /** Sets the values of the moved parameters at the end of the path. */
  void aimAt(double[] values) {
    System.arraycopy(values, 0, target, 0, target.length);
  }

  void setTime(double time) {
    registers[n] = time;
    low[n] = time;
    high[n] = time;
  }

  /** Returns the value of a moved parameter on the path. */
  double parameter(int index, double s) {
    if (s == 1 || home[index] == target[index]) {
      return target[index];
    }
    return s == 0 ? home[index] : (1 - s) * home[index] + s * target[index];
  }

  /** Returns whether the path ends where it starts. */
  boolean isStill() {
    return Arrays.equals(home, target);
  }

  /** Starts a new search or path. */
  void renewBudget() {
    budget.renew();
    exhausted = false;
  }

  boolean isExhausted() {
    return exhausted;
  }

  void charge(double work) {
    try {
      budget.spend(work);
    } catch (Budget.ExhaustedException spent) {
      exhausted = true;
    }
  }

  void regularise(@Nullable Regulariser term) {
    regulariser = term;
    Arrays.fill(jacobian, 0);
    Arrays.fill(middle, 0);
  }

  @Nullable Regulariser regulariser() {
    return regulariser;
  }

  /** Returns whether a point solves the equations without their regulariser. */
  boolean solvesAsWritten(double[] x, double s) {
    boolean solves = evaluate(x, s);
    for (int i = 0; i < n; i++) {
      solves &= Math.abs(formula.output(registers, i)) <= 64 * ROUNDING * terms[i];
    }
    return solves;
  }

  /** Evaluates at a point; returns whether F is finite there and the work is within its budget. */
  boolean evaluate(double[] x, double s) {
    charge((double) n * n * n + 20.0 * registers.length);
    if (isExhausted()) {
      return false;
    }
    System.arraycopy(x, 0, registers, 0, n);
    for (int k = 0; k < home.length; k++) {
      registers[n + 1 + k] = parameter(k, s);
    }
    formula.run(registers);
    formula.magnitudes(registers, sizes);
    boolean finite = true;
    for (int i = 0; i < n; i++) {
      residual[i] = formula.output(registers, i);
      terms[i] = formula.output(sizes, i);
      finite &= Double.isFinite(residual[i]);
    }
    if (regulariser != null) {
      for (int k = 0; k < jacobian.length; k++) {
        jacobian[k] = regulariser.matrix()[k];
        residual[k / n] += jacobian[k] * (x[k % n] - regulariser.anchor()[k % n]);
        terms[k / n] +=
            Math.abs(jacobian[k]) * (Math.abs(x[k % n]) + Math.abs(regulariser.anchor()[k % n]));
      }
    }
    for (int k = 0; k < places.length; k++) {
      double slope = formula.output(registers, n + k);
      jacobian[places[k]] = slope + (regulariser == null ? 0 : regulariser.matrix()[places[k]]);
      terms[rows[k]] += Double.isFinite(slope) ? Math.abs(slope * x[columns[k]]) : 0;
    }
    return finite;
  }

  /**
   * Returns whether interval arithmetic shows F to be exactly zero at the path's end, from t = 0.
   */
  boolean isZeroUntil(double[] x, double time) {
    System.arraycopy(x, 0, low, 0, n);
    System.arraycopy(x, 0, high, 0, n);
    System.arraycopy(target, 0, low, n + 1, target.length);
    System.arraycopy(target, 0, high, n + 1, target.length);
    low[n] = 0;
    high[n] = time;
    formula.enclose(low, high);
    setTime(registers[n]);
    boolean zero = true;
    for (int i = 0; i < n; i++) {
      zero &= formula.output(low, i) == 0 && formula.output(high, i) == 0;
    }
    return zero;
  }

  /** Returns whether the last residual is within some multiple of its own rounding error. */
  boolean vanishes(double slack) {
    for (int i = 0; i < n; i++) {
      if (!(Math.abs(residual[i]) <= slack * ROUNDING * terms[i])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether the Jacobian is regular in the whole box between two points, so that no fold
   * parts them. Interval arithmetic gives its middle M and radius R there, and it is regular if the
   * spectral radius of |M⁻¹| R is below 1 (Beeck's criterion).
   */
  boolean isRegularBetween(double[] x0, double s0, double[] x1, double s1) {
    for (int i = 0; i < n; i++) {
      low[i] = Math.min(x0[i], x1[i]);
      high[i] = Math.max(x0[i], x1[i]);
    }
    for (int k = 0; k < home.length; k++) {
      low[n + 1 + k] = Math.min(parameter(k, s0), parameter(k, s1));
      high[n + 1 + k] = Math.max(parameter(k, s0), parameter(k, s1));
    }
    formula.enclose(low, high);
    if (regulariser != null) {
      System.arraycopy(regulariser.matrix(), 0, middle, 0, middle.length);
    }
    for (int k = 0; k < places.length; k++) {
      middle[places[k]] =
          (formula.output(low, n + k) + formula.output(high, n + k)) / 2
              + (regulariser == null ? 0 : regulariser.matrix()[places[k]]);
    }
    return lu.factor(middle) && contracts();
  }

  /** Returns whether the Jacobian had finite bounds in the last box; at a jump it has none. */
  boolean isBounded() {
    return Arrays.stream(middle).allMatch(Double::isFinite);
  }

  /** The spectral radius of a matrix B ≥ 0 is below 1 if B v < v for some positive v. */
  private boolean contracts() {
    double[] v = new double[n];
    double[] spread = new double[n];
    double[] image = new double[n];
    Arrays.fill(v, 1);
    for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
      Arrays.fill(spread, 0);
      for (int k = 0; k < places.length; k++) {
        double radius = (formula.output(high, n + k) - formula.output(low, n + k)) / 2;
        spread[rows[k]] += radius * v[columns[k]];
      }
      lu.absoluteInverseTimes(spread, image);
      int shrinking = 0;
      for (int i = 0; i < n; i++) {
        shrinking += image[i] < 0.9 * v[i] ? 1 : 0;
        v[i] = image[i] + 0.1 * v[i];
      }
      if (shrinking == n || shrinking == 0) {
        return shrinking == n;
      }
    }
    return false;
  }
}
