package org.tauscope.plot.internal.canvas;

import java.awt.Color;
import org.tauscope.core.figure.Stroke;

/**
 * How an outline is drawn. Ends are flat and joins are round.
 *
 * @param colour opaque
 * @param width in units
 * @param stroke solid or broken
 */
public record Pen(Color colour, double width, Stroke stroke) {
  /** The lengths of a dash and of a gap; none for a solid line. */
  float[] dashes() {
    float unit = (float) Math.max(width, 1);
    return switch (stroke) {
      case SOLID -> new float[0];
      case DASHED -> new float[] {4 * unit, 2.5f * unit};
      case DOTTED -> new float[] {unit, 2 * unit};
    };
  }
}
