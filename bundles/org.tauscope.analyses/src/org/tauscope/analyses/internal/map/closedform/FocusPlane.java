package org.tauscope.analyses.internal.map.closedform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.study.LoopFamily;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;

/**
 * A map whose two parameters each move one quantity of a focus, linearly, and nothing else. It is
 * recognised from the systems at 81 uneven points of the map, so names play no part.
 *
 * @param focus the system at one inner point
 * @param first the quantity that comes first in {@link Quantity.Kind}
 * @param second the other one
 */
record FocusPlane(Focus focus, Coordinate first, Coordinate second) {
  /** Uneven, so that no periodic dependence hides between them; the inner ones first. */
  private static final double[] SHARES = {0.618, 0.382, 0.854, 0.146, 0.472, 0.729, 0.043, 0, 1};

  private static final double STEP = 1e-3;
  private static final double STILL = 1e-13;
  private static final double ROUNDING = 1e-9;

  private record FocusAt(double x, double y, Focus focus) {}

  static Optional<FocusPlane> of(Panel panel) {
    if (panel.sweeps().size() != 2) {
      return Optional.empty();
    }
    Sweep across = panel.sweeps().get(0);
    Sweep up = panel.sweeps().get(1);
    LoopFamily family =
        panel.model().loops(List.of(across.parameter(), up.parameter()), Cancellation.NEVER);
    List<FocusAt> samples = new ArrayList<>();
    for (double x : SHARES) {
      for (double y : SHARES) {
        try {
          Optional<Focus> focus = Focus.of(family.at(at(across, x), at(up, y)));
          if (focus.isEmpty()) {
            return Optional.empty();
          }
          samples.add(new FocusAt(at(across, x), at(up, y), focus.get()));
        } catch (InvalidSystemException noSystemHere) {
          // A point without a system says nothing about the form of the others.
        }
      }
    }
    if (samples.isEmpty()
        || !samples.get(0).focus().lines().stream().allMatch(FocusLine::isSymmetric)) {
      return Optional.empty();
    }
    FocusAt base = samples.get(0);
    Optional<Coordinate> x = coordinate(family, base, across, true);
    Optional<Coordinate> y = coordinate(family, base, up, false);
    if (x.isEmpty()
        || y.isEmpty()
        || x.get().quantity().equals(y.get().quantity())
        || !samples.stream().allMatch(sample -> agrees(sample, base.focus(), x.get(), y.get()))) {
      return Optional.empty();
    }
    boolean inOrder = x.get().quantity().kind().compareTo(y.get().quantity().kind()) <= 0;
    return Optional.of(
        new FocusPlane(base.focus(), (inOrder ? x : y).get(), (inOrder ? y : x).get()));
  }

  /** The line that the first coordinate belongs to. */
  FocusLine line() {
    return focus.lines().get(first.quantity().line());
  }

  /** The largest size that a quantity takes on the map. */
  double largest(Quantity.Kind kind, int line) {
    Quantity quantity = new Quantity(kind, line);
    if (quantity.equals(first.quantity())) {
      return first.largest();
    }
    return quantity.equals(second.quantity()) ? second.largest() : Math.abs(quantity.in(focus));
  }

  /** Whether a delay stays positive when one coordinate has this value. */
  boolean isCausal(Coordinate coordinate, double value) {
    FocusLine line = focus.lines().get(coordinate.quantity().line());
    return switch (coordinate.quantity().kind()) {
      case DELAY -> value >= line.amplitude();
      case AMPLITUDE -> value <= line.delay();
      default -> true;
    };
  }

  /**
   * The first quantity that a parameter moves; the samples then show whether it is the only one.
   */
  private static Optional<Coordinate> coordinate(
      LoopFamily family, FocusAt base, Sweep sweep, boolean horizontal) {
    double start = horizontal ? base.x() : base.y();
    double next = start + STEP * (sweep.to() - sweep.from());
    Optional<Focus> moved;
    try {
      moved = Focus.of(horizontal ? family.at(next, base.y()) : family.at(base.x(), next));
    } catch (InvalidSystemException noSystemThere) {
      return Optional.empty();
    }
    for (Quantity quantity : Quantity.all(base.focus())) {
      double value = quantity.in(base.focus());
      double change = moved.map(focus -> quantity.excess(focus, value)).orElse(0.0);
      if (Math.abs(change) > STILL * quantity.scale(base.focus())) {
        double slope = change / (next - start);
        return Optional.of(new Coordinate(quantity, sweep, value - slope * start, slope));
      }
    }
    return Optional.empty();
  }

  private static boolean agrees(FocusAt sample, Focus base, Coordinate x, Coordinate y) {
    for (Quantity quantity : Quantity.all(base)) {
      FocusLine line = sample.focus().lines().get(quantity.line());
      double expected = quantity.in(base);
      if (quantity.equals(x.quantity())) {
        expected = x.valueAt(sample.x());
      } else if (quantity.equals(y.quantity())) {
        expected = y.valueAt(sample.y());
      }
      boolean idle = quantity.kind() == Quantity.Kind.PHASE && line.gain() == 0;
      if (!idle
          && Math.abs(quantity.excess(sample.focus(), expected))
              > ROUNDING * quantity.scale(base)) {
        return false;
      }
      if (line.amplitude() > 0 && !line.shape().equals(base.lines().get(quantity.line()).shape())) {
        return false;
      }
    }
    return true;
  }

  private static double at(Sweep sweep, double share) {
    return sweep.from() + share * (sweep.to() - sweep.from());
  }
}
