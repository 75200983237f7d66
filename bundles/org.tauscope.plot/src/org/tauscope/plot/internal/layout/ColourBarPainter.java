package org.tauscope.plot.internal.layout;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.ColourBar;
import org.tauscope.plot.internal.canvas.Canvas;

/** Draws the colour bar, to the right of the panels. */
final class ColourBarPainter {
  private static final int STEPS = 256;

  private final Style style;
  private final Axis axis;
  private final Ticks ticks;

  ColourBarPainter(Style style, ColourBar bar, double room) {
    this.style = style;
    axis = Extent.distinct(new Axis(bar.label(), bar.low(), bar.high()));
    ticks = Ticks.of(axis, Math.min(8, room / (4 * style.em())));
  }

  double width() {
    return ticks.widest(style) + 3.6 * style.em();
  }

  void paint(double start, double top, double bottom) {
    Canvas canvas = style.canvas();
    double em = style.em();
    double left = canvas.snap(start);
    double thickness = canvas.snap(em);
    double height = bottom - top;
    BufferedImage shades = new BufferedImage(1, STEPS, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < STEPS; i++) {
      shades.setRGB(0, i, style.palette().shade(1 - (i + 0.5) / STEPS));
    }
    canvas.image(shades, new Rectangle2D.Double(left, top, thickness, height));
    style.frame(left, top, thickness, height);
    double right = left + thickness;
    for (Ticks.Tick tick : ticks.ticks()) {
      double y = bottom - height * (tick.value() - axis.from()) / (axis.to() - axis.from());
      style.line(right, y, right + AxesPainter.TICK * em, y);
      style.write(style.small(tick.label()), right + 0.55 * em, y + 0.31 * em);
    }
    // A long label may outgrow the bar, but not the canvas.
    double centre = top + height / 2;
    double room = 2 * Math.min(centre, canvas.height() - centre) - 0.5 * em;
    style.writeUpward(ticks.caption(), start + width() - 0.65 * em, centre, room);
  }
}
