package org.tauscope.ui.editor.internal;

import java.util.List;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.language.Word;

/** Colours the text at each keystroke, from its tokens alone. */
public final class Colouring extends PresentationReconciler {
  private SyntaxStyles palette = SyntaxStyles.LIGHT;

  @Override
  public void install(ITextViewer viewer) {
    StyledText widget = viewer.getTextWidget();
    Painter painter = new Painter(viewer);
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    palette = SyntaxStyles.on(widget.getBackground());
    super.install(viewer);
    // No event tells of a new background, be it from a theme, the system or a preference.
    widget.addPaintListener(
        event -> {
          SyntaxStyles fitting = SyntaxStyles.on(widget.getBackground());
          if (fitting != palette) {
            palette = fitting;
            widget.getDisplay().asyncExec(viewer::invalidateTextPresentation);
          }
        });
  }

  private final class Painter implements IPresentationDamager, IPresentationRepairer {
    private final ITextViewer viewer;
    private List<Word> painted = List.of();
    private @Nullable DocumentEvent lastEdit;
    private IRegion lastDamage = new Region(0, 0);

    Painter(ITextViewer viewer) {
      this.viewer = viewer;
    }

    @Override
    public void setDocument(IDocument document) {
      painted = List.of();
    }

    @Override
    public IRegion getDamageRegion(
        ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
      // The reconciler asks twice about a deletion.
      if (event != lastEdit) {
        lastEdit = event;
        lastDamage = damageOf(event);
      }
      return lastDamage;
    }

    /** Returns the edit and every word that it changed: a declaration colours its uses. */
    private IRegion damageOf(DocumentEvent event) {
      List<Word> words = Specs.of(event.getDocument()).words();
      int inserted = event.getText() == null ? 0 : event.getText().length();
      int shift = inserted - event.getLength();
      int common = Math.min(words.size(), painted.size());
      int head = 0;
      while (head < common && same(painted.get(head), words.get(head), 0)) {
        head++;
      }
      int tail = 1;
      while (tail <= common - head
          && same(painted.get(painted.size() - tail), words.get(words.size() - tail), shift)) {
        tail++;
      }
      int start = event.getOffset();
      int end = start + inserted;
      if (head <= words.size() - tail) {
        start = Math.min(start, words.get(head).token().offset());
        end = Math.max(end, words.get(words.size() - tail).token().end());
      }
      painted = words;
      return new Region(start, end - start);
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      int start = damage.getOffset();
      int end = start + damage.getLength();
      presentation.setDefaultStyleRange(new StyleRange(start, end - start, null, null));
      List<Word> words = Specs.of(viewer.getDocument()).words();
      for (Word word : words) {
        int from = Math.max(start, word.token().offset());
        int to = Math.min(end, word.token().end());
        if (from < to) {
          presentation.addStyleRange(palette.style(word.role(), from, to - from));
        }
      }
      if (end - start == viewer.getDocument().getLength()) {
        painted = words;
      }
    }

    private static boolean same(Word before, Word after, int shift) {
      return before.role() == after.role()
          && before.token().offset() + shift == after.token().offset()
          && before.token().end() + shift == after.token().end();
    }
  }
}
