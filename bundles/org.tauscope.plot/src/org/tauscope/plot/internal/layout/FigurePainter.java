package org.tauscope.plot.internal.layout;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tauscope.core.figure.ColourBar;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Panel;
import org.tauscope.plot.Theme;
import org.tauscope.plot.Viewport;
import org.tauscope.plot.internal.canvas.Canvas;

/** Shares a canvas among a figure's title, panels, colour bar and legend, and draws them. */
public final class FigurePainter {
  /** Font sizes in units: 6 and 10 points. */
  private static final double SMALLEST_FONT = 8;

  private static final double LARGEST_FONT = 13.33;
  private static final double SMALLEST_SCREEN_FONT = 11.5;

  private final Figure figure;
  private final List<Panel> panels;
  private final PanelGrid grid;
  private final Style style;
  private final double em;

  private FigurePainter(Figure figure, Canvas canvas, Theme theme, double smallestFont) {
    this.figure = figure;
    panels = Extent.resolve(figure);
    grid = PanelGrid.of(figure, canvas.width(), canvas.height());
    double cell = Math.min(canvas.width() / grid.columns(), 1.8 * canvas.height() / grid.rows());
    em = Math.max(smallestFont, Math.min(LARGEST_FONT, 5 + cell / 38));
    style = new Style(canvas, InkColours.of(theme), em);
  }

  /** Draws a figure over a whole canvas, and tells where its panels are. */
  public static List<Viewport> paint(Figure figure, Canvas canvas, Theme theme) {
    return new FigurePainter(figure, canvas, theme, SMALLEST_FONT).paint();
  }

  /** Does the same for a screen, whose coarse pixels need larger type than paper. */
  public static List<Viewport> paintOnScreen(Figure figure, Canvas canvas, Theme theme) {
    return new FigurePainter(figure, canvas, theme, SMALLEST_SCREEN_FONT).paint();
  }

  private List<Viewport> paint() {
    double width = style.canvas().width();
    double height = style.canvas().height();
    style.canvas().fill(new Rectangle2D.Double(0, 0, width, height), style.palette().background());
    style.writeCentred(figure.title(), width / 2, 1.4 * em, width - em);
    Legend legend = new Legend(style, panels, width - em);
    legend.paint(width / 2, height - legend.height() - 0.2 * em);

    double top = figure.title().isEmpty() ? 0 : 1.6 * em;
    double room = height - top - legend.height();
    Optional<ColourBarPainter> bar =
        figure.colourBar().map(scale -> new ColourBarPainter(style, scale, room));
    double barWidth = bar.map(ColourBarPainter::width).orElse(0.0);
    List<Viewport> viewports = paintPanels(top, width - barWidth, room);
    Viewport last = viewports.get(viewports.size() - 1);
    bar.ifPresent(
        painter ->
            painter.paint(width - barWidth, viewports.get(0).top(), last.top() + last.height()));
    return viewports;
  }

  private List<Viewport> paintPanels(double top, double width, double height) {
    double above = panels.stream().anyMatch(panel -> !panel.title().isEmpty()) ? 1.9 * em : em;
    double below = AxesPainter.BOTTOM_MARGIN * em;
    double rowGap = above + (anyInnerLabelsX() ? below : 0.2 * em);
    double panelHeight =
        Math.max(2, (height - above - below - (grid.rows() - 1) * rowGap) / grid.rows());

    List<Ticks> vertical =
        panels.stream().map(panel -> AxesPainter.verticalTicks(style, panel, panelHeight)).toList();
    double before =
        vertical.stream()
            .mapToDouble(ticks -> AxesPainter.leftMargin(style, ticks))
            .max()
            .orElse(0);
    double after = 1.3 * em;
    double columnGap = after + (anyInnerLabelsY() ? before : 0.7 * em);
    double panelWidth =
        Math.max(2, (width - before - after - (grid.columns() - 1) * columnGap) / grid.columns());

    ColourBar scale = figure.colourBar().orElse(RasterPainter.DEFAULT_SCALE);
    List<Viewport> viewports = new ArrayList<>();
    for (int i = 0; i < panels.size(); i++) {
      Panel panel = panels.get(i);
      int row = i / grid.columns();
      Canvas canvas = style.canvas();
      Viewport viewport =
          new Viewport(
              i,
              canvas.snap(before + (i % grid.columns()) * (panelWidth + columnGap)),
              canvas.snap(top + above + row * (panelHeight + rowGap)),
              Math.max(1, canvas.snap(panelWidth)),
              Math.max(1, canvas.snap(panelHeight)),
              panel.x().from(),
              panel.x().to(),
              panel.y().from(),
              panel.y().to(),
              panel.x().logarithmic(),
              panel.y().logarithmic());
      new LayerPainter(style, viewport, scale).paint(panel.layers());
      AxesPainter axes = new AxesPainter(style, viewport);
      axes.paintFrame(panel.title());
      axes.paintHorizontal(panel.x(), labelsX(i));
      axes.paintVertical(vertical.get(i), labelsY(i), before);
      viewports.add(viewport);
    }
    return viewports;
  }

  /** An axis that the panel below repeats is labelled only there. */
  private boolean labelsX(int index) {
    int below = index + grid.columns();
    return below >= panels.size() || !panels.get(below).x().equals(panels.get(index).x());
  }

  private boolean labelsY(int index) {
    return index % grid.columns() == 0 || !panels.get(index - 1).y().equals(panels.get(index).y());
  }

  private boolean anyInnerLabelsX() {
    for (int i = 0; i + grid.columns() < panels.size(); i++) {
      if (labelsX(i)) {
        return true;
      }
    }
    return false;
  }

  private boolean anyInnerLabelsY() {
    for (int i = 0; i < panels.size(); i++) {
      if (i % grid.columns() != 0 && labelsY(i)) {
        return true;
      }
    }
    return false;
  }
}
