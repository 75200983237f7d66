package org.tauscope.simulation.internal;

import java.util.Arrays;
import org.tauscope.core.internal.derived.Lookback;
import org.tauscope.core.internal.derived.ReadHead;
import org.tauscope.core.internal.derived.Spread;

/** Reads one vector signal from the history through one delay. */
final class Tap {
  private final Lookback lookback;
  private final int firstSignal;
  private final double[] value;

  Tap(Lookback lookback, int firstSignal, int size) {
    this.lookback = lookback;
    this.firstSignal = firstSignal;
    value = new double[size];
  }

  Lookback lookback() {
    return lookback;
  }

  /** Returns the delayed signal, in an array that the next call overwrites. */
  double[] read(double time, History history, Panels panels) {
    Arrays.fill(value, 0);
    for (ReadHead head : lookback.heads()) {
      history.add(time - head.lag(time), head.weight(), firstSignal, value);
    }
    for (Spread spread : lookback.spreads()) {
      double longer = spread.longest();
      for (double cut : panels.between(time - longer, time - spread.shortest())) {
        integrate(spread, time - cut, longer, time, history);
        longer = time - cut;
      }
      integrate(spread, spread.shortest(), longer, time, history);
    }
    return value;
  }

  private void integrate(Spread spread, double from, double to, double time, History history) {
    if (from < to) {
      spread.nodes(
          from,
          to,
          Panels.ORDER,
          (lag, weight) -> history.add(time - lag, weight, firstSignal, value));
    }
  }
}
