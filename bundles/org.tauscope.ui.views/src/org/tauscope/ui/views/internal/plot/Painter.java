package org.tauscope.ui.views.internal.plot;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.figure.Figure;
import org.tauscope.plot.Picture;
import org.tauscope.plot.Plots;
import org.tauscope.plot.Theme;
import org.tauscope.plot.Viewport;
import org.tauscope.ui.Pixels;

/** Draws the newest figure of one canvas off the UI thread, and skips those that it overtook. */
final class Painter extends Job {
  private final AtomicReference<@Nullable Order> next = new AtomicReference<>();
  private final Display display = Display.getCurrent();
  private final Consumer<Painting> receiver;
  private final BiConsumer<Order, String> onFailure;

  /**
   * What to draw.
   *
   * @param serial rises with each order
   * @param zoom of the display, in percent
   */
  record Order(int serial, Supplier<Figure> figure, Point size, int zoom, Theme theme) {}

  /** A finished drawing. */
  record Painting(Order order, Figure figure, ImageData pixels, List<Viewport> viewports) {}

  /** Creates a painter whose receivers are called on the UI thread. */
  Painter(Consumer<Painting> receiver, BiConsumer<Order, String> onFailure) {
    super("Drawing");
    this.receiver = receiver;
    this.onFailure = onFailure;
    setSystem(true);
    setPriority(INTERACTIVE);
  }

  void order(Order order) {
    next.set(order);
    schedule();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Order order = next.getAndSet(null);
    if (order != null) {
      try {
        Figure figure = order.figure().get();
        Picture picture =
            Plots.draw(figure, order.size().x, order.size().y, order.zoom() / 100.0, order.theme());
        Painting painting = new Painting(order, figure, Pixels.of(picture), picture.viewports());
        later(() -> receiver.accept(painting));
      } catch (RuntimeException | LinkageError e) {
        ILog.of(Painter.class).error("A figure could not be drawn", e);
        later(
            () ->
                onFailure.accept(order, Objects.requireNonNullElse(e.getMessage(), e.toString())));
      }
    }
    return Status.OK_STATUS;
  }

  private void later(Runnable action) {
    try {
      display.asyncExec(action);
    } catch (SWTException closed) {
      // A drawing may end after the window.
    }
  }
}
