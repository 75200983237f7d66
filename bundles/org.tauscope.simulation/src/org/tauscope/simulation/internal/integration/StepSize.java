package org.tauscope.simulation.internal.integration;

/** Proposes the size of each step from the error of the last. */
final class StepSize {
  /** An error this far over the allowed one betrays a jump that no breaking point announced. */
  private static final double ABRUPT = 100;

  /** Across a jump, an error estimate can be too low by about this factor. */
  private static final double WARINESS = 30;

  private static final double SAFETY = 0.85;
  private static final double MOST_GROWTH = 4;

  private final double longest;
  private final double until;
  private double size;
  private double suspectUntil = Double.NEGATIVE_INFINITY;
  private int rejections;

  StepSize(double longest, double until) {
    this.longest = longest;
    this.until = until;
    size = 1e-4 * longest;
  }

  double proposed() {
    return size;
  }

  /** Returns how many steps in a row have been rejected. */
  int rejections() {
    return rejections;
  }

  /** Returns the shortest step that can be told from none at a time. */
  double shortest(double time) {
    return 32 * Math.ulp(Math.max(time, 1e-30 * until));
  }

  /** Returns the error by which a step is judged, given its estimate. */
  double judge(Step step, double estimate) {
    suspectUntil = estimate > ABRUPT && Double.isFinite(estimate) ? step.to() : suspectUntil;
    return step.from() < suspectUntil ? WARINESS * estimate : estimate;
  }

  void reject(Step step, double error, int order) {
    size = step.size() * (Double.isFinite(error) ? Math.max(0.1, factor(error, order)) : 0.4);
    rejections++;
  }

  /** A step that was cut short says little about the size that would do. */
  void accept(Step step, double error, int order) {
    double next = step.size() * Math.min(rejections > 0 ? 1 : MOST_GROWTH, factor(error, order));
    boolean cut = step.size() < 0.99 * size && next >= step.size();
    size = Math.max(shortest(step.to()), Math.min(longest, cut ? Math.max(size, next) : next));
    rejections = 0;
  }

  void set(double next) {
    size = Math.min(longest, next);
  }

  private static double factor(double error, int order) {
    return SAFETY
        / (order == 8 ? Math.sqrt(Math.sqrt(Math.sqrt(error))) : Math.pow(error, 1.0 / order));
  }
}
