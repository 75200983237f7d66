package org.tauscope.simulation.internal.behaviour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import org.tauscope.numerics.polynomial.Monotone;
import org.tauscope.numerics.polynomial.Partition;
import org.tauscope.numerics.polynomial.PiecewisePolynomial;

/** The states over the late part of a run, read from the integrator's own polynomials. */
final class LateSolution {
  /** The least and the greatest value of a state. */
  record Range(double low, double high) {
    double width() {
      return high - low;
    }

    double size() {
      return Math.max(Math.abs(low), Math.abs(high));
    }

    double middle() {
      return (low + high) / 2;
    }
  }

  /** A turn by less than this share of the range makes no peak. */
  private static final double RIPPLE = 1e-3;

  private final PiecewisePolynomial pieces;
  private final int states;
  private final double from;
  private int cursor;

  /** It starts at a time, or else where the pieces do. */
  LateSolution(PiecewisePolynomial pieces, int states, double from) {
    this.pieces = pieces;
    this.states = states;
    this.from = Math.max(from, oldest());
  }

  int states() {
    return states;
  }

  /** Returns the earliest time that can be read, which may lie before the late part. */
  double oldest() {
    return pieces.start(pieces.first());
  }

  double from() {
    return from;
  }

  double to() {
    return pieces.start(pieces.end());
  }

  double length() {
    return to() - from;
  }

  /** Returns the time at a share of the late part. */
  double at(double share) {
    return share == 1 ? to() : from + share * length();
  }

  int pieceAt(double time) {
    cursor = pieces.locate(time, cursor);
    return cursor;
  }

  double value(double time, int state) {
    int piece = pieceAt(time);
    return pieces.value(piece, state, pieces.share(piece, time));
  }

  Range range(int state, double start, double end) {
    double[] ends = {value(end, state), value(end, state)};
    turningPoints(
        state,
        start,
        end,
        piece -> {
          double value = pieces.value(piece, state, 0);
          double reach = pieces.variation(piece, state);
          return value - reach < ends[0] || value + reach > ends[1];
        },
        value -> {
          ends[0] = Math.min(ends[0], value);
          ends[1] = Math.max(ends[1], value);
        });
    return new Range(ends[0], ends[1]);
  }

  /** Returns the local maxima of a state between two times, in their order. */
  List<Double> peaks(int state, double start, double end) {
    double ripple = RIPPLE * range(state, start, end).width();
    List<Double> peaks = new ArrayList<>();
    // The extreme so far, and 1 while the state rises or -1 while it falls.
    double[] walk = {value(start, state), -1};
    turningPoints(
        state,
        start,
        end,
        piece -> true,
        value -> {
          double progress = walk[1] * (value - walk[0]);
          if (progress < -ripple && walk[1] > 0) {
            peaks.add(walk[0]);
          }
          walk[0] = progress > 0 || progress < -ripple ? value : walk[0];
          walk[1] = progress < -ripple ? -walk[1] : walk[1];
        });
    return peaks;
  }

  /** Reports the values at the starts and the extrema of some pieces, in the order of time. */
  private void turningPoints(
      int state, double start, double end, IntPredicate matters, DoubleConsumer values) {
    for (int k = pieceAt(start); k < pieces.end() && pieces.start(k) < end; k++) {
      int piece = k;
      if (matters.test(piece)) {
        double first = Math.max(0, pieces.share(piece, start));
        double last = pieces.share(piece, end);
        values.accept(pieces.value(piece, state, first));
        pieces.extrema(
            piece,
            state,
            share -> {
              if (share > first && share < last) {
                values.accept(pieces.value(piece, state, share));
              }
            });
      }
    }
  }

