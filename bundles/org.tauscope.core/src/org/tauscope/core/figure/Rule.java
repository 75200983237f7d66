package org.tauscope.core.figure;

/**
 * A straight line across a whole panel. An axis that fits its layers includes it.
 *
 * @param vertical whether it stands at a value of the horizontal axis
 * @param at that value, or else the value of the vertical axis
 * @param ink its role
 * @param stroke solid or broken
 * @param name its entry in the legend
 */
public record Rule(boolean vertical, double at, Ink ink, Stroke stroke, Label name)
    implements Layer {
  /** A solid vertical line. */
  public static Rule atX(double x, Ink ink) {
    return new Rule(true, x, ink, Stroke.SOLID, Label.NONE);
  }

  /** A solid horizontal line. */
  public static Rule atY(double y, Ink ink) {
    return new Rule(false, y, ink, Stroke.SOLID, Label.NONE);
  }

  /** This line with another stroke. */
  public Rule stroked(Stroke other) {
    return new Rule(vertical, at, ink, other, name);
  }

  /** This line with an entry in the legend. */
  public Rule named(Label text) {
    return new Rule(vertical, at, ink, stroke, text);
  }
}
