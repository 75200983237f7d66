package org.tauscope.simulation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.core.system.DelayLine;

/**
 * One line of the controller in time. Its signal is w(t) = x(t - latency - τ(t)) - x(t - latency) +
 * memory · w(t - τ(t)); a filter follows it as v' = lowpass (w - v); the force is gain · coupling
 * times v, or w without a filter.
 */
final class Line {
  private final DelayLine line;
  private final double[] matrix;
  private final int filterAt;
  private final int signalAt;
  private final Tap delayed;
  private final @Nullable Tap late;
  private final @Nullable Tap echo;
  private final double[] signal;
  private final double[] reference;

  /** The last two give where v and w stand among the stored signals, if the line needs them. */
  Line(DelayLine line, DelayOperators lookbacks, int filterAt, int signalAt) {
    int n = line.coupling().rows();
    this.line = line;
    this.filterAt = filterAt;
    this.signalAt = signalAt;
    matrix = line.coupling().times(line.gain()).toArray();
    delayed = new Tap(lookbacks.of(line.delay(), line.latency()), 0, n);
    late = line.latency() == 0 ? null : new Tap(lookbacks.of(Delay.fixed(line.latency()), 0), 0, n);
    echo = line.memory() == 0 ? null : new Tap(lookbacks.of(line.delay(), 0), signalAt, n);
    signal = new double[n];
    reference = new double[n];
  }

  List<Kinks.Path> paths() {
    List<Kinks.Path> paths = new ArrayList<>(List.of(Kinks.Path.ofState(delayed.lookback())));
    if (late != null) {
      paths.add(Kinks.Path.ofState(late.lookback()));
    }
    if (echo != null) {
      paths.add(Kinks.Path.ofMemory(echo.lookback(), line.memory()));
    }
    return paths;
  }

  /** Adds the force, and sets the filter's rate and the signal among {@code rates}. */
  void apply(Moment now, double[] values, double[] rates, double[] force) {
    int n = signal.length;
    System.arraycopy(now.read(delayed), 0, reference, 0, n);
    Arrays.fill(signal, 0);
    if (now.isControlled()) {
      double[] present = late == null ? values : now.read(late);
      Arrays.setAll(signal, i -> reference[i] - present[i]);
      if (echo != null) {
        double[] earlier = now.read(echo);
        Arrays.setAll(signal, i -> signal[i] + line.memory() * earlier[i]);
      }
    }
    if (echo != null) {
      System.arraycopy(signal, 0, rates, signalAt, n);
    }
    if (line.isFiltered()) {
      for (int i = 0; i < n; i++) {
        rates[filterAt + i] = line.lowpass() * (signal[i] - values[filterAt + i]);
      }
      couple(values, filterAt, 1, force);
    } else {
      couple(signal, 0, 1, force);
    }
  }

  /** Adds what errors in the stored signal come to as a force, all their echoes counted. */
  void addEffect(double[] errors, double[] force) {
    if (echo != null) {
      couple(errors, signalAt, 1 / (1 - Math.abs(line.memory())), force);
    }
  }

  /** Returns the delayed state at the last call of {@link #apply}. */
  double[] reference() {
    return reference;
  }

  private void couple(double[] input, int at, double factor, double[] force) {
    int n = signal.length;
    for (int i = 0; i < n; i++) {
      double sum = 0;
      for (int j = 0; j < n; j++) {
        sum += matrix[i * n + j] * input[at + j];
      }
      force[i] += factor * sum;
    }
  }
}
