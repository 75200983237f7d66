package org.tauscope.ui.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.jspecify.annotations.Nullable;
import org.tauscope.ui.internal.Ui;

/** The text in an editor, saved or not, and its latest reading. Reads in the background. */
public final class LiveText {
  private static final long TYPING_PAUSE_MILLIS = 300;

  private final IDocument document;
  private final Consumer<Spec> onRead;
  private final List<Consumer<Spec>> waiting = new ArrayList<>();
  private final Job reader = Job.createSystem("Reading the spec", (ICoreRunnable) m -> read());
  private final IDocumentListener listener = new EditListener();
  private volatile String text;
  private @Nullable Spec spec;

  LiveText(IDocument document, Consumer<Spec> onRead) {
    this.document = document;
    this.onRead = onRead;
    text = document.get();
    document.addDocumentListener(listener);
    reader.setPriority(Job.INTERACTIVE);
    reader.schedule();
  }

  /** Returns the present text. */
  public String get() {
    return text;
  }

  /** Returns the latest reading, which lags behind the text while the user types. */
  public Optional<Spec> latest() {
    return Optional.ofNullable(spec);
  }

  /** Calls back with the reading of the present text, at once if there is one. */
  public void whenRead(Consumer<Spec> action) {
    if (spec != null && spec.text().equals(text)) {
      action.accept(spec);
    } else {
      waiting.add(action);
      reader.wakeUp();
    }
  }

  /** Changes the text in one step that the editor can undo. */
  void apply(TextEdit edit) {
    IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    undo.beginCompoundChange();
    try {
      edit.apply(document);
    } catch (BadLocationException e) {
      Ui.refuse("Cannot change the spec.", e);
    } finally {
      undo.endCompoundChange();
    }
  }

  boolean isOf(IDocument other) {
    return document.equals(other);
  }

  String lineEnd() {
    return TextUtilities.getDefaultLineDelimiter(document);
  }

  void dispose() {
    document.removeDocumentListener(listener);
    reader.cancel();
    waiting.clear();
  }

  private void read() {
    Spec fresh = Spec.read(text);
    Ui.later(() -> accept(fresh));
  }

  private void accept(Spec fresh) {
    if (!fresh.text().equals(text)) {
      return;
    }
    spec = fresh;
    onRead.accept(fresh);
    List<Consumer<Spec>> actions = List.copyOf(waiting);
    waiting.clear();
    actions.forEach(this::whenRead);
    Sessions.get().changed();
  }

  private final class EditListener implements IDocumentListener {
    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
      text = document.get();
      reader.cancel();
      reader.schedule(TYPING_PAUSE_MILLIS);
      Sessions.get().changed();
    }
  }
}
