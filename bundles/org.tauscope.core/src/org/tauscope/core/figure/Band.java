package org.tauscope.core.figure;

/**
 * A shaded rectangle, never drawn thinner than a line. An infinite side reaches the panel's edge.
 *
 * @param left one horizontal end
 * @param right the other horizontal end
 * @param bottom one vertical end
 * @param top the other vertical end
 * @param ink its role
 * @param name its entry in the legend
 */
public record Band(double left, double right, double bottom, double top, Ink ink, Label name)
    implements Layer {
  /** A range of the horizontal axis, over the panel's whole height. */
  public static Band ofX(double from, double to, Ink ink) {
    return new Band(from, to, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, ink, Label.NONE);
  }

  /** A range of the vertical axis, over the panel's whole width. */
  public static Band ofY(double from, double to, Ink ink) {
    return new Band(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, from, to, ink, Label.NONE);
  }

  /** This band with an entry in the legend. */
  public Band named(Label text) {
    return new Band(left, right, bottom, top, ink, text);
  }
}
