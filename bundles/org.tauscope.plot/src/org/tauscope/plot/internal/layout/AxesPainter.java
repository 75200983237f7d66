package org.tauscope.plot.internal.layout;

import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Panel;
import org.tauscope.plot.Viewport;
import org.tauscope.plot.internal.canvas.Text;

/** Draws a panel's frame, title, ticks and axis labels. */
final class AxesPainter {
  /** The room below a labelled panel, in font sizes. */
  static final double BOTTOM_MARGIN = 3.3;

  /** The length of a tick, in font sizes. Ticks point outward, where no map hides them. */
  static final double TICK = 0.3;

  private static final int MOST_STEPS = 10;

  private final Style style;
  private final Viewport view;
  private final double em;

  AxesPainter(Style style, Viewport view) {
    this.style = style;
    this.view = view;
    em = style.em();
  }

  static Ticks verticalTicks(Style style, Panel panel, double height) {
    return Ticks.of(panel.y(), Math.min(MOST_STEPS, height / (2.1 * style.em())));
  }

  static double leftMargin(Style style, Ticks ticks) {
    return ticks.widest(style) + 2.7 * style.em();
  }

  void paintFrame(Label title) {
    style.frame(view.left(), view.top(), view.width(), view.height());
    style.writeCentred(
        title, view.left() + view.width() / 2, view.top() - 0.55 * em, view.width() + em);
  }

  void paintHorizontal(Axis axis, boolean labelled) {
    double bottom = view.top() + view.height();
    Ticks ticks = horizontalTicks(axis);
    for (Ticks.Tick tick : ticks.ticks()) {
      double x = view.pixelX(tick.value());
      style.line(x, bottom, x, bottom + TICK * em);
      if (labelled) {
        Text text = style.small(tick.label());
        double start = Math.min(x - text.width() / 2, style.canvas().width() - text.width() - 1);
        style.write(text, start, bottom + 1.3 * em);
      }
    }
    if (labelled) {
      style.writeCentred(
          ticks.caption(), view.left() + view.width() / 2, bottom + 2.6 * em, view.width() + em);
    }
  }

  void paintVertical(Ticks ticks, boolean labelled, double margin) {
    for (Ticks.Tick tick : ticks.ticks()) {
      double y = view.pixelY(tick.value());
      style.line(view.left() - TICK * em, y, view.left(), y);
      if (labelled) {
        Text text = style.small(tick.label());
        style.write(text, view.left() - 0.6 * em - text.width(), y + 0.31 * em);
      }
    }
    if (labelled) {
      style.writeUpward(
          ticks.caption(),
          view.left() - margin + 1.25 * em,
          view.top() + view.height() / 2,
          view.height() + em);
    }
  }

  /** As many ticks as leave a gap between their labels. */
  private Ticks horizontalTicks(Axis axis) {
    double steps = Math.min(MOST_STEPS, view.width() / (2.6 * em));
    while (true) {
      Ticks ticks = Ticks.of(axis, steps);
      double apart =
          view.pixelX(ticks.ticks().get(1).value()) - view.pixelX(ticks.ticks().get(0).value());
      if (steps <= 2 || Math.abs(apart) >= ticks.widest(style) + em) {
        return ticks;
      }
      steps--;
    }
  }
}
