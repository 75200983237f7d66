package org.tauscope.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Points;

class LogarithmicAxisTest {
  private static Viewport drawn(Axis x, Axis y) {
    Points points = Points.of(new double[] {0, 1e-3, 1, 1e3}, new double[] {-1, 1e-2, 1, 1e6});
    Figure figure =
        Figure.of(Panel.of(x.inLogarithms(), y.inLogarithms()).with(Curve.of(points, Ink.FIRST)));
    return Plots.draw(figure, 400, 300, 1, Theme.LIGHT).viewports().get(0);
  }

  @Test
  void equalFactorsTakeEqualRoom() {
    Viewport view = drawn(new Axis(Label.NONE, 1e-3, 1e3), new Axis(Label.NONE, 1, 100));
    assertEquals(view.left() + view.width() / 3, view.pixelX(0.1), 1e-9);
    assertEquals(10, view.dataY(view.top() + view.height() / 2), 1e-12);
  }

  @Test
  void anOpenEndFitsThePositiveValues() {
    Viewport view = drawn(Axis.of(Label.NONE), Axis.of(Label.NONE));
    assertEquals(1e-3, view.xFrom(), 1e-15);
    assertTrue(view.yFrom() > 1e-3 && view.yFrom() < 1e-2 && view.yTo() > 1e6, view::toString);
  }
}
