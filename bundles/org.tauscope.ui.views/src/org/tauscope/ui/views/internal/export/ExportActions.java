package org.tauscope.ui.views.internal.export;

import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.Action;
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
import org.tauscope.ui.internal.Ui;
import org.tauscope.ui.views.internal.Actions;
import org.tauscope.ui.views.internal.plot.Pixels;

/** The actions that write or copy what one view shows. */
public final class ExportActions {
  /** A spreadsheet takes about this many rows, and a clipboard should not take more. */
  private static final int MOST_COPIED_ROWS = 1_000_000;

  private final Action export;
  private final Action copyPicture;
  private final Action copyData;

  /** Creates the actions. */
  public ExportActions(Exportable view) {
    export = Actions.push("&Export…", "export", () -> view.content().ifPresent(ExportDialog::ask));
    copyPicture =
        Actions.push(
            "&Copy Picture",
            "copy-picture",
            () -> view.content().ifPresent(ExportActions::copyPicture));
    copyData =
        Actions.push(
            "Copy &Data", "copy-data", () -> view.content().ifPresent(ExportActions::copyData));
  }

  /** Returns all actions, in the order of a menu. */
  public List<Action> all() {
    return List.of(copyPicture, copyData, export);
  }

  /** Returns the action for the Copy command, which takes the data while a condition holds. */
  public Action copy(BooleanSupplier data) {
    return Actions.push(
        "&Copy", "copy-data", () -> (data.getAsBoolean() ? copyData : copyPicture).run());
  }

  /** Enables or disables all actions. */
  public void setEnabled(boolean enabled) {
    all().forEach(action -> action.setEnabled(enabled));
  }

  private static void copyPicture(Exportable.Content content) {
    Output.inBackground(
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

  private static void copyData(Exportable.Content content) {
    Output.inBackground(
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
