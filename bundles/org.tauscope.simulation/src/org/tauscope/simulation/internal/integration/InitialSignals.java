package org.tauscope.simulation.internal.integration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauscope.core.kernel.DelayDensity;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.QuadratureConsumer;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.Switching;

/**
 * All signals before time 0. The states are the initial function, and the controller's signals are
 * zero. The plant's algebraic signals follow from their equations; one that reads its own past is
 * taken to have been steady long ago. One that is named as the derivative of a state is that.
 */
final class InitialSignals {
  /** How many evaluations of the equations may go into following delays back. */
  private static final int MOST_EVALUATIONS = 64;

  private static final int NO_DELAYS = 0;
  private static final int POINT_DELAYS = 1;
  private static final int ALL_DELAYS = 2;
  private static final int MOST_ROUNDS = 20_000;
  private static final int DENSITY_CELLS = 32;
  private static final int MOST_SWITCHES = 10_000;

  private final InitialFunction history;
  private final Equations equations;
  private final List<DelayOperator> delays;
  private final HeldBranches branches;
  private final int states;
  private final int plantSignals;
  private final int[] derivativeOf;
  private final List<Switching> switchings = new ArrayList<>();
  private final boolean constant;
  private final int depth;
  private final double[] unread;
  private final double[] latest;
  private double latestTime = Double.NaN;
  private double undefinedAt = Double.NaN;

  InitialSignals(InitialValueProblem problem, List<DelayOperator> delays, HeldBranches branches) {
    this.delays = delays;
    this.branches = branches;
    history = problem.history();
    equations = problem.loop().equations();
    states = equations.states().size();
    plantSignals = states + equations.algebraicSignals().size();
    derivativeOf = IntStream.range(0, plantSignals - states).map(equations::stateOfRate).toArray();
    boolean timed = plantSignals > states && !Double.isInfinite(equations.period());
    constant = history.isConstant() && !timed;
    history.switching().ifPresent(switchings::add);
    equations.switching().filter(switching -> timed).ifPresent(switchings::add);
    int reads = 0;
    for (DelayOperator delay : delays) {
      reads += delay.points().size() + MOST_EVALUATIONS * delay.densities().size();
    }
    depth =
        constant
            ? 0
            : reads <= 1
                ? MOST_EVALUATIONS / 2
                : (int) (Math.log(MOST_EVALUATIONS) / Math.log(reads));
    unread = new double[plantSignals];
    Arrays.fill(unread, Double.NaN);
    latest = new double[problem.loop().signals()];
  }

  boolean isConstant() {
    return constant;
  }

  /** Returns the signals at a time, in an array that the next call may overwrite. */
  double[] at(double time) {
    if (Double.isNaN(latestTime) || (!constant && time != latestTime)) {
      if (plantSignals == states) {
        history.evaluate(time, latest);
      } else {
        branches.release();
        System.arraycopy(signals(time, depth), 0, latest, 0, plantSignals);
        branches.restore();
      }
      latestTime = time;
      for (int i = 0; i < states; i++) {
        undefinedAt = Double.isNaN(latest[i]) ? time : undefinedAt;
      }
    }
    return latest;
  }

  /** Returns a time at which the history has given no number, or NaN. */
  double undefinedAt() {
    return undefinedAt;
  }

  /** Returns the times from one up to 0 at which a signal may jump or have a kink, ascending. */
  double[] switches(double from) {
    DoubleStream.Builder times = DoubleStream.builder();
    for (Switching switching : switchings) {
      double time = switching.nextSwitch(from, 0);
      for (int k = 0; k < MOST_SWITCHES && time < 0; k++) {
        times.add(time);
        time = switching.nextSwitch(time, 0);
      }
    }
    return times.build().sorted().distinct().toArray();
  }

  /** Returns the end of a span, within the given one, that holds no switch and hides no pulse. */
  double resolvedUntil(double from, double to) {
    double end = to;
    branches.release();
    for (Switching switching : switchings) {
      end = switching.resolvedUntil(from, Math.min(end, switching.nextSwitch(from, end)));
    }
    branches.restore();
    return end;
  }

  /** Follows the algebraic signals through so many delays, and takes them as steady beyond. */
  private double[] signals(double time, int remaining) {
    double[] signals = new double[plantSignals];
    history.evaluate(time, signals);
    double[] arguments = new double[equations.arguments()];
    double[] values = new double[plantSignals];
    for (int round = 0; round < (remaining > 0 ? 1 : MOST_ROUNDS); round++) {
      // What is not read yet is NaN, and the costly reads are made only if that shows.
      for (int effort = constant ? ALL_DELAYS : NO_DELAYS; effort <= ALL_DELAYS; effort++) {
        fill(time, remaining, effort, signals, arguments);
        equations.evaluate(time, arguments, values);
        if (Arrays.stream(values, states, plantSignals).noneMatch(Double::isNaN)) {
          break;
        }
      }
      boolean steady = true;
      for (int i = states; i < plantSignals; i++) {
        double value =
            derivativeOf[i - states] < 0 ? values[i] : slope(time, derivativeOf[i - states]);
        steady &= !(Math.abs(value - signals[i]) > 1e-15 * Math.abs(value));
        signals[i] = value;
      }
      if (steady || remaining > 0) {
        return signals;
      }
    }
    // A difference equation with no attracting steady value starts from nothing.
    Arrays.fill(signals, states, plantSignals, 0);
    return signals;
  }

  private void fill(double time, int remaining, int effort, double[] present, double[] arguments) {
    double[] delayed = present;
    for (int a = 0; a < arguments.length; a++) {
      int delay = equations.delayOf(a);
      if (delay != Equations.PRESENT && (a == 0 || delay != equations.delayOf(a - 1))) {
        boolean isRead =
            effort > (delays.get(delay).densities().isEmpty() ? NO_DELAYS : POINT_DELAYS);
        delayed = isRead ? through(delay, time, remaining, present, arguments) : unread;
      }
      arguments[a] = equations.signalOf(a) < plantSignals ? delayed[equations.signalOf(a)] : 0;
    }
  }

  private double[] through(
      int delay, double time, int remaining, double[] present, double[] arguments) {
    if (constant) {
      return present;
    }
    double[] sum = new double[plantSignals];
    QuadratureConsumer add =
        (lag, weight) -> {
          double[] past = remaining > 0 ? signals(time - lag, remaining - 1) : present.clone();
          history.evaluate(time - lag, past);
          Arrays.setAll(sum, i -> sum[i] + weight * past[i]);
        };
    if (equations.isVariable(delay)) {
      add.accept(Math.max(0, equations.lag(delay, time, arguments)), 1);
      return sum;
    }
    delays.get(delay).points().forEach(point -> add.accept(point.lag(time), point.weight()));
    for (DelayDensity density : delays.get(delay).densities()) {
      double width = (density.longest() - density.shortest()) / DENSITY_CELLS;
      for (int cell = 0; cell < DENSITY_CELLS; cell++) {
        double to =
            cell == DENSITY_CELLS - 1 ? density.longest() : density.shortest() + (cell + 1) * width;
        density.nodes(density.shortest() + cell * width, to, QuadratureMesh.ORDER, add);
      }
    }
    return sum;
  }

  private double slope(double time, int state) {
    double[] values = new double[states];
    double step =
        1e-6
            * delays.stream()
                .mapToDouble(DelayOperator::longest)
                .filter(lag -> lag > 0)
                .min()
                .orElse(1);
    history.evaluate(time + step, values);
    double later = values[state];
    history.evaluate(time - step, values);
    return (later - values[state]) / (2 * step);
  }
}
