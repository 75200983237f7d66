package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.Vectors;
import org.tauscope.numerics.polynomial.Monotone;

/**
 * Bounds, span by span, how fast a solution can turn or grow if its exponent lies right of a line
 * Re s = σ.
 *
 * <p>Let d(λ) hold the least sizes of λ - aᵢᵢ(t) for the integrated signals, and 1 for the
 * algebraic ones. Let N hold the greatest sizes of all other entries on the span, a delayed one
 * times the gain of its delay at σ. Where diag d(λ) - N is an M-matrix, the terms of the equations
 * cannot sustain the rate λ (Ostrowski's criterion; Varga, Geršgorin and His Circles, 2004). The
 * bound is the size of λ from which on that holds. It does not depend on the units of the signals,
 * a fast decay does not raise it, and it is infinite where the echoes of a memory do not die out
 * faster than σ.
 */
final class RateBounds {
  /** The search stops at this share of the real part at which a memory piles up exponents. */
  private static final double SHORT_OF_PILE = 0.98;

  private static final int BISECTIONS = 4;

  /** A delay reads these times while it acts. */
  private record Reading(double from, double to) {}

  private final PeriodicEquations equations;
  private final Budget budget;
  private final List<Reading> readings = new ArrayList<>();
  private final double slowest;
  private final boolean feedForward;
  private final double[][] sizes;
  private final double[][] work;
  private final double[] least;
  private final double[] greatest;

  RateBounds(PeriodicEquations equations, Budget budget) {
    this.equations = equations;
    this.budget = budget;
    int n = equations.size();
    sizes = new double[n][n];
    work = new double[n][n];
    least = new double[n];
    greatest = new double[n];
    slowest = 1e-3 / Math.max(equations.period(), equations.reach());
    List<Reading> acting = new ArrayList<>();
    for (int delay = 0; delay < equations.delays().size(); delay++) {
      DelayOperator operator = equations.delays().get(delay).operator();
      List<CoefficientSpan> spans = equations.spans();
      for (int first = 0, end = 0; first < spans.size(); first = ++end) {
        while (end < spans.size() && equations.acts(delay, spans.get(end))) {
          end++;
        }
        if (end > first) {
          Reading run = new Reading(spans.get(first).from(), spans.get(end - 1).to());
          LinkDelay link = equations.delays().get(delay);
          boolean fixed = link.delay().width() == 0;
          double lag = link.latency() + link.delay().shortest();
          acting.add(run);
          readings.add(
              new Reading(
                  run.from() - (fixed ? lag : operator.longest()),
                  run.to() - (fixed ? lag : operator.shortest())));
        }
      }
    }
    boolean chained = false;
    for (Reading run : acting) {
      chained |= isRead(run.from(), run.to());
    }
    feedForward = !chained;
  }

