package org.tauscope.core.figure;

/**
 * A line through points, with a gap at each NaN. A point between two gaps is drawn as a dot.
 *
 * @param points in the order in which they are joined
 * @param ink its role
 * @param stroke solid or broken
 * @param name its entry in the legend
 */
public record Curve(Points points, Ink ink, Stroke stroke, Label name) implements Layer {
  /** A solid curve with no entry in the legend. */
  public static Curve of(Points points, Ink ink) {
    return new Curve(points, ink, Stroke.SOLID, Label.NONE);
  }

  /** This curve with another stroke. */
  public Curve stroked(Stroke other) {
    return new Curve(points, ink, other, name);
  }

  /** This curve with an entry in the legend. */
  public Curve named(Label text) {
    return new Curve(points, ink, stroke, text);
  }
}
