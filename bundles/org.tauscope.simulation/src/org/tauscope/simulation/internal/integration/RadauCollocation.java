package org.tauscope.simulation.internal.integration;

import static org.tauscope.numerics.polynomial.PiecewisePolynomial.TERMS;

import java.util.Arrays;
import org.tauscope.numerics.polynomial.Monomials;
import org.tauscope.numerics.polynomial.PiecewisePolynomial;

/**
 * Steps of the Radau IIA method with five stages, of order 9 and L-stable (Hairer and Wanner,
 * Solving Ordinary Differential Equations II, section IV.5; for delays, Guglielmi and Hairer,
 * Implementing Radau IIA methods for stiff delay differential equations, 2001).
 *
 * <p>The polynomial of degree 5 is the output and the past, so it is its error that is estimated,
 * not the far smaller one at the end of the step. The estimate is the response of the stages to the
 * polynomial's defect, which is the error itself in a stiff or algebraic signal.
 */
final class RadauCollocation implements Integrator {
  private static final int STAGES = CollocationMatrix.STAGES;
  private static final int MOST_ITERATIONS = 12;
  private static final double CONVERGED = 0.03;
  private static final double MIDDLE = 0.43;

  /** At the start the defect is greatest, and shows a boundary layer that the step passes over. */
  private static final double START_WEIGHT = 0.1;

  /**
   * Up to so many signals, a new Jacobian for each step costs less than the iterations it saves.
   */
  private static final int FEW_SIGNALS = 12;

  private static final int MOST_STEPS_PER_JACOBIAN = 20;

  /** Below this product of step and fastest rate, an explicit method is faster. */
  private static final double STIFF = 10;

  private final RightHandSide equations;
  private final LoopEquations loop;
  private final History history;
  private final ErrorScale scale;
  private final CollocationMatrix matrix;
  private final int signals;

  /** At each stage, the rise of an integrated signal or the value of an algebraic one. */
  private final double[] unknowns;

  private final double[] residuals;
  private final double[] column = new double[STAGES + 1];
  private final double[] argument;
  private final double[] rates;
  private final double[] next;
  private final double[] polynomials;
  private int age = MOST_STEPS_PER_JACOBIAN;
  private boolean continuing;
  private double lastSize;

  RadauCollocation(RightHandSide equations, History history, ErrorScale scale) {
    this.equations = equations;
    this.history = history;
    this.scale = scale;
    loop = equations.loop();
    signals = loop.signals();
    matrix = new CollocationMatrix(loop);
    unknowns = new double[signals * STAGES];
    residuals = new double[unknowns.length];
    argument = new double[signals];
    rates = new double[signals];
    next = new double[signals];
    polynomials = new double[signals * TERMS];
  }

  @Override
  public String name() {
    return "radau";
  }

  @Override
  public int errorOrder() {
    return STAGES + 1;
  }

  @Override
  public double attempt(Step step, double[] values) {
    lastSize = step.size();
    boolean fresh = signals <= FEW_SIGNALS || age >= MOST_STEPS_PER_JACOBIAN;
    double outcome = solve(step, values, fresh);
    if (outcome != 0 && (!fresh || continuing)) {
      continuing = false;
      outcome = solve(step, values, true);
    }
    if (outcome != 0) {
      return outcome;
    }
    return Math.max(START_WEIGHT * response(step, 0), response(step, MIDDLE));
  }

