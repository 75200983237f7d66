package org.tauscope.ui;

import java.util.function.Supplier;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.figure.Figure;
import org.tauscope.ui.internal.export.ClipboardExport;
import org.tauscope.ui.internal.export.ExportContent;
import org.tauscope.ui.internal.export.ExportDialog;

/** The tables and one picture of a result, and the ways to hand them to the user. */
public final class Export {
  private final ExportContent content;

  private Export(ExportContent content) {
    this.content = content;
  }

  /**
   * Returns an export.
   *
   * @param figure the picture as it is zoomed and decorated; called off the UI thread
   * @param suffix tells the picture from the result's others; empty for the main one
   */
  public static Export of(Result result, Supplier<Figure> figure, String suffix) {
    return new Export(new ExportContent(result, figure, suffix));
  }

  /** Asks for a format, a size and a file, and writes it. */
  public void openDialog() {
    ExportDialog.ask(content);
  }

  /** Puts the picture on the clipboard. */
  public void copyPicture() {
    ClipboardExport.copyPicture(content);
  }

  /** Puts the main table on the clipboard, as CSV. */
  public void copyData() {
    ClipboardExport.copyData(content);
  }
}
