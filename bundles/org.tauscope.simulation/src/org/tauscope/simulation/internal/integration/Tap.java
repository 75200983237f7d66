package org.tauscope.simulation.internal.integration;

import java.util.function.Predicate;
import org.tauscope.core.kernel.DelayDensity;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.PointDelay;
import org.tauscope.core.kernel.QuadratureConsumer;
import org.tauscope.numerics.polynomial.PiecewisePolynomial;

/** Reads some signals from the history through one delay, into slots of an array. */
final class Tap {
  private final DelayOperator delay;
  private final History history;
  private final int[] signals;
  private final int[] slots;
  private final PointDelay[] points;
  private final LagCell[] ranges;
  private final double presentWeight;

  /** The lag, if the delay is a single fixed one; otherwise NaN. */
  private final double fixedLag;

  private int cursor;

  /** The present values of algebraic signals are not known while they are read, but drafted. */
  Tap(DelayOperator delay, History history, int[] signals, int[] slots, boolean algebraic) {
    this.delay = delay;
    this.history = history;
    this.signals = signals;
    this.slots = slots;
    Predicate<PointDelay> present = point -> point.longest() == 0 && !algebraic;
    points = delay.points().stream().filter(present.negate()).toArray(PointDelay[]::new);
    presentWeight = delay.points().stream().filter(present).mapToDouble(PointDelay::weight).sum();
    ranges = delay.densities().stream().map(LagCell::new).toArray(LagCell[]::new);
    boolean fixed = points.length == 1 && points[0].weight() == 1 && points[0].frequency() == 0;
    fixedLag = fixed && ranges.length == 0 ? points[0].longest() : Double.NaN;
  }

  DelayOperator delay() {
    return delay;
  }

  int[] signals() {
    return signals;
  }

  int[] slots() {
    return slots;
  }

  /** Returns the share of the delay that has no lag at all. */
  double presentWeight() {
    return presentWeight;
  }

  int locate(double time, PiecewisePolynomial pieces) {
    cursor = pieces.locate(time, cursor);
    return cursor;
  }

  /** Writes the delayed signals to their slots, given the present values of all. */
  void read(double time, double[] present, double[] out) {
    if (Double.isNaN(fixedLag)) {
      readAll(time, present, out);
      return;
    }
    for (int slot : slots) {
      out[slot] = 0;
    }
    history.add(time - fixedLag, 1, this, out);
  }

  /** Returns whether all that it reads during a step lies in the steps before, at one fixed lag. */
  boolean readsFinishedSteps(Step step) {
    PiecewisePolynomial pieces = history.pieces();
    return fixedLag >= step.size() && step.from() - fixedLag >= pieces.start(pieces.first());
  }

  /** Does what {@link #read} does for many times at once, if it {@link #readsFinishedSteps}. */
  void readEach(double[] times, double[][] out) {
    PiecewisePolynomial pieces = history.pieces();
    int piece = cursor;
    for (int k = 0; k < signals.length; k++) {
      int signal = signals[k];
      int slot = slots[k];
      for (int j = 0; j < times.length; j++) {
        double time = times[j] - fixedLag;
        piece = pieces.locate(time, piece);
        out[j][slot] = pieces.value(piece, signal, pieces.share(piece, time));
      }
    }
    cursor = piece;
    history.countReads(times.length * signals.length);
  }

  private void readAll(double time, double[] present, double[] out) {
    for (int k = 0; k < slots.length; k++) {
      out[slots[k]] = presentWeight == 0 ? 0 : presentWeight * present[signals[k]];
    }
    for (PointDelay point : points) {
      history.add(time - point.lag(time), point.weight(), this, out);
    }
    for (LagCell range : ranges) {
      range.nodes(
          time, history.mesh(), (lag, weight) -> history.add(time - lag, weight, this, out));
    }
  }

  /** Writes the signals at another time, from the smooth stretch between two breaking points. */
  void readAt(double past, double earliest, double latest, double[] out) {
    for (int slot : slots) {
      out[slot] = Double.isNaN(past) ? past : 0;
    }
    if (!Double.isNaN(past)) {
      history.add(past, Math.max(earliest, Math.min(past, Math.nextDown(latest))), 1, this, out);
    }
  }

  /** Emits the lags below a limit that it reads from the history at a time, with their weights. */
  void lagsBelow(double time, double limit, QuadratureConsumer consumer) {
    for (PointDelay point : points) {
      if (point.lag(time) < limit) {
        consumer.accept(point.lag(time), point.weight());
      }
    }
    for (DelayDensity density : delay.densities()) {
      density.nodes(0, limit, QuadratureMesh.ORDER, consumer);
    }
  }

  /**
   * Returns how long a step from a time may be, at most {@code wanted}, to miss nothing it reads.
   */
  double longestStep(double time, double wanted) {
    double size = wanted;
    for (PointDelay point : points) {
      size = history.readableFrom(time - point.lag(time), size, this);
    }
    return size;
  }
}
