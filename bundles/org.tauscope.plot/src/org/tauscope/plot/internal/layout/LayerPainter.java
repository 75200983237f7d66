package org.tauscope.plot.internal.layout;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.tauscope.core.figure.Arrow;
import org.tauscope.core.figure.Band;
import org.tauscope.core.figure.ColourBar;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Marks;
import org.tauscope.core.figure.Note;
import org.tauscope.core.figure.Points;
import org.tauscope.core.figure.Raster;
import org.tauscope.core.figure.Rule;
import org.tauscope.plot.Viewport;
import org.tauscope.plot.internal.canvas.Canvas;
import org.tauscope.plot.internal.canvas.Text;

/** Draws the layers of one panel inside its frame. */
final class LayerPainter {
  private final Style style;
  private final Viewport view;
  private final ColourBar scale;
  private final Rectangle2D frame;

  /** The frame with room for a symbol whose centre lies outside it. */
  private final Rectangle2D reach;

  LayerPainter(Style style, Viewport view, ColourBar scale) {
    this.style = style;
    this.view = view;
    this.scale = scale;
    double em = style.em();
    frame = new Rectangle2D.Double(view.left(), view.top(), view.width(), view.height());
    reach =
        new Rectangle2D.Double(
            view.left() - em, view.top() - em, view.width() + 2 * em, view.height() + 2 * em);
  }

  void paint(List<Layer> layers) {
    style.canvas().clipped(frame, () -> layers.forEach(this::paintLayer));
  }

  private void paintLayer(Layer layer) {
    if (layer instanceof Raster raster) {
      new RasterPainter(style, view, scale, raster).paint();
    } else if (layer instanceof Curve curve) {
      paintCurve(curve);
    } else if (layer instanceof Marks marks) {
      paintMarks(marks);
    } else if (layer instanceof Band band) {
      paintBand(band);
    } else if (layer instanceof Rule rule) {
      paintRule(rule);
    } else if (layer instanceof Arrow arrow) {
      paintArrow(arrow);
    } else if (layer instanceof Note note) {
      paintNote(note);
    }
  }

  private void paintCurve(Curve curve) {
    Points points = curve.points();
    Polyline line = new Polyline(reach);
    for (int i = 0; i < points.size(); i++) {
      line.add(view.pixelX(points.x(i)), view.pixelY(points.y(i)));
    }
    line.lift();
    style.canvas().stroke(line.path(), style.pen(curve.ink(), curve.stroke()));
    line.lonePoints().forEach(at -> MarkShapes.speck(style, curve.ink(), at.getX(), at.getY()));
  }

  private void paintMarks(Marks marks) {
    Points points = marks.points();
    for (int i = 0; i < points.size(); i++) {
      double x = view.pixelX(points.x(i));
      double y = view.pixelY(points.y(i));
      if (reach.contains(x, y)) {
        MarkShapes.mark(style, marks.symbol(), marks.ink(), x, y);
      }
    }
  }

  private void paintBand(Band band) {
    Rectangle2D area = new Rectangle2D.Double();
    area.setFrameFromDiagonal(
        nearX(band.left()), nearY(band.bottom()), nearX(band.right()), nearY(band.top()));
    double least = 0.12 * style.em();
    if (InkColours.isRegion(band)) {
      // On whole pixels, neighbours meet without a seam.
      Canvas canvas = style.canvas();
      area.setFrameFromDiagonal(
          canvas.snap(area.getMinX()),
          canvas.snap(area.getMinY()),
          canvas.snap(area.getMaxX()),
          canvas.snap(area.getMaxY()));
      canvas.fill(area, style.palette().fill(band));
    } else if (Math.min(area.getWidth(), area.getHeight()) >= least) {
      style.canvas().fill(area, style.palette().wash(band.ink()));
    } else if (!Double.isNaN(area.getWidth() + area.getHeight())) {
      area.setFrameFromCenter(
          area.getCenterX(),
          area.getCenterY(),
          area.getCenterX() + Math.max(least, area.getWidth()) / 2,
          area.getCenterY() + Math.max(least, area.getHeight()) / 2);
      style.canvas().fill(area, style.palette().colour(band.ink()));
    }
  }

  private void paintRule(Rule rule) {
    if (!Double.isNaN(rule.at())) {
      double at = rule.vertical() ? nearX(rule.at()) : nearY(rule.at());
      Line2D line =
          rule.vertical()
              ? new Line2D.Double(at, frame.getMaxY(), at, frame.getMinY())
              : new Line2D.Double(frame.getMinX(), at, frame.getMaxX(), at);
      style.canvas().stroke(line, style.pen(rule.ink(), rule.stroke()));
    }
  }

  private void paintArrow(Arrow arrow) {
    Line2D shaft =
        new Line2D.Double(
            view.pixelX(arrow.fromX()),
            view.pixelY(arrow.fromY()),
            view.pixelX(arrow.toX()),
            view.pixelY(arrow.toY()));
    if (Polyline.clip(shaft, reach)) {
      MarkShapes.arrow(style, arrow.ink(), shaft);
    }
  }

  private void paintNote(Note note) {
    double x = nearX(note.x());
    double y = nearY(note.y());
    boolean visible =
        (Double.isInfinite(note.x()) || Math.abs(x - frame.getCenterX()) <= view.width() / 2 + 1)
            && (Double.isInfinite(note.y())
                || Math.abs(y - frame.getCenterY()) <= view.height() / 2 + 1);
    if (visible) {
      double gap = 0.45 * style.em();
      Text text = Text.fitted(note.text(), 0.88 * style.em(), view.width() - 2 * gap);
      double start =
          Math.max(frame.getMinX() + gap, Math.min(x + gap, frame.getMaxX() - gap - text.width()));
      double baseline =
          Math.max(frame.getMinY() + 1.15 * style.em(), Math.min(y, frame.getMaxY()) - gap);
      style.canvas().text(text, start, baseline, false, style.palette().colour(note.ink()));
    }
  }

  /** The position of a value, moved up to the edge of the reach if it lies beyond. */
  private double nearX(double x) {
    return Math.max(reach.getMinX(), Math.min(reach.getMaxX(), view.pixelX(x)));
  }

  private double nearY(double y) {
    return Math.max(reach.getMinY(), Math.min(reach.getMaxY(), view.pixelY(y)));
  }
}
