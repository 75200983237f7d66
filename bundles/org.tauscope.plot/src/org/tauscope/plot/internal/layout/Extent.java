package org.tauscope.plot.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.core.figure.Arrow;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Band;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Marks;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Points;
import org.tauscope.core.figure.Raster;
import org.tauscope.core.figure.Rule;

/** The values that layers take along one axis, from which the axis gets its open ends. */
final class Extent {
  private static final double MARGIN = 0.06;

  /** Beyond these, differences and tick steps would leave the range of a double. */
  private static final double LARGEST = 1e300;

  private static final double SMALLEST = 1e-290;

  private final boolean horizontal;
  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;
  private boolean margin;
  private boolean logarithmic;

  private Extent(boolean horizontal) {
    this.horizontal = horizontal;
  }

  /** The panels, each axis with two distinct, finite ends. A stack fits equal axes together. */
  static List<Panel> resolve(Figure figure) {
    List<Panel> resolved = new ArrayList<>();
    for (Panel panel : figure.panels()) {
      List<Panel> sharing =
          figure.columns() == 1
              ? figure.panels().stream().filter(other -> other.x().equals(panel.x())).toList()
              : List.of(panel);
      resolved.add(
          panel.withAxes(
              new Extent(true).fit(panel.x(), sharing),
              new Extent(false).fit(panel.y(), List.of(panel))));
    }
    return resolved;
  }

  /** The axis, widened if its ends are too close to tell apart. */
  static Axis distinct(Axis axis) {
    double from = Math.max(-LARGEST, Math.min(LARGEST, axis.from()));
    double to = Math.max(-LARGEST, Math.min(LARGEST, axis.to()));
    if (Math.abs(to - from) > Math.max(SMALLEST, 1e-13 * Math.abs(from))) {
      return axis.between(from, to);
    }
    double half = Math.abs(from) > SMALLEST ? 0.1 * Math.abs(from) : 1;
    return axis.between(from - half, from + half);
  }

  private Axis fit(Axis axis, List<Panel> panels) {
    logarithmic = axis.logarithmic();
    if (!logarithmic) {
      return fitLinear(axis, panels);
    }
    Axis exponents =
        fitLinear(axis.between(Math.log10(axis.from()), Math.log10(axis.to())), panels);
    return axis.between(power(exponents.from(), axis.from()), power(exponents.to(), axis.to()));
  }

  private static double power(double exponent, double given) {
    return exponent == Math.log10(given)
        ? given
        : Math.pow(10, Math.max(-150, Math.min(150, exponent)));
  }

  private Axis fitLinear(Axis axis, List<Panel> panels) {
    if (Double.isFinite(axis.from()) && Double.isFinite(axis.to())) {
      return distinct(axis);
    }
    panels.forEach(panel -> panel.layers().forEach(this::include));
    includeScaled(axis.from());
    includeScaled(axis.to());
    if (low > high) {
      return axis.between(0, 1);
    }
    double extra = margin ? MARGIN * (high - low) : 0;
    return distinct(
        axis.between(
            Double.isFinite(axis.from()) ? axis.from() : low - extra,
            Double.isFinite(axis.to()) ? axis.to() : high + extra));
  }

  private void include(Layer layer) {
    if (layer instanceof Curve curve) {
      include(curve.points());
      // A function of the horizontal axis fills it; a curve that turns back needs room.
      margin |= !horizontal || turnsBack(curve.points());
    } else if (layer instanceof Marks marks) {
      include(marks.points());
      margin = true;
    } else if (layer instanceof Raster raster) {
      include(horizontal ? raster.firstX() : raster.firstY());
      include(horizontal ? raster.lastX() : raster.lastY());
    } else if (layer instanceof Band band) {
      include(horizontal ? band.left() : band.bottom());
      include(horizontal ? band.right() : band.top());
    } else if (layer instanceof Arrow arrow) {
      include(horizontal ? arrow.fromX() : arrow.fromY());
      include(horizontal ? arrow.toX() : arrow.toY());
      margin |= !horizontal;
    } else if (layer instanceof Rule rule && rule.vertical() == horizontal) {
      include(rule.at());
      margin |= !horizontal;
    }
  }

  private void include(Points points) {
    for (int i = 0; i < points.size(); i++) {
      include(horizontal ? points.x(i) : points.y(i));
    }
  }

  private void include(double value) {
    includeScaled(logarithmic ? Math.log10(value) : value);
  }

  private void includeScaled(double value) {
    if (Double.isFinite(value)) {
      double bounded = Math.max(-LARGEST, Math.min(LARGEST, value));
      low = Math.min(low, bounded);
      high = Math.max(high, bounded);
    }
  }

  private static boolean turnsBack(Points points) {
    boolean rises = false;
    boolean falls = false;
    for (int i = 1; i < points.size() && !(rises && falls); i++) {
      rises |= points.x(i) > points.x(i - 1);
      falls |= points.x(i) < points.x(i - 1);
    }
    return rises && falls;
  }
}