  /**
   * Returns the last times from one on, at most so many, at which a state rises through a level.
   */
  double[] crossings(int state, double level, double start, int most) {
    List<Double> times = new ArrayList<>();
    boolean laterAbove = value(to(), state) >= level;
    for (int piece = pieces.end() - 1;
        piece >= pieces.first() && pieces.start(piece) >= start && times.size() < most;
        piece--) {
      List<Double> shares = new ArrayList<>(List.of(0.0));
      if (Math.abs(pieces.value(piece, state, 0) - level) <= pieces.variation(piece, state)) {
        pieces.extrema(piece, state, shares::add);
      }
      double high = 1;
      for (int k = shares.size() - 1; k >= 0; k--) {
        boolean above = pieces.value(piece, state, shares.get(k)) >= level;
        if (laterAbove && !above) {
          int own = piece;
          double share =
              Monotone.solve(x -> pieces.value(own, state, x), level, shares.get(k), high);
          times.add(pieces.start(piece) + share * (pieces.start(piece + 1) - pieces.start(piece)));
        }
        laterAbove = above;
        high = shares.get(k);
      }
    }
    Collections.reverse(times);
    return Partition.unboxed(times);
  }

  /**
   * Returns the rate at which the peaks of the distance from a point grow, or NaN unless they grow
   * or shrink from each third of the late part to the next. It is NaN too if the motion is about
   * some other point, since its distance from this one then says nothing of its rate.
   */
  double growthFrom(List<Double> centre, List<Double> units) {
    double[] peaks = new double[3];
    double[] times = new double[3];
    int samples = Math.max(500, Math.min(20_000, 4 * (pieces.end() - pieceAt(from))));
    for (int k = 0; k < 3 * samples; k++) {
      double time = at((k + 0.5) / (3 * samples));
      double square = 0;
      for (int i = 0; i < states; i++) {
        double distance = (value(time, i) - centre.get(i)) / units.get(i);
        square += distance * distance;
      }
      if (square > peaks[k / samples]) {
        peaks[k / samples] = square;
        times[k / samples] = time;
      }
    }
    double first = Math.log(peaks[1] / peaks[0]) / 2;
    double second = Math.log(peaks[2] / peaks[1]) / 2;
    boolean steady = first / second > 0.3 && first / second < 3 && Math.abs(first + second) > 0.01;
    double rate = (first + second) / Math.max(times[2] - times[0], length() / 3);
    return steady && isAbout(centre, units, rate) ? rate : Double.NaN;
  }

  /** The motion must surround a point or come close to it, or else spread at the same rate. */
  private boolean isAbout(List<Double> centre, List<Double> units, double rate) {
    double nearest = 0;
    double furthest = 0;
    double early = 0;
    double recent = 0;
    for (int i = 0; i < states; i++) {
      Range all = range(i, from, to());
      double off = Math.abs(all.middle() - centre.get(i));
      nearest = Math.hypot(nearest, Math.max(0, off - all.width() / 2) / units.get(i));
      furthest = Math.hypot(furthest, (off + all.width() / 2) / units.get(i));
      early = Math.hypot(early, range(i, from, at(1.0 / 3)).width() / units.get(i));
      recent = Math.hypot(recent, range(i, at(2.0 / 3), to()).width() / units.get(i));
    }
    double agreement = Math.log(recent / early) / (2 * length() / 3) / rate;
    return nearest < 0.02 * furthest || (agreement > 2.0 / 3 && agreement < 1.5);
  }

  /** Returns whether a state moves on one way at a steady pace, whatever ripple it carries. */
  boolean drifts(int state) {
    Range[] parts = new Range[4];
    Arrays.setAll(parts, k -> range(state, at(k / 4.0), at((k + 1) / 4.0)));
    double pace = (parts[3].middle() - parts[0].middle()) / 3;
    boolean steady = Math.abs(pace) > parts[3].width() / 2;
    for (int k = 1; k < parts.length; k++) {
      steady &= Math.abs((parts[k].middle() - parts[k - 1].middle()) / pace - 1) < 0.25;
    }
    return steady;
  }
}
