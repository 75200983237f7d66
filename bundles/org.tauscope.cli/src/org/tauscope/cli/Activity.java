package org.tauscope.cli;

import java.util.concurrent.TimeUnit;
import org.tauscope.core.analysis.Progress;

/** An analysis under way: shows its progress on a terminal, and says so if it is interrupted. */
final class Activity implements Progress, AutoCloseable {
  private static final long REDRAW = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long ESTIMATE_AFTER = TimeUnit.SECONDS.toNanos(2);
  private static final int BAR = 30;

  private final Console console;
  private final String title;
  private final boolean terminal = Boolean.getBoolean("tauscope.terminal");
  private final Thread onInterruption = new Thread(this::interrupted, "tauscope-interrupted");
  private final long start = System.nanoTime();
  private long drawn = start;
  private int width;
  private boolean ended;

  Activity(Console console, String title) {
    this.console = console;
    this.title = title;
    Runtime.getRuntime().addShutdownHook(onInterruption);
  }

  @Override
  public void report(double fraction) {
    if (terminal) {
      draw(Math.max(0, Math.min(1, fraction)));
    }
  }

  private synchronized void draw(double fraction) {
    long now = System.nanoTime();
    if (ended || now - drawn < REDRAW) {
      return;
    }
    drawn = now;
    int filled = (int) (fraction * BAR);
    String line =
        title
            + " ["
            + "#".repeat(filled)
            + " ".repeat(BAR - filled)
            + "] "
            + (int) (100 * fraction)
            + "%";
    if (now - start > ESTIMATE_AFTER && fraction > 0.02) {
      line += ", " + Math.round((now - start) * 1e-9 * (1 - fraction) / fraction) + " s left";
    }
    show(line);
  }

  private void show(String line) {
    console
        .err()
        .print(
            "\r"
                + line
                + " ".repeat(Math.max(0, width - line.length()))
                + (line.isEmpty() ? "\r" : ""));
    console.err().flush();
    width = line.length();
  }

  private synchronized void end() {
    ended = true;
    if (width > 0) {
      show("");
    }
  }

  private void interrupted() {
    end();
    console.error(
        "interrupted during "
            + title
            + "; no file is half written, and earlier results are intact");
  }

  @Override
  public void close() {
    end();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterruption);
    } catch (IllegalStateException e) {
      // The interruption has come, and the hook reports it.
    }
  }
}
