package org.tauscope.simulation.internal.integration;

import static org.tauscope.numerics.polynomial.PiecewisePolynomial.TERMS;

import java.util.stream.IntStream;
import org.tauscope.numerics.polynomial.GaussRule;
import org.tauscope.numerics.polynomial.Monomials;

/**
 * Steps of an explicit pair. Where a delay reaches into the step itself, the step is repeated on
 * its own polynomial until that stands still. Algebraic signals are interpolated at Gauss points.
 */
final class ExplicitRungeKutta implements Integrator {
  private static final int MOST_REPEATS = 80;
  private static final double STANDSTILL = 0.03;

  /**
   * So many repeats, while the states hardly move, betray a strong coupling through a short delay.
   */
  private static final int STIFF_REPEATS = 3;

  private static final double HARDLY = 3e-3;

  /** Accuracy alone keeps the step times the fastest rate below this share of the stable range. */
  private static final double STIFF_SHARE = 0.3;

  /** The extension of the eighth-order pair is less accurate than the step that is estimated. */
  private static final double EXTENSION_ERROR = 10;

  private final Tableau tableau;
  private final RightHandSide equations;
  private final History history;
  private final ErrorScale scale;
  private final int[] integrated;
  private final int[] algebraic;
  private final int stages;
  private final int last;
  private final GaussRule nodes;
  private final double[][] basis;

  /** The result of each stage, signal after signal. */
  private final double[] slopes;

  private final double[] argument;
  private final double[] rates;
  private final double[] next;
  private final double[][] samples;
  private final double[] polynomials;
  private final double[] previous;
  private final double[] times;

  /** The plant's arguments at each stage, if the delayed ones could be read beforehand. */
  private final double[][] read;

  private final int states;
  private boolean isRead;
  private boolean firstKnown;
  private int repeats;

  ExplicitRungeKutta(Tableau tableau, RightHandSide equations, History history, ErrorScale scale) {
    this.tableau = tableau;
    this.equations = equations;
    this.history = history;
    this.scale = scale;
    integrated = equations.loop().integrated();
    algebraic = equations.loop().algebraic();
    stages = tableau.stages();
    last = tableau.last();
    nodes = GaussRule.of(tableau.order());
    basis = Monomials.lagrange(IntStream.range(0, nodes.size()).mapToDouble(nodes::node).toArray());
    int signals = equations.loop().signals();
    slopes = new double[signals * stages];
    argument = new double[signals];
    states = equations.loop().states();
    times = new double[stages];
    read = new double[stages][equations.loop().plant().arguments()];
    rates = new double[signals];
    next = new double[signals];
    samples = new double[algebraic.length][nodes.size()];
    polynomials = new double[signals * TERMS];
    previous = new double[polynomials.length];
  }

  @Override
  public String name() {
    return "dormand-prince";
  }

  @Override
  public int errorOrder() {
    return tableau.order();
  }

  @Override
  public double attempt(Step step, double[] values) {
    history.pieces().discardDraft();
    history.wasReadAhead();
    for (int stage = 0; stage < stages; stage++) {
      times[stage] = step.at(tableau.share(stage));
    }
    isRead = equations.readEach(step, times, read);
    double lastChange = Double.POSITIVE_INFINITY;
    for (repeats = 0; repeats < MOST_REPEATS; repeats++) {
      evaluate(step, values, firstKnown ? 1 : 0, last);
      System.arraycopy(argument, 0, next, 0, next.length);
      boolean implicit = history.wasReadAhead();
      double error = error(step);
      // The first stage of an algebraic signal may read the draft, as that of a delay near zero.
      firstKnown = !implicit || algebraic.length == 0;
      if (!implicit && !(error <= 1)) {
        return error;
      }
      evaluate(step, values, last + 1, stages - 1);
      implicit |= history.wasReadAhead();
      if (implicit) {
        System.arraycopy(polynomials, 0, previous, 0, previous.length);
      }
      extend(step, values);
      double change = implicit ? repeats == 0 ? Double.MAX_VALUE : change(step) : 0;
      if (change <= STANDSTILL || Double.isNaN(change)) {
        return Double.isNaN(change) ? change : Math.max(error, algebraicError(step));
      }
      // Echoes in an algebraic signal die out by their factor alone, so slow progress is allowed.
      if (change > (algebraic.length > 0 ? 1.5 : 0.7) * lastChange) {
        break;
      }
      lastChange = change;
    }
    return Double.POSITIVE_INFINITY;
  }

  private void evaluate(Step step, double[] values, int from, int to) {
    double h = step.size();
    for (int stage = from; stage <= to; stage++) {
      double[] weights = tableau.weights(stage);
      for (int i : integrated) {
        argument[i] = values[i] + h * combine(weights, i);
      }
      if (isRead) {
        double[] arguments = read[stage];
        for (int i = 0; i < states; i++) {
          arguments[i] = argument[i];
        }
        equations.loop().evaluate(times[stage], arguments, argument, false, rates);
      } else {
        equations.evaluate(times[stage], argument, rates);
      }
      for (int i = 0; i < rates.length; i++) {
        slopes[i * stages + stage] = rates[i];
      }
    }
  }

