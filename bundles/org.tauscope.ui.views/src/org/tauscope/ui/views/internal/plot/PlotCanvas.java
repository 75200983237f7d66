package org.tauscope.ui.views.internal.plot;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Numbers;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Panel;
import org.tauscope.plot.Theme;
import org.tauscope.plot.Viewport;

/** Shows a figure in the size, zoom and theme of the screen, or a hint in its place. */
public final class PlotCanvas {
  private static final int MARKER_RADIUS = 6;
  private static final int SMALLEST_SIDE = 60;

  private final Canvas canvas;
  private final Painter painter = new Painter(this::receive, this::fail);
  private @Nullable Supplier<Figure> figure;
  private Painter.@Nullable Order ordered;
  private Painter.@Nullable Painting painting;
  private @Nullable Image image;
  private List<Position> markers = List.of();
  private String hint = "";
  private int serial;

  /** In percent; 0 until it is asked for, which takes a round trip to the display. */
  private int displayZoom;

  /** Paintings up to this serial number show a figure that was cleared since. */
  private int cleared;

  /** Creates the canvas. */
  public PlotCanvas(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
    Listener forgetZoom = event -> displayZoom = 0;
    canvas.addListener(SWT.Resize, forgetZoom);
    canvas.addListener(SWT.ZoomChanged, forgetZoom);
    canvas.addDisposeListener(event -> dropImage());
  }

  /** Returns the widget, which sends {@link SWT#Modify} when it has a new picture. */
  public Canvas control() {
    return canvas;
  }

  /** Shows a figure; the supplier is called off the UI thread. */
  public void show(Supplier<Figure> fresh) {
    figure = fresh;
    ordered = null;
    orderIfNeeded();
  }

  /** Shows no figure. */
  public void clear() {
    figure = null;
    cleared = serial;
    dropImage();
    canvas.redraw();
  }

  /** Sets the text that stands in place of a figure. */
  public void setHint(String text) {
    if (!text.equals(hint)) {
      hint = text;
      canvas.redraw();
    }
  }

  /** Marks places on top of the figure; they are no part of an export. */
  public void mark(List<Position> positions) {
    if (!positions.equals(markers)) {
      markers = List.copyOf(positions);
      canvas.redraw();
    }
  }

  /** Puts a place into words, with the labels of the axes on the screen. */
  public String coordinates(Position position) {
    if (painting == null || position.panel() >= painting.figure().panels().size()) {
      return "";
    }
    Panel panel = painting.figure().panels().get(position.panel());
    String across = coordinate(panel.x(), position.x());
    return Double.isNaN(position.y())
        ? across
        : across + "    " + coordinate(panel.y(), position.y());
  }

  private static String coordinate(Axis axis, double value) {
    return axis.label().plain() + " = " + Numbers.rounded(value, 5);
  }

  /** Returns where the panels on the screen lie. */
  public List<Viewport> viewports() {
    return painting == null ? List.of() : painting.viewports();
  }

  Optional<Viewport> viewportAt(int x, int y) {
    return viewports().stream().filter(view -> view.contains(x, y)).findFirst();
  }

  private void orderIfNeeded() {
    Point size = canvas.getSize();
    if (figure == null || !canvas.isVisible() || Math.min(size.x, size.y) < SMALLEST_SIDE) {
      canvas.redraw();
      return;
    }
    if (displayZoom == 0) {
      displayZoom = canvas.getMonitor().getZoom();
    }
    int zoom = displayZoom;
    Theme theme = ThemeColours.isDark(canvas) ? Theme.DARK : Theme.LIGHT;
    if (ordered == null || !ordered.equals(new Painter.Order(serial, figure, size, zoom, theme))) {
      ordered = new Painter.Order(++serial, figure, size, zoom, theme);
      painter.order(ordered);
    }
  }

  private void receive(Painter.Painting fresh) {
    if (canvas.isDisposed() || fresh.order().serial() <= cleared) {
      return;
    }
    dropImage();
    painting = fresh;
    Point size = fresh.order().size();
    ImageDataProvider pixels =
        zoom ->
            zoom == fresh.order().zoom()
                ? fresh.pixels()
                : fresh.pixels().scaledTo(size.x * zoom / 100, size.y * zoom / 100);
    image = new Image(canvas.getDisplay(), pixels);
    canvas.redraw();
    canvas.notifyListeners(SWT.Modify, new Event());
  }

  private void fail(Painter.Order order, String reason) {
    if (!canvas.isDisposed() && order.serial() == serial) {
      clear();
      setHint("The figure cannot be drawn: " + reason);
    }
  }

  private void dropImage() {
    if (image != null) {
      image.dispose();
    }
    image = null;
    painting = null;
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    if (figure != null && Math.min(area.width, area.height) >= SMALLEST_SIDE) {
      orderIfNeeded();
    }
    if (image != null) {
      gc.drawImage(image, 0, 0);
      markers.forEach(position -> paintMarker(gc, position));
    } else if (figure == null) {
      paintHint(gc, area);
    }
    if (canvas.isFocusControl()) {
      gc.drawFocus(1, 1, area.width - 2, area.height - 2);
    }
  }

  private void paintHint(GC gc, Rectangle area) {
    TextLayout layout = new TextLayout(canvas.getDisplay());
    layout.setFont(canvas.getFont());
    layout.setText(hint);
    layout.setAlignment(SWT.CENTER);
    layout.setWidth(Math.max(1, area.width * 4 / 5));
    gc.setForeground(ThemeColours.faint(canvas));
    layout.draw(gc, area.width / 10, (area.height - layout.getBounds().height) / 2);
    layout.dispose();
  }

  /** A white ring inside a red one shows on every shade of a map. */
  private void paintMarker(GC gc, Position position) {
    if (position.panel() >= viewports().size()) {
      return;
    }
    Viewport view = viewports().get(position.panel());
    double x = view.pixelX(position.x());
    double y =
        Double.isNaN(position.y()) ? view.top() + view.height() / 2 : view.pixelY(position.y());
    if (!view.contains(x, y)) {
      return;
    }
    gc.setAntialias(SWT.ON);
    for (boolean outer : new boolean[] {true, false}) {
      gc.setLineWidth(outer ? 4 : 2);
      gc.setForeground(outer ? new Color(255, 255, 255) : new Color(220, 30, 60));
      int centre = (int) Math.round(x);
      if (Double.isNaN(position.y())) {
        gc.drawLine(centre, (int) view.top(), centre, (int) (view.top() + view.height()));
      } else {
        int size = 2 * MARKER_RADIUS;
        gc.drawOval(centre - MARKER_RADIUS, (int) Math.round(y) - MARKER_RADIUS, size, size);
      }
    }
  }
}
