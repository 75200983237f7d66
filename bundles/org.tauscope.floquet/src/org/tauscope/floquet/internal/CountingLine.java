package org.tauscope.floquet.internal;

/**
 * The line Re s = σ right of which a mesh resolves every solution, with the rates that this takes.
 */
final class CountingLine {
  /**
   * An element resolves this multiple of the rate that it was made for, with an error below 1e-5.
   */
  private static final double RESERVE = 1.2;

  /** One move multiplies the angle through which solutions turn in a period or a delay by this. */
  private static final double GROWTH = 3;

  private static final double FREE_ANGLE = 60;

  /** No move goes further than this over the longest delay. */
  private static final double LONGEST_MOVE = 40;

  private static final int BISECTIONS = 12;

  private final PeriodicEquations equations;
  private final RateBounds bounds;
  private final double re;
  private final double[] rates;

  CountingLine(PeriodicEquations equations, RateBounds bounds, double re) {
    this.equations = equations;
    this.bounds = bounds;
    this.re = re;
    rates = bounds.rightOf(re);
  }

  double re() {
    return re;
  }

  /** Returns the bound on each span. */
  double[] rates() {
    return rates;
  }

  double meanRate() {
    return bounds.mean(rates);
  }

  /** Returns whether a mesh for this line, finer by some factor, serves another line too. */
  boolean serves(double other, double density) {
    if (other >= re || !bounds.dependOnLine()) {
      return true;
    }
    if (other == Double.NEGATIVE_INFINITY) {
      return false;
    }
    double[] needed = bounds.rightOf(other);
    for (int j = 0; j < needed.length; j++) {
      if (!(needed[j] <= RESERVE * density * rates[j])) {
        return false;
      }
    }
    return true;
  }

  /** Returns the line that lies as near to a goal as a few times more work allows. */
  CountingLine towards(double goal) {
    if (goal == re || !bounds.dependOnLine()) {
      return this;
    }
    double most =
        GROWTH * meanRate() + FREE_ANGLE / Math.max(equations.period(), equations.reach());
    double far = Math.max(goal, re - LONGEST_MOVE / equations.reach());
    CountingLine near = this;
    for (int step = 0; step < BISECTIONS; step++) {
      CountingLine trial =
          new CountingLine(equations, bounds, step == 0 ? far : (near.re + far) / 2);
      if (!(trial.meanRate() <= most)) {
        far = trial.re;
      } else if (step == 0) {
        return trial;
      } else {
        near = trial;
      }
    }
    return near;
  }
}
