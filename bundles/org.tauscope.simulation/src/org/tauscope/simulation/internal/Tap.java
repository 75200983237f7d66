package org.tauscope.simulation.internal;

import java.util.Arrays;
import java.util.List;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.PointDelay;

/** Reads one vector signal from the history through one delay. */
final class Tap {
  private final DelayOperator lookback;
  private final int firstSignal;
  private final double[] value;
  private final List<LagCell> ranges;

  Tap(DelayOperator lookback, int firstSignal, int size) {
    this.lookback = lookback;
    this.firstSignal = firstSignal;
    value = new double[size];
    ranges = lookback.densities().stream().map(LagCell::new).toList();
  }

  DelayOperator lookback() {
    return lookback;
  }

  /** Returns the delayed signal, in an array that the next call overwrites. */
  double[] read(double time, History history, Panels panels) {
    Arrays.fill(value, 0);
    for (PointDelay head : lookback.points()) {
      history.add(time - head.lag(time), head.weight(), firstSignal, value);
    }
    for (LagCell range : ranges) {
      range.nodes(
          time, panels, (lag, weight) -> history.add(time - lag, weight, firstSignal, value));
    }
    return value;
  }
}
