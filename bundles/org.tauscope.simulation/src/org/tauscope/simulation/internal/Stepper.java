package org.tauscope.simulation.internal;

import static org.tauscope.simulation.internal.History.TERMS;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.tauscope.numerics.polynomial.GaussRule;

/**
 * One step of the Dormand-Prince 5(4) pair with its continuous extension of order 4. Where a delay
 * reaches into the step itself, the step is repeated on its own polynomial until that stands still.
 */
final class Stepper {
  private static final double[] SHARES = {0, 0.2, 0.3, 0.8, 8.0 / 9, 1, 1};
  private static final double[][] STAGES = {
    {},
    {0.2},
    {3.0 / 40, 9.0 / 40},
    {44.0 / 45, -56.0 / 15, 32.0 / 9},
    {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
    {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
    {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}
  };
  private static final double[] ERROR = {
    71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40
  };
  private static final double[] DENSE = {
    -12715105075.0 / 11282082432.0,
    0,
    87487479700.0 / 32700410799.0,
    -10690763975.0 / 1880347072.0,
    701980252875.0 / 199316789632.0,
    -1453857185.0 / 822651844.0,
    69997945.0 / 29380423.0
  };
  private static final int LAST = 6;
  private static final GaussRule NODES = GaussRule.of(TERMS);
  private static final double[][] POWERS_FROM_NODES = inverseVandermonde();

  private static final int MOST_REPEATS = 80;
  private static final double STANDSTILL = 0.03;

  private final ClosedLoop loop;
  private final ErrorScale scale;
  private final double[][] rates;
  private final double[][] samples;
  private final double[] next;
  private final double[] scratch;
  private final double[] effect;
  private final double[] polynomials;
  private final double[] previous;
  private double from;
  private double to;

  Stepper(ClosedLoop loop, ErrorScale scale) {
    this.loop = loop;
    this.scale = scale;
    rates = new double[SHARES.length][loop.signals()];
    samples = new double[TERMS][loop.signals()];
    next = new double[loop.signals()];
    scratch = new double[loop.signals()];
    effect = new double[loop.states()];
    polynomials = new double[loop.signals() * TERMS];
    previous = new double[polynomials.length];
  }

  /**
   * Tries a step and leaves it in the history as a draft.
   *
   * @return its error over the allowed one; infinite if it does not settle, NaN if a rate is
   */
  double attempt(double start, double end, double[] values) {
    from = start;
    to = end;
    History history = loop.history();
    history.discardDraft();
    history.wasReadAhead();
    double lastChange = Double.POSITIVE_INFINITY;
    for (int repeat = 0; repeat < MOST_REPEATS; repeat++) {
      System.arraycopy(polynomials, 0, previous, 0, previous.length);
      integrate(values);
      boolean implicit = history.wasReadAhead();
      history.draft(to, polynomials);
      if (loop.signals() > loop.integrated()) {
        storeSignals();
        history.wasReadAhead();
      }
      double change = repeat == 0 ? Double.MAX_VALUE : change();
      if (!implicit || change <= STANDSTILL || Double.isNaN(change)) {
        return error();
      }
      // Echoes in a line with memory die out by its factor alone, so slow progress is allowed.
      if (change > (loop.signals() > loop.integrated() ? 1.5 : 0.7) * lastChange) {
        break;
      }
      lastChange = change;
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the signals at the end of the step. */
  double[] next() {
    return next;
  }

  /** Evaluates the loop at a time within the step, and returns the signals there. */
  double[] sample(double time, double[] ratesOut) {
    double share = (time - from) / (to - from);
    Arrays.setAll(scratch, i -> at(polynomials, i, share));
    loop.evaluate(inside(time), scratch, ratesOut);
    return scratch;
  }

  /** Moves a time a little off the step's ends, so that a jump there is seen from within. */
  private double inside(double time) {
    double margin = Math.min((to - from) / 4, 1e-10 * (to - from) + 16 * Math.ulp(to));
    return Math.max(from + margin, Math.min(to - margin, time));
  }

  private void integrate(double[] values) {
    double h = to - from;
    for (int stage = 0; stage <= LAST; stage++) {
      for (int i = 0; i < loop.integrated(); i++) {
        next[i] = values[i] + h * combine(STAGES[stage], i);
      }
      loop.evaluate(inside(from + SHARES[stage] * h), next, rates[stage]);
    }
    for (int i = 0; i < loop.integrated(); i++) {
      double rise = h * combine(STAGES[LAST], i);
      double first = h * rates[0][i];
      double last = h * rates[LAST][i];
      double quartic = h * combine(DENSE, i);
      polynomials[i * TERMS] = values[i];
      polynomials[i * TERMS + 1] = first;
      polynomials[i * TERMS + 2] = 3 * rise - 2 * first - last + quartic;
      polynomials[i * TERMS + 3] = first + last - 2 * rise - 2 * quartic;
      polynomials[i * TERMS + 4] = quartic;
    }
  }

  private void storeSignals() {
    for (int j = 0; j < TERMS; j++) {
      sample(from + NODES.node(j) * (to - from), samples[j]);
    }
    for (int i = loop.integrated(); i < loop.signals(); i++) {
      for (int k = 0; k < TERMS; k++) {
        double sum = 0;
        for (int j = 0; j < TERMS; j++) {
          sum += POWERS_FROM_NODES[k][j] * samples[j][i];
        }
        polynomials[i * TERMS + k] = sum;
      }
    }
    loop.history().draft(to, polynomials);
  }

  private double change() {
    double worst = 0;
    for (double share = 0.25; share <= 1; share += 0.25) {
      for (int i = 0; i < loop.signals(); i++) {
        scratch[i] = at(polynomials, i, share) - at(previous, i, share);
      }
      worst = Math.max(worst, measure(scratch));
    }
    return worst;
  }

  private double error() {
    double worst = 0;
    // A stored signal is checked at both ends of the step, where it was not sampled.
    for (int stage = 0; stage <= LAST; stage += LAST) {
      for (int i = 0; i < loop.signals(); i++) {
        scratch[i] =
            i < loop.integrated()
                ? (to - from) * combine(ERROR, i)
                : (at(polynomials, i, SHARES[stage]) - rates[stage][i]) / 10;
      }
      worst = Math.max(worst, measure(scratch));
    }
    return worst;
  }

  private double measure(double[] errors) {
    loop.effectOf(errors, effect);
    double worst = 0;
    for (int i = 0; i < loop.integrated(); i++) {
      double stored = i < effect.length ? (to - from) * Math.abs(effect[i]) : 0;
      worst = Math.max(worst, (Math.abs(errors[i]) + stored) / scale.allowed(i, next[i]));
    }
    return worst;
  }

  private double combine(double[] weights, int signal) {
    double sum = 0;
    for (int stage = 0; stage < weights.length; stage++) {
      sum += weights[stage] * rates[stage][signal];
    }
    return sum;
  }

  private static double at(double[] polynomials, int signal, double share) {
    double sum = 0;
    for (int k = TERMS - 1; k >= 0; k--) {
      sum = sum * share + polynomials[signal * TERMS + k];
    }
    return sum;
  }

  private static double[][] inverseVandermonde() {
    double[][] powers = new double[TERMS][TERMS];
    for (int j = 0; j < TERMS; j++) {
      double node = NODES.node(j);
      Arrays.setAll(powers[j], k -> Math.pow(node, k));
    }
    return MatrixUtils.inverse(MatrixUtils.createRealMatrix(powers)).getData();
  }
}
