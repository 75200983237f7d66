package org.tauscope.core.orbit;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.BlockLu;
import org.tauscope.numerics.linear.Vectors;

/**
 * The collocation equations of an orbit on one mesh, and Newton's method for them (Engelborghs,
 * Luzyanina, in 't Hout and Roose 2001). Each signal's equation holds at the Gauss points, and a
 * delay reads the profile round the period as often as it takes. The unknowns are the values at the
 * nodes, the period and the parameter, each in its own unit. For one thread.
 */
final class OrbitCollocation {
  private static final int MOST_ITERATIONS = 30;
  private static final double LEAST_DAMPING = 1.0 / 128;

  /** The longest damped update, in units. */
  private static final double LONGEST = 0.5;

  /** The factors are kept while each update is this much shorter than the last. */
  private static final double FAST = 0.05;

  /** Without damping, each update must be this much shorter, or another orbit may be reached. */
  private static final double CONTRACTION = 0.5;

  /** Updates that stop shrinking below this length are rounding. */
  private static final double NOISE = 1e-7;

  /** An orbit that has shrunk to this share of its guess is on its way to an equilibrium. */
  private static final double COLLAPSED = 1e-3;

  /** The logarithm of the factor by which the period may leave its guess. */
  private static final double STRAYED = 0.7;

  /** The step of the differences by the period and the parameter, in their units. */
  private static final double STEP = 1e-7;

  /** About the multiplications that one equation takes at one point. */
  private static final double EVALUATION = 500;

  /** Scales the two full rows, so that pivoting leaves them to the end and the factors sparse. */
  private static final double LAST = 1e-6;

  private final OrbitEquations equations;
  private final DelayOperators operators;
  private final Budget budget;
  private final CollocatedOrbit reference;
  private final @Nullable OrbitCut cut;
  private final PhaseMesh mesh;
  private final boolean[] kinds;
  private final int signals;

  /** The index of the period, which the parameter follows. */
  private final int last;

  private final double[] units;
  private final double[][] derivatives;
  private final double[][] conditions;
  private final double[] targets = new double[2];
  private @Nullable BlockLu lu;
  private double noise;

  /**
   * Sets up the equations near a guess.
   *
   * @param cut null to hold the parameter
   */
  OrbitCollocation(
      OrbitEquations equations,
      CollocatedOrbit guess,
      @Nullable OrbitCut cut,
      DelayOperators operators,
      Budget budget) {
    this.equations = equations;
    this.cut = cut;
    this.operators = operators;
    this.budget = budget;
    reference = equations.fitted(guess, operators);
    mesh = reference.profile.mesh;
    kinds = reference.profile.integrated;
    signals = kinds.length;
    last = mesh.nodes() * signals;
    double[] own = reference.profile.units(along(reference).own);
    units = new double[last + 2];
    Arrays.setAll(units, k -> own[k % signals]);
    units[last] = reference.period();
    units[last + 1] = cut == null ? 1 : cut.scale();
    derivatives = new double[mesh.degree][mesh.degree + 1];
    for (int g = 0; g < mesh.degree; g++) {
      mesh.basis(true).slopes(mesh.gauss.node(g), derivatives[g]);
    }
    conditions =
        new double[][] {
          phaseCondition(), cut == null ? new double[last + 2] : integral(cut.weights())
        };
    double[] start = unknowns(reference);
    targets[0] =
        equations.timing == OrbitEquations.Timing.SYNCHRONOUS
            ? 0
            : Vectors.dot(conditions[0], start);
    conditions[1][last] = cut == null ? 0 : cut.byPeriod();
    conditions[1][last + 1] = cut == null ? 1 : cut.byParameter();
    targets[1] = cut == null ? reference.parameter() : cut.value();
  }

  /** Returns the number of unknowns. */
  int size() {
    return last + 2;
  }

  /** Returns how far rounding left the last solution uncertain, in units. */
  double noise() {
    return noise;
  }

  LoopAlongOrbit along(CollocatedOrbit orbit) {
    return new LoopAlongOrbit(
        equations.loop(orbit.period(), orbit.parameter()),
        orbit.profile,
        orbit.period(),
        operators);
  }

