package org.tauscope.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.plot.Samples.DARKEST;
import static org.tauscope.plot.Samples.LIGHTEST;
import static org.tauscope.plot.Samples.WHITE;
import static org.tauscope.plot.Samples.colourAt;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Band;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Points;
import org.tauscope.core.figure.Raster.Kind;
import org.tauscope.core.figure.Stroke;

class DrawingTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, 1.25, 2})
  void cellsStandWhereTheViewportSays(double zoom) {
    Picture picture = Plots.draw(Samples.corner(false), 400, 300, zoom, Theme.LIGHT);
    assertEquals(400 * zoom, picture.image().getWidth());
    assertEquals(DARKEST, colourAt(picture, zoom, 0.49, 0.49));
    assertEquals(WHITE, colourAt(picture, zoom, 0.49, 0.51));
    assertEquals(LIGHTEST, colourAt(picture, zoom, 0.51, 0.51));
  }

  @Test
  void reversedSweepsMirrorTheCells() {
    Picture picture = draw(Samples.corner(true));
    assertEquals(DARKEST, colourAt(picture, 1, 0.75, 0.75));
    assertEquals(WHITE, colourAt(picture, 1, 0.75, 0.25));
  }

  @ParameterizedTest
  @EnumSource(Theme.class)
  void eachKindOfCellHasItsOwnColour(Theme theme) {
    Kind[] kinds = Kind.values();
    Picture picture = Plots.draw(Samples.map(5, false, (i, j) -> kinds[i]), 400, 300, 1, theme);
    Set<Integer> colours = new HashSet<>();
    for (double x : new double[] {0.05, 0.25, 0.5, 0.75, 0.95}) {
      colours.add(colourAt(picture, 1, x, 0.5));
    }
    assertEquals(kinds.length, colours.size());
  }

  @Test
  void oneFailedCellAmongFourMillionStaysVisible() {
    Picture picture =
        draw(Samples.map(2000, false, (i, j) -> i == 777 && j == 1234 ? Kind.FAILED : Kind.SHADED));
    int failed = colourAt(draw(Samples.map(2, false, (i, j) -> Kind.FAILED)), 1, 0.5, 0.5);
    assertEquals(failed, colourAt(picture, 1, 777 / 1999.0, 1234 / 1999.0));
    assertNotEquals(failed, colourAt(picture, 1, 777 / 1999.0, 0.5));
  }

  @Test
  void onePeakAmongAMillionSamplesIsDrawn() {
    Picture picture =
        draw(
            Curve.of(
                Points.view(1_000_001, i -> i / 1e6, i -> i == 500_007 ? 0.9 : 0.1), Ink.FIRST));
    assertNotEquals(WHITE, colourAt(picture, 1, 0.5, 0.8));
    assertEquals(WHITE, colourAt(picture, 1, 0.4, 0.8));
  }

  @Test
  void gapsStayOpenAndLonePointsShow() {
    double[] x = {0, 0.2, 0.4, 0.6, 0.8};
    double[] y = {0.5, 0.5, Double.NaN, 0.5, Double.NaN};
    Picture picture = draw(Curve.of(Points.of(x, y), Ink.FIRST));
    assertNotEquals(WHITE, colourAt(picture, 1, 0.1, 0.5));
    assertEquals(WHITE, colourAt(picture, 1, 0.4, 0.5));
    assertNotEquals(WHITE, colourAt(picture, 1, 0.6, 0.5));
  }

  @Test
  void aCurveThatLeavesForInfinityIsCutToThePanel() {
    double[] x = {0.25, 0.25, 0.75, 0.75};
    double[] y = {0.5, 1e200, 1e200, 0.5};
    Picture picture = draw(Curve.of(Points.of(x, y), Ink.FIRST));
    assertNotEquals(WHITE, colourAt(picture, 1, 0.25, 0.9));
    assertNotEquals(WHITE, colourAt(picture, 1, 0.75, 0.9));
    assertEquals(WHITE, colourAt(picture, 1, 0.5, 0.9));
    assertEquals(
        WHITE,
        colourAt(draw(Curve.of(Points.of(x, y), Ink.FIRST).stroked(Stroke.DASHED)), 1, 0.5, 0.9));
  }

  @Test
  void aNarrowBandIsStillSeen() {
    assertNotEquals(WHITE, colourAt(draw(Band.ofX(0.5, 0.5 + 1e-9, Ink.STABLE)), 1, 0.5, 0.5));
  }

  @Test
  void panelsFillTheRowsInOrderAndAreFoundByPosition() {
    Figure figure = Figure.grid(Collections.nCopies(8, Samples.square()));
    Picture picture = Plots.draw(figure, 1200, 600, 1, Theme.LIGHT);
    List<Viewport> views = picture.viewports();
    assertEquals(views.get(0).top(), views.get(3).top());
    assertEquals(views.get(0).left(), views.get(4).left());
    Viewport sixth = views.get(5);
    Viewport found = picture.viewportAt(sixth.pixelX(0.3), sixth.pixelY(0.9)).orElseThrow();
    assertEquals(5, found.panel());
    assertEquals(0.3, found.dataX(sixth.pixelX(0.3)), 1e-12);
    assertEquals(0.9, found.dataY(sixth.pixelY(0.9)), 1e-12);
    assertTrue(picture.viewportAt(1, 1).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-320, 1e-10, 1, -1e308, Double.NaN, Double.POSITIVE_INFINITY})
  void openAxesGetARangeWhateverTheData(double value) {
    Axis open = Axis.of(Label.name("x"));
    Points points = Points.of(new double[] {value, -value}, new double[] {value, value});
    Figure figure = Figure.of(Panel.of(open, open).with(Curve.of(points, Ink.FIRST)));
    for (int side : new int[] {0, 20, 300}) {
      Viewport view = Plots.draw(figure, side, side, 1, Theme.DARK).viewports().get(0);
      assertTrue(view.xFrom() < view.xTo() && view.yFrom() < view.yTo(), view.toString());
      assertTrue(Double.isFinite(view.pixelX(0) + view.pixelY(0)), view.toString());
    }
  }

  private static Picture draw(Layer layer) {
    return draw(Figure.of(Samples.square().with(layer)));
  }

  private static Picture draw(Figure figure) {
    return Plots.draw(figure, 400, 300, 1, Theme.LIGHT);
  }

  @Test
  void aFlatStackGoesOnInASecondColumn() {
    Axis axis = Axis.of(Label.name("t")).between(0, 1);
    Figure stack = Figure.stack(Collections.nCopies(4, Panel.of(axis, axis)));
    List<Viewport> tall = Plots.draw(stack, 680, 600, 1, Theme.LIGHT).viewports();
    List<Viewport> flat = Plots.draw(stack, 680, 230, 1, Theme.LIGHT).viewports();

    assertEquals(tall.get(0).left(), tall.get(1).left());
    assertEquals(flat.get(0).top(), flat.get(1).top());
    assertTrue(flat.get(0).height() > 70);
  }

  @Test
  void regionsOfOneInkMeetWithoutASeam() {
    Axis axis = Axis.of(Label.name("p")).between(0, 1);
    List<Layer> columns =
        IntStream.range(0, 333)
            .<Layer>mapToObj(k -> new Band(k / 333.0, (k + 1) / 333.0, 0, 1, Ink.FIRST, Label.NONE))
            .toList();
    Picture picture =
        Plots.draw(Figure.of(Panel.of(axis, axis).with(columns)), 500, 300, 1, Theme.LIGHT);
    Viewport view = picture.viewports().get(0);

    int[] colours =
        IntStream.range((int) view.pixelX(0.05), (int) view.pixelX(0.95))
            .map(x -> picture.image().getRGB(x, (int) view.pixelY(0.5)))
            .distinct()
            .toArray();
    assertEquals(1, colours.length);
    assertTrue((colours[0] >> 16 & 255) < 128, "a clear blue");
  }
}
