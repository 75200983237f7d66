package org.tauscope.simulation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.Dynamics;

/**
 * The plant with its controller, and their past. The signals are the states, then the filters'
 * states, and last the signals of lines with memory, which are not integrated but only stored.
 */
final class ClosedLoop {
  private final Dynamics dynamics;
  private final double start;
  private final int integrated;
  private final int signals;
  private final List<Tap> taps;
  private final List<Line> lines = new ArrayList<>();
  private final List<Kinks.Path> paths = new ArrayList<>();
  private final History history;
  private final Panels panels;
  private final double[] state;
  private final double[] rate;
  private final double[] force;
  private final double[][] delayed;

  ClosedLoop(Setup setup) {
    dynamics = setup.dynamics();
    start = setup.start();
    int n = dynamics.states().size();
    DelayOperators lookbacks = new DelayOperators();
    taps = dynamics.delays().stream().map(d -> new Tap(lookbacks.of(d, 0), 0, n)).toList();
    taps.forEach(tap -> paths.add(Kinks.Path.ofState(tap.lookback())));
    integrated = n * (1 + (int) dynamics.lines().stream().filter(DelayLine::isFiltered).count());
    int filterAt = n;
    int signalAt = integrated;
    for (DelayLine line : dynamics.lines()) {
      lines.add(new Line(line, lookbacks, filterAt, signalAt));
      filterAt += line.isFiltered() ? n : 0;
      signalAt += line.memory() == 0 ? 0 : n;
    }
    lines.forEach(line -> paths.addAll(line.paths()));
    signals = signalAt;
    double span = paths.stream().mapToDouble(path -> path.lookback().longest()).max().orElse(0);
    history = new History(padded(setup.history()), padded(setup.initial()), span);
    panels = new Panels(setup.tolerance(), span);
    state = new double[n];
    rate = new double[n];
    force = new double[n];
    delayed = new double[taps.size()][];
  }

  /** Returns a state followed by zeros for all other signals. */
  double[] padded(List<Double> values) {
    return Arrays.copyOf(values.stream().mapToDouble(Double::doubleValue).toArray(), signals);
  }

  /** Computes the rates of the integrated signals, followed by the values of the stored ones. */
  void evaluate(double time, double[] values, double[] rates) {
    Moment now = new Moment(time, time >= start, history, panels);
    for (int k = 0; k < delayed.length; k++) {
      delayed[k] = now.read(taps.get(k));
    }
    System.arraycopy(values, 0, state, 0, state.length);
    dynamics.field().evaluate(time, state, delayed, rate);
    Arrays.fill(force, 0);
    for (Line line : lines) {
      line.apply(now, values, rates, force);
    }
    for (int i = 0; i < state.length; i++) {
      rates[i] = rate[i] + force[i];
    }
  }

  /** Sets {@code effect} to the force that errors in the stored signals amount to. */
  void effectOf(double[] errors, double[] effect) {
    Arrays.fill(effect, 0);
    lines.forEach(line -> line.addEffect(errors, effect));
  }

  /** Returns the total force at the last evaluation. */
  double[] force() {
    return force;
  }

  /** Returns the state as the first line saw it at the last evaluation; without a line, itself. */
  double[] reference() {
    return lines.isEmpty() ? state : lines.get(0).reference();
  }

  /** Returns the first state through the plant's delay, else through the line's, else its rate. */
  double companion() {
    if (delayed.length > 0) {
      return delayed[0][0];
    }
    return lines.isEmpty() ? rate[0] : reference()[0];
  }

  int states() {
    return state.length;
  }

  int integrated() {
    return integrated;
  }

  int signals() {
    return signals;
  }

  List<Kinks.Path> paths() {
    return paths;
  }

  History history() {
    return history;
  }

  Panels panels() {
    return panels;
  }
}