  /** A free phase stays nearest to the guess's (Doedel 1981). */
  private double[] phaseCondition() {
    double[] row = new double[last + 2];
    switch (equations.timing) {
      case FORCED -> row[last] = 1 / units[last];
      case SYNCHRONOUS -> {
        int state = reference.firstMovingState();
        double[] slopes = new double[mesh.degree + 1];
        mesh.basis(true).slopes(0, slopes);
        for (int j = 0; j < slopes.length; j++) {
          row[j * signals + state] = slopes[j] / units[state];
        }
      }
      case AUTONOMOUS ->
          row =
              integral(
                  phase -> {
                    double[] slopes =
                        Arrays.copyOf(reference.profile.slopes(phase), reference.states);
                    Arrays.setAll(slopes, i -> slopes[i] / units[i] / units[i]);
                    return slopes;
                  });
    }
    return row;
  }

  /** Returns the row that integrates the states against some weights. */
  private double[] integral(DoubleFunction<double[]> weights) {
    double[] row = new double[last + 2];
    double[] basis = new double[mesh.degree + 1];
    for (int point = 0; point < mesh.nodes(); point++) {
      double[] weight = weights.apply(mesh.phaseOf(point, false));
      mesh.basis(true).values(mesh.gauss.node(point % mesh.degree), basis);
      for (int j = 0; j < basis.length; j++) {
        for (int i = 0; i < weight.length; i++) {
          row[mesh.node(point / mesh.degree, j) * signals + i] +=
              mesh.weight(point) * weight[i] * basis[j];
        }
      }
    }
    return row;
  }

  private double[] unknowns(CollocatedOrbit orbit) {
    double[] x = Arrays.copyOf(orbit.profile.values, last + 2);
    x[last] = orbit.period();
    x[last + 1] = orbit.parameter();
    return x;
  }

  private CollocatedOrbit orbit(double[] x) {
    return new CollocatedOrbit(
        new OrbitProfile(mesh, kinds, Arrays.copyOf(x, last)),
        reference.states,
        equations.period(x[last], x[last + 1]),
        x[last + 1]);
  }

  /**
   * Returns the residuals, or null where there is no loop or they are not finite.
   *
   * @param matrix receives the derivatives by the values at the nodes, unless it is null
   */
  private double @Nullable [] residuals(double[] x, @Nullable BlockLu matrix) {
    budget.spend(EVALUATION * last);
    if (!(x[last] > 0)) {
      return null;
    }
    LoopAlongOrbit along;
    try {
      along = along(orbit(x));
    } catch (InvalidSystemException noLoop) {
      return null;
    }
    double[] residuals = new double[last + 2];
    for (int point = 0; point < mesh.nodes(); point++) {
      int element = point / mesh.degree;
      int first = point * signals;
      double span = mesh.width(element) * along.period;
      double[] derivative = derivatives[point % mesh.degree];
      along.moveTo(mesh.phaseOf(point, false));
      double[] sides = along.sides();
      for (int i = 0; i < signals; i++) {
        double left = kinds[i] ? 0 : x[first + i];
        for (int j = 0; kinds[i] && j < derivative.length; j++) {
          int column = mesh.node(element, j) * signals + i;
          left += derivative[j] * (x[column] - x[mesh.node(element, 0) * signals + i]);
          if (matrix != null) {
            matrix.add(first + i, column, derivative[j]);
          }
        }
        if (matrix != null && !kinds[i]) {
          matrix.add(first + i, first + i, 1);
        }
        residuals[first + i] = (left - (kinds[i] ? span : 1) * sides[i]) / units[i];
      }
      if (matrix != null) {
        along.slopes(
            (i, signal, stencil, slope) -> {
              double factor = -(kinds[i] ? span : 1) * slope * units[signal] / units[i];
              for (int k = 0; k < stencil.size(); k++) {
                matrix.add(
                    first + i, stencil.node(k) * signals + signal, factor * stencil.weight(k));
              }
            });
      }
    }
    for (int c = 0; c < 2; c++) {
      residuals[last + c] = LAST * (Vectors.dot(conditions[c], x) - targets[c]);
    }
    if (equations.timing == OrbitEquations.Timing.FORCED) {
      residuals[last] = LAST * (x[last] - along.period) / units[last];
    }
    return Double.isFinite(Vectors.dot(residuals, residuals)) ? residuals : null;
  }

