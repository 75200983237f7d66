package org.tauscope.analyses.internal.map.boundary;

/** The last few points of a smooth piece of the edge, from which the next is predicted. */
final class Arc {
  /** Four points give a cubic, after which one correction nearly always suffices. */
  private static final int KEPT = 4;

  /** The newest first. */
  private final BoundaryPoint[] points = new BoundaryPoint[KEPT];

  /** Their distances from the newest, along the chords; not positive. */
  private final double[] places = new double[KEPT];

  private int size = 1;
  private Vec heading;

  Arc(BoundaryPoint first, Vec heading) {
    points[0] = first;
    this.heading = heading;
  }

  void add(BoundaryPoint found) {
    Vec chord = found.at().minus(last().at());
    double length = chord.length();
    heading = chord.times(1 / length);
    size = Math.min(KEPT, size + 1);
    for (int i = size - 1; i > 0; i--) {
      points[i] = points[i - 1];
      places[i] = places[i - 1] - length;
    }
    points[0] = found;
  }

  BoundaryPoint last() {
    return points[0];
  }

  int size() {
    return size;
  }

  /** Returns the direction of the last chord. */
  Vec heading() {
    return heading;
  }

  /** Extrapolates the polynomial through the points by a distance; a negative one looks back. */
  Vec ahead(double distance) {
    Vec origin = last().at();
    if (size == 1) {
      return origin.plus(distance, heading);
    }
    Vec sum = origin;
    for (int i = 1; i < size; i++) {
      double weight = 1;
      for (int j = 0; j < size; j++) {
        weight *= j == i ? 1 : (distance - places[j]) / (places[i] - places[j]);
      }
      sum = sum.plus(weight, points[i].at().minus(origin));
    }
    return sum;
  }

  /** Extrapolates the crossing frequency linearly; needs two points. */
  double omegaAhead(double distance) {
    return points[0].omega() + (points[1].omega() - points[0].omega()) * distance / places[1];
  }
}