  private double combine(double[] weights, int signal) {
    double sum = 0;
    for (int stage = 0, k = signal * stages; stage < weights.length; stage++, k++) {
      sum += weights[stage] * slopes[k];
    }
    return sum;
  }

  private double error(Step step) {
    double[][] estimates = tableau.errors();
    double fine = 0;
    double coarse = 0;
    for (int i : integrated) {
      double weight = step.size() / scale.allowed(i, next[i]);
      fine = Math.max(fine, weight * Math.abs(combine(estimates[0], i)));
      if (estimates.length > 1) {
        coarse = Math.max(coarse, weight * Math.abs(combine(estimates[1], i)));
      }
    }
    if (estimates.length == 1 || fine == 0 || fine > 1e100) {
      return fine;
    }
    return EXTENSION_ERROR * fine * fine / Math.sqrt(fine * fine + 0.01 * coarse * coarse + 1e-300);
  }

  /** Drafts the polynomials of the step. */
  private void extend(Step step, double[] values) {
    double h = step.size();
    double[][] extension = tableau.extension();
    boolean full = extension.length > 1;
    for (int i : integrated) {
      double rise = h * combine(tableau.weights(last), i);
      double first = h * slopes[i * stages];
      double end = h * slopes[i * stages + last];
      double r1 = h * combine(extension[0], i);
      double r2 = full ? h * combine(extension[1], i) : 0;
      double r3 = full ? h * combine(extension[2], i) : 0;
      double r4 = full ? h * combine(extension[3], i) : 0;
      double linear = r2 + r3;
      double square = r4 - r3;
      int k = i * TERMS;
      polynomials[k] = values[i];
      polynomials[k + 1] = first;
      polynomials[k + 2] = 3 * rise - 2 * first - end + r1;
      polynomials[k + 3] = first + end - 2 * rise - 2 * r1 + linear;
      polynomials[k + 4] = r1 - 2 * linear + square;
      polynomials[k + 5] = linear - 2 * square - r4;
      polynomials[k + 6] = square + 2 * r4;
      polynomials[k + 7] = -r4;
    }
    history.pieces().draft(step.to(), polynomials);
    if (algebraic.length > 0) {
      interpolate(step);
    }
  }

  private void interpolate(Step step) {
    for (int j = 0; j < nodes.size(); j++) {
      for (int i : integrated) {
        argument[i] = Monomials.value(polynomials, i * TERMS, TERMS, nodes.node(j));
      }
      equations.evaluate(step.at(nodes.node(j)), argument, rates);
      for (int a = 0; a < algebraic.length; a++) {
        samples[a][j] = rates[algebraic[a]];
      }
    }
    for (int a = 0; a < algebraic.length; a++) {
      Monomials.interpolate(basis, samples[a], polynomials, algebraic[a] * TERMS);
      next[algebraic[a]] = slopes[algebraic[a] * stages + last];
    }
    history.pieces().draft(step.to(), polynomials);
    history.wasReadAhead();
  }

  /** An algebraic signal is checked at both ends of the step, where its error is greatest. */
  private double algebraicError(Step step) {
    double worst = 0;
    for (int i : algebraic) {
      double start = polynomials[i * TERMS] - slopes[i * stages];
      double end = Monomials.value(polynomials, i * TERMS, TERMS, 1) - slopes[i * stages + last];
      double error = Math.max(Math.abs(start), Math.abs(end)) / 4;
      worst = Math.max(worst, error / scale.allowed(i, next[i], step.size()));
    }
    return worst;
  }

  private double change(Step step) {
    double worst = 0;
    for (int i = 0; i < next.length; i++) {
      double allowed = scale.allowed(i, next[i], step.size());
      for (double share = 0.25; share <= 1; share += 0.25) {
        double now = Monomials.value(polynomials, i * TERMS, TERMS, share);
        double before = Monomials.value(previous, i * TERMS, TERMS, share);
        worst = Math.max(worst, Math.abs(now - before) / allowed);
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
    for (int k = 0; k < slopes.length; k += stages) {
      slopes[k] = slopes[k + last];
    }
  }

  @Override
  public void restart() {
    firstKnown = false;
  }

  /**
   * The last two stages lie at one time, so they give the fastest rate (Hairer and Wanner, IV.2).
   */
  @Override
  public boolean isIllSuited() {
    double rateChange = 0;
    double argumentChange = 0;
    double movement = 0;
    for (int i : integrated) {
      double weight = 1 / scale.allowed(i, next[i]);
      int k = i * stages + last;
      movement =
          Math.max(movement, Math.abs(next[i] - polynomials[i * TERMS]) / scale.size(i, next[i]));
      double apart = combine(tableau.weights(last), i) - combine(tableau.weights(last - 1), i);
      rateChange = Math.max(rateChange, weight * Math.abs(slopes[k] - slopes[k - 1]));
      argumentChange = Math.max(argumentChange, weight * Math.abs(apart));
    }
    return rateChange > STIFF_SHARE * tableau.stabilityLimit() * argumentChange
        || (repeats >= STIFF_REPEATS && algebraic.length == 0 && movement < HARDLY);
  }
}
