package org.tauscope.simulation.internal.lyapunov;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** How the states move in the last two quarters of a run. */
final class LateRange {
  private static final int FEWEST_TURNS = 20;

  private final double until;
  private final double[] units;
  private final DoubleSummaryStatistics[][] quarters;
  private final double[] last;
  private final double[] heading;
  private final int[] turns;

  LateRange(double until, double[] units) {
    this.until = until;
    this.units = units;
    quarters = new DoubleSummaryStatistics[2][units.length];
    for (DoubleSummaryStatistics[] quarter : quarters) {
      Arrays.setAll(quarter, i -> new DoubleSummaryStatistics());
    }
    last = new double[units.length];
    heading = new double[units.length];
    turns = new int[units.length];
  }

  void add(double time, double[] states) {
    for (int i = 0; i < units.length && time > until / 2; i++) {
      quarters[time > 0.75 * until ? 1 : 0][i].accept(states[i]);
      if (Math.abs(states[i] - last[i]) > 1e-6 * Math.abs(last[i])) {
        double sign = Math.signum(states[i] - last[i]);
        turns[i] += sign * heading[i] < 0 ? 1 : 0;
        heading[i] = sign;
        last[i] = states[i];
      }
    }
  }

  private double range(int quarter) {
    return IntStream.range(0, units.length)
        .mapToDouble(
            i -> (quarters[quarter][i].getMax() - quarters[quarter][i].getMin()) / units[i])
        .reduce(0, Math::max);
  }

  /** Returns whether no state moves by more than a millionth of its own size. */
  boolean isStill() {
    return Arrays.stream(quarters[1])
        .allMatch(state -> state.getMax() - state.getMin() <= 1e-6 * Math.abs(state.getMax()));
  }

  /** Returns whether the motion is next to nothing beside the start. */
  boolean hasDiedDown() {
    return isStill() || range(1) < 1e-5;
  }

  /** Returns whether the states swing to and fro, over a range that holds within a factor. */
  boolean isRecurrent(double factor) {
    return Arrays.stream(turns).anyMatch(count -> count >= FEWEST_TURNS)
        && range(1) < factor * range(0)
        && range(0) < factor * range(1);
  }
}