  /** Factors the Jacobian, and returns the residuals; null if either cannot be had. */
  private double @Nullable [] linearise(double[] x) {
    BlockLu matrix = lu == null ? new BlockLu(last + 2) : lu;
    lu = matrix;
    matrix.clear();
    double[] residuals = residuals(x, matrix);
    if (residuals == null) {
      return null;
    }
    // Both may enter anywhere, a kernel included, so their columns are differences.
    if ((equations.timing != OrbitEquations.Timing.FORCED && !addColumn(last, x, residuals, matrix))
        || (cut != null && !addColumn(last + 1, x, residuals, matrix))) {
      return null;
    }
    for (int c = 0; c < 2; c++) {
      for (int k = 0; k < units.length; k++) {
        if (conditions[c][k] != 0) {
          matrix.add(last + c, k, LAST * conditions[c][k] * units[k]);
        }
      }
    }
    return matrix.factor(budget) ? residuals : null;
  }

  private boolean addColumn(int column, double[] x, double[] residuals, BlockLu matrix) {
    for (double step : new double[] {STEP, -STEP}) {
      double[] moved = x.clone();
      moved[column] += step * units[column];
      double taken = (moved[column] - x[column]) / units[column];
      double[] other = residuals(moved, null);
      if (other != null) {
        int rows = equations.timing == OrbitEquations.Timing.FORCED ? last + 1 : last;
        for (int row = 0; row < rows; row++) {
          matrix.add(row, column, (other[row] - residuals[row]) / taken);
        }
        return true;
      }
    }
    return false;
  }

  private double[] update(double[] residuals) {
    return Objects.requireNonNull(lu).solve(residuals);
  }

  private double[] moved(double[] x, double factor, double[] update) {
    double[] moved = x.clone();
    for (int k = 0; k < (cut == null ? last + 1 : last + 2); k++) {
      moved[k] -= factor * update[k] * units[k];
    }
    return moved;
  }

  private static double length(double[] update) {
    double length = 0;
    for (double entry : update) {
      length = Math.max(length, Math.abs(entry));
    }
    return length;
  }

  /**
   * Returns the solution, or null if Newton's method finds none near the guess or only an
   * equilibrium.
   *
   * @param tolerance the length of an update at which it has converged, in units
   * @param damped whether the guess is rough; steps are then shortened until the next update is
   *     shorter (Deuflhard's natural monotonicity test)
   */
  @Nullable CollocatedOrbit solve(double tolerance, boolean damped) {
    double[] x = unknowns(reference);
    double[] update = null;
    double damping = 1;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      if (update == null) {
        double[] residuals = linearise(x);
        if (residuals == null) {
          return null;
        }
        update = update(residuals);
      }
      double length = length(update);
      if (length <= tolerance) {
        noise = 0;
        return moving(moved(x, 1, update));
      }
      damping = damped ? Math.min(Math.min(1, 2 * damping), LONGEST / length) : 1;
      while (true) {
        double[] trial = moved(x, damping, update);
        double[] residuals = residuals(trial, null);
        double[] next = residuals == null ? null : update(residuals);
        double ratio =
            next == null
                ? Double.POSITIVE_INFINITY
                : Math.sqrt(Vectors.dot(next, next) / Vectors.dot(update, update));
        if (ratio <= (damped ? 1 - damping / 4 : CONTRACTION)) {
          x = trial;
          update = ratio < FAST ? next : null;
          break;
        }
        if (length <= NOISE && next != null) {
          noise = length;
          return moving(x);
        }
        damping /= 2;
        if (!damped || !(damping >= LEAST_DAMPING)) {
          return null;
        }
      }
      // A rough guess that has led this far will not come back to the orbit that it stood for.
      if (moving(x) == null || Math.abs(Math.log(x[last] / units[last])) > STRAYED) {
        return null;
      }
    }
    return null;
  }

  private @Nullable CollocatedOrbit moving(double[] x) {
    CollocatedOrbit orbit = orbit(x);
    return orbit.amplitude(units) > Math.max(1e-9, COLLAPSED * reference.amplitude(units))
        ? orbit
        : null;
  }

  /**
   * Returns the derivative of a solution by the value of the cut, as the profile, period and
   * parameter of the result; null where it has none.
   */
  @Nullable CollocatedOrbit tangent(CollocatedOrbit solution) {
    if (linearise(unknowns(solution)) == null) {
      return null;
    }
    double[] right = new double[last + 2];
    right[last + 1] = LAST;
    double[] tangent = MathArrays.ebeMultiply(update(right), units);
    return new CollocatedOrbit(
        new OrbitProfile(mesh, kinds, Arrays.copyOf(tangent, last)),
        reference.states,
        tangent[last],
        tangent[last + 1]);
  }
}
