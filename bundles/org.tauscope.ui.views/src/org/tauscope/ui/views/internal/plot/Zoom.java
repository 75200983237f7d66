package org.tauscope.ui.views.internal.plot;

import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Panel;
import org.tauscope.plot.Viewport;

/**
 * The ranges that one panel is zoomed to.
 *
 * @param panel its index
 * @param left the value at its left side
 * @param right the value at its right side
 * @param bottom the value at its lower side
 * @param top the value at its upper side
 * @param xLogarithmic whether its horizontal axis is logarithmic
 * @param yLogarithmic whether its vertical one is
 */
public record Zoom(
    int panel,
    double left,
    double right,
    double bottom,
    double top,
    boolean xLogarithmic,
    boolean yLogarithmic) {
  /** Below this width, relative to its ends, a range has too few distinct numbers. */
  private static final double NARROWEST = 1e-9;

  static Zoom of(Viewport view) {
    return new Zoom(
        view.panel(),
        view.xFrom(),
        view.xTo(),
        view.yFrom(),
        view.yTo(),
        view.xLogarithmic(),
        view.yLogarithmic());
  }

  /** Scales about a place that is given as shares of the width and the height. */
  Zoom scaled(double factor, double shareX, double shareY) {
    double keep = 1 - factor;
    return part(keep * shareX, keep * shareX + factor, keep * shareY, keep * shareY + factor);
  }

  /** Moves by shares of the width and the height. */
  Zoom shifted(double shareX, double shareY) {
    return part(shareX, 1 + shareX, shareY, 1 + shareY);
  }

  /** Returns the part between shares of the width and of the height. */
  Zoom part(double fromX, double toX, double fromY, double toY) {
    return new Zoom(
        panel,
        Viewport.valueAt(fromX, left, right, xLogarithmic),
        Viewport.valueAt(toX, left, right, xLogarithmic),
        Viewport.valueAt(fromY, bottom, top, yLogarithmic),
        Viewport.valueAt(toY, bottom, top, yLogarithmic),
        xLogarithmic,
        yLogarithmic);
  }

  boolean isUsable() {
    return isUsable(left, right) && isUsable(bottom, top);
  }

  /** Zooms this panel of a figure, and the axes of other panels that show the same quantity. */
  public Figure applyTo(Figure figure) {
    if (panel >= figure.panels().size()) {
      return figure;
    }
    Panel chosen = figure.panels().get(panel);
    return figure.mapPanels(
        each ->
            each.withAxes(
                zoomed(each.x(), chosen.x(), left, right),
                zoomed(each.y(), chosen.y(), bottom, top)));
  }

  private static Axis zoomed(Axis axis, Axis chosen, double from, double to) {
    return axis.label().equals(chosen.label()) ? axis.between(from, to) : axis;
  }

  private static boolean isUsable(double from, double to) {
    double width = Math.abs(to - from);
    return Double.isFinite(width)
        && width > Double.MIN_NORMAL
        && width > NARROWEST * Math.max(Math.abs(from), Math.abs(to));
  }
}
