package org.tauscope.simulation.internal.integration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.QuadratureConsumer;
import org.tauscope.core.loop.Equations;

/** Gathers the arguments of the plant's equations from the present signals and the history. */
final class PlantArguments {
  private final Equations equations;
  private final History history;
  private final HeldBranches branches;
  private final int states;
  private final Tap[] taps;

  /** For each delay, its place among the variable ones, or -1. */
  private final int[] variableIndex;

  private final int[] variableDelays;
  private final double[] lags;
  private final double[] values;

  PlantArguments(
      Equations equations, List<DelayOperator> delays, History history, HeldBranches branches) {
    this.equations = equations;
    this.history = history;
    this.branches = branches;
    states = equations.states().size();
    values = new double[equations.arguments()];
    variableDelays = IntStream.range(0, delays.size()).filter(equations::isVariable).toArray();
    lags = new double[variableDelays.length];
    variableIndex = new int[delays.size()];
    Arrays.setAll(variableIndex, d -> Math.max(-1, Arrays.binarySearch(variableDelays, d)));
    int stored = states + equations.algebraicSignals().size();
    taps = new Tap[delays.size()];
    int next = 0;
    for (int d = 0; d < taps.length; d++) {
      int first = next;
      while (next < values.length && equations.delayOf(next) <= d) {
        next++;
      }
      // Inputs are zero at all times, so their arguments are left alone.
      int[] slots =
          IntStream.range(first, next)
              .filter(a -> equations.delayOf(a) >= 0 && equations.signalOf(a) < stored)
              .toArray();
      int[] signals = Arrays.stream(slots).map(equations::signalOf).toArray();
      boolean algebraic = Arrays.stream(signals).anyMatch(signal -> signal >= states);
      taps[d] = new Tap(delays.get(d), history, signals, slots, algebraic || variableIndex[d] >= 0);
    }
  }

  /** Returns the arguments at a time, in an array that the next call overwrites. */
  double[] at(double time, double[] signals) {
    for (int i = 0; i < states; i++) {
      values[i] = signals[i];
    }
    for (int d = 0; d < taps.length; d++) {
      int v = variableIndex[d];
      if (v < 0) {
        taps[d].read(time, signals, values);
      } else {
        lags[v] = equations.lag(d, time, values);
        taps[d].readAt(
            time - Math.max(0, lags[v]), branches.earliest(v), branches.latest(v), values);
      }
    }
    return values;
  }

  /**
   * Fills in the delayed arguments for many times within a step, which is faster than one by one.
   * Returns false if they depend on the step itself or are not simple to read.
   */
  boolean readEach(Step step, double[] times, double[][] arguments) {
    for (Tap tap : taps) {
      if (!tap.readsFinishedSteps(step)) {
        return false;
      }
    }
    for (Tap tap : taps) {
      tap.readEach(times, arguments);
    }
    return true;
  }

  List<Tap> taps() {
    return List.of(taps);
  }

  boolean isVariable(int delay) {
    return variableIndex[delay] >= 0;
  }

  /** Returns the number of variable delays. */
  int variables() {
    return lags.length;
  }

  /** Returns the index of a variable delay among all. */
  int delayOf(int variable) {
    return variableDelays[variable];
  }

  /** Returns the value of a variable delay at the last call of {@link #at}. */
  double lag(int variable) {
    return lags[variable];
  }

  /** As {@link Tap#lagsBelow}; a variable delay has its value at the last call of {@link #at}. */
  void lagsBelow(int delay, double time, double limit, QuadratureConsumer consumer) {
    int v = variableIndex[delay];
    if (v < 0) {
      taps[delay].lagsBelow(time, limit, consumer);
    } else if (lags[v] < limit) {
      consumer.accept(Math.max(0, lags[v]), 1);
    }
  }

  /** As {@link Tap#longestStep}, for all delays. */
  double longestStep(double time, double wanted) {
    double size = wanted;
    for (int d = 0; d < taps.length; d++) {
      int v = variableIndex[d];
      if (v < 0) {
        size = taps[d].longestStep(time, size);
      } else if (lags[v] > 0) {
        size = history.readableFrom(time - lags[v], size, taps[d]);
      }
    }
    return size;
  }
}