  /** Returns 0 once Newton's method has converged, or else what {@link #attempt} should. */
  private double solve(Step step, double[] values, boolean fresh) {
    predict(step, values);
    if (fresh) {
      for (int i = 0; i < signals; i++) {
        argument[i] = stageValue(values, i, STAGES / 2);
      }
      matrix.setJacobian(
          equations.jacobian(step.at(CollocationMatrix.node(STAGES / 2)), argument, scale));
      age = 0;
    }
    if (!matrix.prepare(step, signals <= FEW_SIGNALS)) {
      return Double.POSITIVE_INFINITY;
    }
    double before = Double.NaN;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double change = iterate(step, values);
      double rate = change / before;
      if (Double.isNaN(change)) {
        return change;
      }
      // An old Jacobian that is too large makes small changes, so one of them proves nothing.
      boolean settled = change < CONVERGED / 10 && (fresh || change == 0);
      if (settled
          || (rate < 1
              && change * rate / (1 - rate) < CONVERGED
              && (iteration > 1 || change < 1))) {
        age += rate > 0.1 ? MOST_STEPS_PER_JACOBIAN / 4 : 0;
        return 0;
      }
      if (iteration > 1 && rate > 0.9) {
        // Rounding can keep a stiff iteration from contracting any further.
        return fresh && change < 10 * CONVERGED ? 0 : Double.POSITIVE_INFINITY;
      }
      before = change;
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Drafts the continuation of the step before, or else constant signals. */
  private void predict(Step step, double[] values) {
    PiecewisePolynomial pieces = history.pieces();
    pieces.discardDraft();
    int piece = pieces.end() - 1;
    for (int j = 0; j < STAGES; j++) {
      double share =
          continuing ? Math.min(4, pieces.share(piece, step.at(CollocationMatrix.node(j)))) : 0;
      for (int i = 0; i < signals; i++) {
        double value = continuing ? pieces.value(piece, i, share) : values[i];
        unknowns[i * STAGES + j] = loop.isAlgebraic(i) ? value : value - values[i];
      }
    }
    draft(step, values);
  }

  /** Takes one step of Newton's method, and returns its size over the allowed error. */
  private double iterate(Step step, double[] values) {
    for (int j = 0; j < STAGES; j++) {
      for (int i = 0; i < signals; i++) {
        argument[i] = stageValue(values, i, j);
      }
      equations.evaluateImplicit(step.at(CollocationMatrix.node(j)), argument, rates);
      for (int i = 0; i < signals; i++) {
        double own =
            loop.isAlgebraic(i)
                ? argument[i]
                : CollocationMatrix.slope(unknowns, i, j) / step.size();
        residuals[i * STAGES + j] = rates[i] - own;
      }
    }
    matrix.solve(residuals);
    for (int k = 0; k < unknowns.length; k++) {
      unknowns[k] += residuals[k];
    }
    for (int i = 0; i < signals; i++) {
      next[i] = stageValue(values, i, STAGES - 1);
    }
    draft(step, values);
    return norm(step);
  }

  private double stageValue(double[] values, int signal, int stage) {
    return unknowns[signal * STAGES + stage] + (loop.isAlgebraic(signal) ? 0 : values[signal]);
  }

  private void draft(Step step, double[] values) {
    for (int i = 0; i < signals; i++) {
      boolean algebraic = loop.isAlgebraic(i);
      column[0] = 0;
      System.arraycopy(unknowns, i * STAGES, column, algebraic ? 0 : 1, STAGES);
      Monomials.interpolate(CollocationMatrix.basis(algebraic), column, polynomials, i * TERMS);
      polynomials[i * TERMS] += algebraic ? 0 : values[i];
    }
    history.pieces().draft(step.to(), polynomials);
  }

  /** Returns how far the stages would move, over the allowed error, under the defect at a share. */
  private double response(Step step, double share) {
    for (int i = 0; i < signals; i++) {
      argument[i] = Monomials.value(polynomials, i * TERMS, TERMS, share);
    }
    equations.evaluateImplicit(step.at(share), argument, rates);
    for (int i = 0; i < signals; i++) {
      double own =
          loop.isAlgebraic(i)
              ? argument[i]
              : Monomials.slope(polynomials, i * TERMS, TERMS, share) / step.size();
      Arrays.fill(residuals, i * STAGES, (i + 1) * STAGES, rates[i] - own);
    }
    matrix.solve(residuals);
    return norm(step);
  }

  private double norm(Step step) {
    double worst = 0;
    for (int i = 0; i < signals; i++) {
      double weight = 1 / scale.allowed(i, next[i], step.size());
      for (int j = 0; j < STAGES; j++) {
        worst = Math.max(worst, weight * Math.abs(residuals[i * STAGES + j]));
      }
    }
    return worst;
  }

  @Override
  public double[] next() {
    return next;
  }

  @Override
  public void accepted() {
    continuing = true;
    age++;
  }

  @Override
  public void restart() {
    continuing = false;
    age = MOST_STEPS_PER_JACOBIAN;
  }

  @Override
  public boolean isIllSuited() {
    return lastSize * matrix.fastestRate() < STIFF;
  }
}
