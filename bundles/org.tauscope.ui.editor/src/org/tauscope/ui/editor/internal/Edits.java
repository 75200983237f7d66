package org.tauscope.ui.editor.internal;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.ReplaceRegion;
import org.tauscope.dsl.ide.editing.QuickFix;
import org.tauscope.dsl.ide.editing.TextEdits;

/** Applies the edits of the language services to an editor. */
public final class Edits {
  /**
   * Above this, one edit over the whole stretch is quicker than many that each recolour the text.
   */
  private static final int MANY = 200;

  private Edits() {}

  /** Returns whether the text may be edited; for a read-only file the editor asks the user. */
  public static boolean mayChange(ITextEditor editor) {
    return ((ITextEditorExtension2) editor).validateEditorInputState();
  }

  /** Applies ascending edits as one step of Undo. The selection stays on its text. */
  public static void apply(ITextViewer viewer, List<ReplaceRegion> edits) {
    IDocument document = viewer.getDocument();
    Point selection = viewer.getSelectedRange();
    int start = TextEdits.follow(selection.x, edits);
    int end = TextEdits.follow(selection.x + selection.y, edits);
    List<ReplaceRegion> steps =
        edits.size() > MANY ? List.of(TextEdits.join(document.get(), edits)) : edits;
    IRewriteTarget target = ((ITextViewerExtension) viewer).getRewriteTarget();
    target.beginCompoundChange();
    try {
      for (int i = steps.size() - 1; i >= 0; i--) {
        ReplaceRegion edit = steps.get(i);
        document.replace(edit.getOffset(), edit.getLength(), edit.getText());
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("An edit lies outside the text", e);
    } finally {
      target.endCompoundChange();
    }
    viewer.setSelectedRange(start, end - start);
  }

  static void apply(ITextViewer viewer, QuickFix fix) {
    apply(viewer, List.of(fix.edit()));
    select(viewer, fix.selection());
  }

  /** Selects a stretch of text, and unfolds and scrolls to show it. */
  public static void select(ITextViewer viewer, ITextRegion region) {
    if (viewer instanceof ITextViewerExtension5 folding) {
      folding.exposeModelRange(new Region(region.getOffset(), region.getLength()));
    }
    viewer.setSelectedRange(region.getOffset(), region.getLength());
    viewer.revealRange(region.getOffset(), region.getLength());
  }
}
