package org.tauscope.ui.views.internal.plot;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.figure.Figure;
import org.tauscope.plot.Picture;
import org.tauscope.plot.Plots;
import org.tauscope.plot.Theme;
import org.tauscope.plot.Viewport;
import org.tauscope.ui.internal.Ui;

/** Draws the newest figure of one canvas off the UI thread, and skips those that it overtook. */
final class Painter extends Job {
  private final AtomicReference<@Nullable Order> next = new AtomicReference<>();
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
        Ui.later(() -> receiver.accept(painting));
      } catch (RuntimeException | LinkageError e) {
        Ui.log("A figure could not be drawn", e);
        Ui.later(() -> onFailure.accept(order, Ui.reason(e)));
      }
    }
    return Status.OK_STATUS;
  }
}
