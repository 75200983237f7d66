package org.tauscope.core.figure;

/** Something drawn in a panel, placed in the units of its axes. */
public sealed interface Layer permits Raster, Curve, Marks, Band, Rule, Arrow, Note {
  /** The role that decides its colour. */
  Ink ink();

  /** Its entry in the legend, or {@link Label#NONE}; layers with equal names share one entry. */
  default Label name() {
    return Label.NONE;
  }
}
