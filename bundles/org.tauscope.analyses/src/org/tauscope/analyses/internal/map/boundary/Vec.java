package org.tauscope.analyses.internal.map.boundary;

/**
 * A point or a direction in the plane, in grid cells from the corner where both axes are lowest.
 */
record Vec(double x, double y) {
  static Vec of(double[] coordinates) {
    return new Vec(coordinates[0], coordinates[1]);
  }

  static Vec polar(double angle) {
    return new Vec(Math.cos(angle), Math.sin(angle));
  }

  /** Returns this point moved by a multiple of a direction. */
  Vec plus(double factor, Vec direction) {
    return new Vec(x + factor * direction.x, y + factor * direction.y);
  }

  Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y);
  }

  Vec times(double factor) {
    return new Vec(factor * x, factor * y);
  }

  /** Returns this direction turned a quarter to the left. */
  Vec left() {
    return new Vec(-y, x);
  }

  Vec unit() {
    return times(1 / length());
  }

  double dot(Vec other) {
    return x * other.x + y * other.y;
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  double distance(Vec other) {
    return minus(other).length();
  }

  double angle() {
    return Math.atan2(y, x);
  }

  double[] toArray() {
    return new double[] {x, y};
  }
}
