package org.tauscope.ui.internal.export;

import java.io.IOException;
import java.util.List;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;
import org.tauscope.core.figure.Figure;
import org.tauscope.plot.ExportSize;
import org.tauscope.plot.Picture;
import org.tauscope.plot.Plots;
import org.tauscope.plot.Theme;
import org.tauscope.plot.files.Csv;
import org.tauscope.ui.Pixels;
import org.tauscope.ui.internal.Ui;

/** Copies a picture or a table. */
public final class ClipboardExport {
  /** A spreadsheet takes about this many rows, and a clipboard should not take more. */
  private static final int MOST_COPIED_ROWS = 1_000_000;

  private ClipboardExport() {}

  /** Copies the picture, on white. */
  public static void copyPicture(ExportContent content) {
    ExportJob.inBackground(
        "Cannot copy the picture.",
        () -> {
          Figure figure = content.figure().get();
          ExportSize size = ExportSize.suiting(figure);
          Picture picture =
              Plots.draw(figure, (int) size.width(), (int) size.height(), size.zoom(), Theme.LIGHT);
          ImageData pixels = Pixels.of(picture);
          Ui.later(() -> put(pixels, ImageTransfer.getInstance()));
          return "Copied the picture.";
        });
  }

  /** Copies the main table. */
  public static void copyData(ExportContent content) {
    ExportJob.inBackground(
        "Cannot copy the data.",
        () -> {
          List<org.tauscope.core.analysis.Table> tables = content.result().tables();
          if (tables.isEmpty()) {
            throw new IOException("This result has no table.");
          }
          int rows = tables.get(0).rowCount();
          if (rows > MOST_COPIED_ROWS) {
            throw new IOException("Its " + rows + " rows are too many; export them instead.");
          }
          String text = Csv.text(tables.get(0));
          Ui.later(() -> put(text, TextTransfer.getInstance()));
          return "Copied " + rows + " rows as CSV.";
        });
  }

  private static void put(Object data, Transfer format) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      clipboard.setContents(new Object[] {data}, new Transfer[] {format});
    } finally {
      clipboard.dispose();
    }
  }
}
