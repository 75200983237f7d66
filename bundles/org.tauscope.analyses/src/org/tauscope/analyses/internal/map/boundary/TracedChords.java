package org.tauscope.analyses.internal.map.boundary;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The chords that have been traced, by cell, and the sides of cells that they cross. */
final class TracedChords {
  /** How far a curve may bulge from a chord, as a share of its length; the follower turns less. */
  private static final double BULGE = 0.06;

  /** Two passes along one curve agree this well, in cells. */
  private static final double SLACK = 1e-6;

  /** The least cosine between two chords of the same piece of curve. */
  private static final double ALIGNED = 0.8;

  private final int width;
  private final int height;
  private final Map<Integer, List<Chord>> cells = new HashMap<>();
  private final BitSet crossedAcross = new BitSet();
  private final BitSet crossedUp = new BitSet();

  TracedChords(MapPlane plane) {
    width = plane.width();
    height = plane.height();
  }

  /** Records a chord that has the stable side on its left. */
  void add(Vec from, Vec to, int curve) {
    double length = from.distance(to);
    if (length == 0) {
      return;
    }
    Chord chord = new Chord(from, to.minus(from).unit(), length, curve);
    double pad = BULGE * length + SLACK;
    int right = floor(Math.max(from.x(), to.x()) + pad, width);
    int top = floor(Math.max(from.y(), to.y()) + pad, height);
    for (int y = floor(Math.min(from.y(), to.y()) - pad, height); y <= top; y++) {
      for (int x = floor(Math.min(from.x(), to.x()) - pad, width); x <= right; x++) {
        cells.computeIfAbsent(index(x, y), key -> new ArrayList<>(2)).add(chord);
        if (crosses(from.x(), from.y(), to.x(), to.y(), x, y)) {
          crossedUp.set(index(x, y));
        }
        if (crosses(from.y(), from.x(), to.y(), to.x(), y, x)) {
          crossedAcross.set(index(x, y));
        }
      }
    }
  }

  /** Returns the curve that already runs through a point in about this direction, or -1. */
  int curveThrough(Vec point, Vec direction) {
    for (Chord chord : chordsIn(floor(point.x(), width), floor(point.y(), height))) {
      Vec offset = point.minus(chord.from);
      double along = offset.dot(chord.direction);
      if (along >= 0
          && along <= chord.length
          && Math.abs(offset.dot(chord.direction.left())) <= BULGE * chord.length + SLACK
          && direction.dot(chord.direction) >= ALIGNED) {
        return chord.curve;
      }
    }
    return -1;
  }

  /** Returns whether a chord crosses the line from a grid point to the next one up or across. */
  boolean isCrossed(int x, int y, boolean up) {
    return (up ? crossedUp : crossedAcross).get(index(x, y));
  }

  /**
   * Returns whether a chord passes between two points of one grid line, as nearly as it shows its
   * curve, with the stable one on its left.
   */
  boolean separates(Vec one, Vec other, boolean oneIsStable) {
    Vec inward = one.minus(other).times(oneIsStable ? 1 : -1);
    double length = inward.length();
    Vec middle = one.plus(0.5, other.minus(one));
    for (int y = floor(Math.min(one.y(), other.y()), height);
        y <= Math.max(one.y(), other.y());
        y++) {
      for (int x = floor(Math.min(one.x(), other.x()), width);
          x <= Math.max(one.x(), other.x());
          x++) {
        for (Chord chord : chordsIn(x, y)) {
          Vec normal = chord.direction.left();
          double slant = normal.dot(inward) / length;
          double shift = chord.from.minus(middle).dot(normal) / slant;
          double along = middle.plus(shift / length, inward).minus(chord.from).dot(chord.direction);
          if (slant > 0
              && Math.abs(shift) <= length / 2 + (BULGE * chord.length + SLACK) / slant
              && along >= -SLACK
              && along <= chord.length + SLACK) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Returns whether a chord touches one of the four cells at a grid point. */
  boolean isNear(int x, int y) {
    int left = Math.max(0, x - 1);
    int low = Math.max(0, y - 1);
    return Stream.of(index(x, y), index(left, y), index(x, low), index(left, low))
        .anyMatch(cells::containsKey);
  }

  /** Whether the chord from (a0, b0) to (a1, b1) meets the line a between b and b + 1. */
  private static boolean crosses(double a0, double b0, double a1, double b1, int a, int b) {
    if (a0 == a1 || (a0 - a) * (a1 - a) > 0) {
      return false;
    }
    double met = b0 + (b1 - b0) * (a - a0) / (a1 - a0);
    return met >= b - SLACK && met <= b + 1 + SLACK;
  }

  private List<Chord> chordsIn(int x, int y) {
    return cells.getOrDefault(index(x, y), List.of());
  }

  private int index(int x, int y) {
    return y * (width + 1) + x;
  }

  private static int floor(double coordinate, int last) {
    return Math.max(0, Math.min(last, (int) coordinate));
  }

  private record Chord(Vec from, Vec direction, double length, int curve) {}
}