  /** Returns whether a delay reads any of the times between two of the period. */
  boolean isRead(double from, double to) {
    for (Reading reading : readings) {
      if (Times.overlap(reading.from(), reading.to(), from, to, equations.period())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether the line matters. Where no delay reads a time at which one acts, as in
   * act-and-wait control, the delayed terms are a mere forcing, and it does not.
   */
  boolean dependOnLine() {
    return !feedForward;
  }

  /** Returns the bound on each span. */
  double[] rightOf(double line) {
    double[] gains = new double[equations.delays().size()];
    for (int k = 0; k < gains.length && !feedForward; k++) {
      gains[k] = equations.delays().get(k).gain(line);
    }
    double decay = feedForward ? 0 : Math.max(0, -line);
    double[] rates = new double[equations.spans().size()];
    double guess = 1e3 * slowest;
    for (int j = 0; j < rates.length; j++) {
      gather(equations.spans().get(j), gains);
      rates[j] = bound(guess, decay);
      guess = Double.isFinite(rates[j]) ? rates[j] : guess;
    }
    return rates;
  }

  /** Returns the mean of some bounds over the period. */
  double mean(double[] rates) {
    double sum = 0;
    for (int j = 0; j < rates.length; j++) {
      sum += rates[j] * equations.spans().get(j).width();
    }
    return sum / equations.period();
  }

  /** Returns the real part left of which a memory's pile of exponents is too near to search. */
  double pileBound() {
    double bound = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < equations.entries().size(); k++) {
      PeriodicEquations.Entry entry = equations.entries().get(k);
      if (equations.isMemory(entry)) {
        LinkDelay delay = equations.delays().get(entry.delay());
        double memory = equations.spans().get(0).size(k);
        // By Jensen's inequality the mean delay gives the least gain.
        double left = Math.max(delay.tailBound(), Math.log(memory) / delay.delay().mean());
        double pile = Monotone.solve(re -> Math.log(memory * delay.gain(re)), 0, left, 0);
        bound = Math.max(bound, SHORT_OF_PILE * pile);
      }
    }
    return bound;
  }

  /** Returns the real part left of which an endless delay hides the exponents. */
  double tailBound() {
    double bound = Double.NEGATIVE_INFINITY;
    for (LinkDelay delay : equations.delays()) {
      bound = Math.max(bound, delay.tailBound());
    }
    return bound;
  }

  /** Returns the fastest rate at which a signal decays by itself on a span. */
  double fastestDecay(CoefficientSpan span) {
    double decay = 0;
    for (int k = 0; k < equations.entries().size(); k++) {
      decay = equations.entries().get(k).isDiagonal() ? Math.max(decay, -span.least(k)) : decay;
    }
    return decay;
  }

  /** Returns the mean of {@link #fastestDecay} over the period. */
  double meanDecay() {
    double sum = 0;
    for (CoefficientSpan span : equations.spans()) {
      sum += span.width() * fastestDecay(span);
    }
    return sum / equations.period();
  }

  /** Returns the rate at which all signals decay by themselves on a span; 0 if one does not. */
  double commonDecay(CoefficientSpan span) {
    gather(span, new double[equations.delays().size()]);
    double growth = Double.NEGATIVE_INFINITY;
    for (double rate : greatest) {
      growth = Math.max(growth, rate);
    }
    return Math.max(0, -growth);
  }

  private void gather(CoefficientSpan span, double[] gains) {
    for (int i = 0; i < sizes.length; i++) {
      Arrays.fill(sizes[i], 0);
      least[i] = 0;
      greatest[i] = 0;
    }
    for (int k = 0; k < equations.entries().size(); k++) {
      PeriodicEquations.Entry entry = equations.entries().get(k);
      if (entry.isDiagonal() && equations.isIntegrated(entry.row())) {
        least[entry.row()] = span.least(k);
        greatest[entry.row()] = span.greatest(k);
      } else if (span.size(k) > 0) {
        double gain = entry.delay() == PeriodicEquations.PRESENT ? 1 : gains[entry.delay()];
        sizes[entry.row()][entry.column()] += gain * span.size(k);
      }
    }
  }

  private double bound(double guess, double decay) {
    double floor = Math.max(slowest, decay);
    double high = Math.max(guess, floor);
    boolean raised = false;
    while (!isExcluded(high, decay)) {
      if (!(high < 1e150)) {
        return Double.POSITIVE_INFINITY;
      }
      high *= 2;
      raised = true;
    }
    while (!raised && high > floor && isExcluded(Math.max(floor, high / 2), decay)) {
      high = Math.max(floor, high / 2);
    }
    double low = Math.max(floor, high / 2);
    for (int step = 0; step < BISECTIONS && low < high; step++) {
      double middle = Math.sqrt(low * high);
      if (isExcluded(middle, decay)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** A matrix of this sign pattern is an M-matrix if elimination leaves all pivots positive. */
  private boolean isExcluded(double rate, double decay) {
    int n = sizes.length;
    budget.spend(n * (n * (n / 3.0 + 1) + 10));
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        work[i][j] = -sizes[i][j];
      }
      work[i][i] += equations.isIntegrated(i) ? distance(i, rate, decay) : 1;
    }
    for (int p = 0; p < n; p++) {
      if (!(work[p][p] > 0)) {
        return false;
      }
      for (int i = p + 1; i < n; i++) {
        if (work[i][p] != 0) {
          Vectors.addMultiple(work[i], -work[i][p] / work[p][p], work[p]);
        }
      }
    }
    return true;
  }

  /** Returns the least |λ - aᵢᵢ(t)| with |λ| = rate and Re λ ≥ -decay. */
  private double distance(int signal, double rate, double decay) {
    double distance = greatest[signal] >= 0 ? rate - greatest[signal] : Double.POSITIVE_INFINITY;
    if (least[signal] < 0) {
      double own = Math.min(-least[signal], Math.max(decay, -greatest[signal]));
      double square = (rate - decay) * (rate + decay) + (own - decay) * (own - decay);
      distance = Math.min(distance, Math.sqrt(square));
    }
    return distance;
  }
}
