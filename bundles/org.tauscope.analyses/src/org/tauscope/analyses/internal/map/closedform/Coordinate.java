package org.tauscope.analyses.internal.map.closedform;

import org.tauscope.core.study.Sweep;

/**
 * A quantity of the formulas that is an affine function of a swept parameter.
 *
 * <p>The formulas give a phase φ, and for a delay the angle Ωτ0, only up to whole turns. Each turn
 * is one copy of a curve.
 *
 * @param quantity which
 * @param sweep the parameter and its range
 * @param offset the quantity's value where the parameter is 0
 * @param slope its change with the parameter, not 0
 */
record Coordinate(Quantity quantity, Sweep sweep, double offset, double slope) {
  private static final double TURN = 2 * Math.PI;

  double valueAt(double parameter) {
    return offset + slope * parameter;
  }

  double parameterAt(double value) {
    return (value - offset) / slope;
  }

  double low() {
    return Math.min(valueAt(sweep.from()), valueAt(sweep.to()));
  }

  double high() {
    return Math.max(valueAt(sweep.from()), valueAt(sweep.to()));
  }

  double largest() {
    return Math.max(-low(), high());
  }

  boolean isAngle() {
    return quantity.kind() == Quantity.Kind.PHASE || quantity.kind() == Quantity.Kind.DELAY;
  }

  /** The value that a formula's answer stands for in one copy. */
  double value(double answer, double frequency, long copy) {
    return (answer + TURN * copy) / rate(frequency);
  }

  /** The first copy that lies within the range, widened by a share of itself. */
  long firstCopy(double answer, double frequency, double margin) {
    return isAngle() ? (long) Math.ceil((end(frequency, margin, false) - answer) / TURN) : 0;
  }

  long lastCopy(double answer, double frequency, double margin) {
    if (isAngle()) {
      return (long) Math.floor((end(frequency, margin, true) - answer) / TURN);
    }
    return answer >= end(frequency, margin, false) && answer <= end(frequency, margin, true)
        ? 0
        : -1;
  }

  /** An answer moved by whole turns to lie next to an earlier one. */
  double unwrapped(double answer, double earlier) {
    return isAngle() ? earlier + Math.IEEEremainder(answer - earlier, TURN) : answer;
  }

  /** A bound on how far any copy moves between two answers, as a share of the range. */
  double step(double from, double fromFrequency, double to, double toFrequency) {
    double before = rate(fromFrequency);
    double after = rate(toFrequency);
    double change = Math.abs(unwrapped(to, from) - from) + largest() * Math.abs(after - before);
    return change / Math.min(Math.abs(before), Math.abs(after)) / (high() - low());
  }

  private double end(double frequency, double margin, boolean upper) {
    double extra = margin * (high() - low());
    double rate = rate(frequency);
    return rate * (upper == (rate > 0) ? high() + extra : low() - extra);
  }

  private double rate(double frequency) {
    return quantity.kind() == Quantity.Kind.DELAY ? frequency : 1;
  }
}
