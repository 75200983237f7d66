package org.tauscope.plot.internal.layout;

import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Stroke;
import org.tauscope.plot.internal.canvas.Canvas;
import org.tauscope.plot.internal.canvas.Pen;
import org.tauscope.plot.internal.canvas.Text;

/**
 * Where and how one figure is drawn.
 *
 * @param canvas the surface
 * @param palette the colours
 * @param em the size of the labels' font, to which all other sizes are in proportion
 */
record Style(Canvas canvas, InkColours palette, double em) {
  Text small(Label label) {
    return new Text(label, 0.88 * em);
  }

  void write(Text text, double x, double baseline) {
    canvas.text(text, x, baseline, false, palette.foreground());
  }

  void writeCentred(Label label, double centre, double baseline, double room) {
    if (!label.isEmpty()) {
      Text text = Text.fitted(label, em, room);
      write(text, centre - text.width() / 2, baseline);
    }
  }

  void writeUpward(Label label, double baseline, double centre, double room) {
    if (!label.isEmpty()) {
      Text text = Text.fitted(label, em, room);
      canvas.text(text, baseline, centre + text.width() / 2, true, palette.foreground());
    }
  }

  /** A horizontal or vertical line of an axis. */
  void line(double x1, double y1, double x2, double y2) {
    canvas.sharpLine(x1, y1, x2, y2, 0.07 * em, palette.foreground());
  }

  void frame(double left, double top, double width, double height) {
    line(left, top, left + width, top);
    line(left, top + height, left + width, top + height);
    line(left, top, left, top + height);
    line(left + width, top, left + width, top + height);
  }

  Pen pen(Ink ink, Stroke stroke) {
    double weight =
        switch (ink) {
          case GUIDE -> 0.06;
          case BOUNDARY -> 0.07;
          case CLOSED_FORM -> 0.18;
          default -> 0.115;
        };
    return new Pen(palette.colour(ink), weight * em, stroke);
  }
}
