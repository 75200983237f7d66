package org.tauscope.ui.views.internal.plot;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.tauscope.plot.Viewport;

/**
 * Turns the mouse and the keys on a canvas into requests.
 *
 * <p>The wheel, + and - zoom; dragging and Shift with an arrow key pan; dragging with Shift zooms
 * to a box; 0 and Home reset. A click picks; the arrow keys and the page keys move the pick.
 */
public final class Gestures {
  private static final double ZOOM_STEP = 0.8;
  private static final double PAN_STEP = 0.1;

  /** A press that moves by fewer pixels is a click. */
  private static final int DRAG_THRESHOLD = 4;

  private final PlotCanvas plot;
  private final Target target;
  private @Nullable Drag drag;
  private int keyPanel;

  /** What the gestures act on. */
  public interface Target {
    /** Returns the zoom that was last asked for, which the picture may not show yet. */
    Optional<Zoom> lastZoom();

    /** Shows other ranges, or with null the original ones. */
    void zoom(@Nullable Zoom zoom);

    /** Hears where the pointer is; null is outside all panels. */
    void point(@Nullable Position position);

    /** Hears a click. */
    default void pick(Position position) {}

    /** Hears an arrow key as a step of ±1 to the right or up, a page key as one of ±1 panel. */
    default void step(int right, int up, int panels) {}
  }

  private static final class Drag {
    final Viewport view;
    final Zoom zoom;
    final Point start;
    final boolean box;
    Point end;
    boolean moved;

    Drag(Viewport view, Zoom zoom, Event press) {
      this.view = view;
      this.zoom = zoom;
      start = new Point(press.x, press.y);
      end = start;
      box = (press.stateMask & SWT.SHIFT) != 0;
    }
  }

  private Gestures(PlotCanvas plot, Target target) {
    this.plot = plot;
    this.target = target;
  }

  /** Begins to listen to a canvas. */
  public static void attach(PlotCanvas plot, Target target) {
    Gestures gestures = new Gestures(plot, target);
    Control control = plot.control();
    control.addListener(SWT.MouseDown, gestures::press);
    control.addListener(SWT.MouseMove, gestures::move);
    control.addListener(SWT.MouseUp, gestures::release);
    control.addListener(SWT.MouseVerticalWheel, gestures::turn);
    control.addListener(SWT.MouseExit, event -> target.point(null));
    control.addListener(SWT.KeyDown, gestures::key);
    control.addListener(SWT.Paint, event -> gestures.paintBox(event.gc));
    // A canvas keeps the Tab key to itself unless it is told otherwise.
    control.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  private void press(Event event) {
    plot.control().setFocus();
    if (event.button == 1) {
      drag = plot.viewportAt(event.x, event.y).map(v -> new Drag(v, zoomOf(v), event)).orElse(null);
    }
  }

  private void move(Event event) {
    Drag active = drag;
    if (active == null) {
      target.point(
          plot.viewportAt(event.x, event.y).map(view -> position(view, event)).orElse(null));
      return;
    }
    active.end = new Point(event.x, event.y);
    int dx = event.x - active.start.x;
    int dy = event.y - active.start.y;
    active.moved |= Math.hypot(dx, dy) >= DRAG_THRESHOLD;
    if (active.box) {
      plot.control().redraw();
    } else if (active.moved) {
      ask(active.zoom.shifted(-dx / active.view.width(), dy / active.view.height()));
    }
  }

  private void release(Event event) {
    Drag ended = drag;
    drag = null;
    if (ended == null) {
      return;
    }
    Viewport view = ended.view;
    keyPanel = view.panel();
    if (!ended.moved) {
      target.pick(position(view, event));
    } else if (ended.box) {
      Rectangle box = box(ended);
      plot.control().redraw();
      ask(
          ended.zoom.part(
              shareX(view, box.x),
              shareX(view, box.x + box.width),
              shareY(view, box.y + box.height),
              shareY(view, box.y)));
    }
  }

  private void turn(Event event) {
    double factor = Math.pow(ZOOM_STEP, Math.signum((double) event.count));
    plot.viewportAt(event.x, event.y)
        .filter(view -> event.count != 0)
        .ifPresent(v -> ask(zoomOf(v).scaled(factor, shareX(v, event.x), shareY(v, event.y))));
  }

  private void key(Event event) {
    List<Viewport> views = plot.viewports();
    if (views.isEmpty() || (event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0) {
      return;
    }
    Zoom zoom = zoomOf(views.get(Math.min(keyPanel, views.size() - 1)));
    int right = direction(event, SWT.ARROW_RIGHT, SWT.ARROW_LEFT);
    int up = direction(event, SWT.ARROW_UP, SWT.ARROW_DOWN);
    int panels = direction(event, SWT.PAGE_DOWN, SWT.PAGE_UP);
    if (event.character == '+' || event.character == '=') {
      ask(zoom.scaled(ZOOM_STEP, 0.5, 0.5));
    } else if (event.character == '-') {
      ask(zoom.scaled(1 / ZOOM_STEP, 0.5, 0.5));
    } else if (event.character == '0' || event.keyCode == SWT.HOME) {
      target.zoom(null);
    } else if ((right != 0 || up != 0) && (event.stateMask & SWT.SHIFT) != 0) {
      ask(zoom.shifted(right * PAN_STEP, up * PAN_STEP));
    } else if (right != 0 || up != 0 || panels != 0) {
      keyPanel = Math.floorMod(keyPanel + panels, views.size());
      target.step(right, up, panels);
    }
  }

  private void paintBox(GC gc) {
    if (drag != null && drag.box) {
      gc.setLineWidth(1);
      gc.setLineStyle(SWT.LINE_DASH);
      gc.setForeground(ThemeColours.faint(plot.control()));
      gc.drawRectangle(box(drag));
    }
  }

  private void ask(Zoom zoom) {
    if (zoom.isUsable()) {
      target.zoom(zoom);
    }
  }

  private Zoom zoomOf(Viewport view) {
    return target.lastZoom().filter(zoom -> zoom.panel() == view.panel()).orElse(Zoom.of(view));
  }

  private static int direction(Event event, int forward, int backward) {
    return event.keyCode == forward ? 1 : event.keyCode == backward ? -1 : 0;
  }

  private static Rectangle box(Drag drag) {
    return new Rectangle(
        Math.min(drag.start.x, drag.end.x),
        Math.min(drag.start.y, drag.end.y),
        Math.abs(drag.end.x - drag.start.x),
        Math.abs(drag.end.y - drag.start.y));
  }

  private static Position position(Viewport view, Event event) {
    return new Position(view.panel(), view.dataX(event.x), view.dataY(event.y));
  }

  private static double shareX(Viewport view, int x) {
    return (x - view.left()) / view.width();
  }

  private static double shareY(Viewport view, int y) {
    return 1 - (y - view.top()) / view.height();
  }
}
