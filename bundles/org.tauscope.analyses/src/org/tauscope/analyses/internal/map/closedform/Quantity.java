package org.tauscope.analyses.internal.map.closedform;

import java.util.ArrayList;
import java.util.List;

/**
 * One of the numbers that make up a {@link Focus}.
 *
 * @param kind which
 * @param line the index of its line; 0 for λ and ω
 */
record Quantity(Kind kind, int line) {
  /** In the order in which the formulas take their two coordinates. */
  enum Kind {
    GAIN,
    PHASE,
    AMPLITUDE,
    DELAY,
    LATENCY,
    GROWTH,
    FREQUENCY
  }

  static List<Quantity> all(Focus focus) {
    List<Quantity> all = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      int count = kind == Kind.GROWTH || kind == Kind.FREQUENCY ? 1 : focus.lines().size();
      for (int line = 0; line < count; line++) {
        all.add(new Quantity(kind, line));
      }
    }
    return all;
  }

  double in(Focus focus) {
    FocusLine own = focus.lines().get(line);
    return switch (kind) {
      case GAIN -> own.gain();
      case PHASE -> own.phase();
      case AMPLITUDE -> own.amplitude();
      case DELAY -> own.delay();
      case LATENCY -> own.latency();
      case GROWTH -> focus.growth();
      case FREQUENCY -> focus.frequency();
    };
  }

  /** How far it lies above a value; for a phase, the shorter way round. */
  double excess(Focus focus, double value) {
    double excess = in(focus) - value;
    return kind == Kind.PHASE ? Math.IEEEremainder(excess, 2 * Math.PI) : excess;
  }

  /** The size against which a change counts as rounding. */
  double scale(Focus focus) {
    return Math.abs(in(focus))
        + switch (kind) {
          case GAIN, GROWTH, FREQUENCY -> focus.frequency();
          case AMPLITUDE, DELAY, LATENCY -> 1 / focus.frequency();
          case PHASE -> 1;
        };
  }
}
