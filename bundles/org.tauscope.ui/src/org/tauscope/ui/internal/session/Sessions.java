package org.tauscope.ui.internal.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tauscope.ui.internal.Ui;

/** Keeps one session for each open spec, and tells listeners when anything in them changes. */
public final class Sessions {
  private static final Sessions INSTANCE = new Sessions();

  private final Map<IEditorPart, Session> sessions = new HashMap<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final AtomicBoolean announcing = new AtomicBoolean();

  private Sessions() {}

  /** Returns the one instance. */
  public static Sessions get() {
    return INSTANCE;
  }

  /** Begins to follow the editors of the workbench window. */
  public void start() {
    Ui.page().ifPresent(page -> page.addPartListener(new PartListener()));
    addListener(ResultViews.get()::update);
    changed();
  }

  /** Stops all work. */
  public void stop() {
    sessions.values().forEach(Session::dispose);
    sessions.clear();
  }

  /** Returns the session of the editor that is in front. */
  public Optional<Session> active() {
    IEditorPart part = Ui.page().map(IWorkbenchPage::getActiveEditor).orElse(null);
    if (!(part instanceof ITextEditor editor) || editor.getDocumentProvider() == null) {
      return Optional.empty();
    }
    IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    if (document == null) {
      return Optional.empty();
    }
    // An editor whose file was deleted and saved anew has another document.
    Session known = sessions.get(editor);
    if (known != null && !known.text().isOf(document)) {
      sessions.remove(editor);
      known.dispose();
    }
    return Optional.of(sessions.computeIfAbsent(editor, key -> new Session(editor, document)));
  }

  /** Adds a listener, which is called on the UI thread. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Adds a listener for as long as a widget lives. */
  public void addListener(Widget owner, Runnable listener) {
    addListener(listener);
    owner.addDisposeListener(event -> listeners.remove(listener));
    changed();
  }

  /** Tells the listeners soon, once for any number of changes. Any thread may call it. */
  void changed() {
    if (!announcing.getAndSet(true)) {
      Ui.later(
          () -> {
            announcing.set(false);
            listeners.forEach(listener -> SafeRunner.run(listener::run));
          });
    }
  }

  private void partsChanged() {
    ResultViews.get().partsChanged();
    changed();
  }

  private final class PartListener implements IPartListener2 {
    @Override
    public void partOpened(IWorkbenchPartReference part) {
      partsChanged();
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
      partsChanged();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
      partsChanged();
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
      partsChanged();
    }

    @Override
    public void partHidden(IWorkbenchPartReference part) {
      partsChanged();
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
      partsChanged();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
      if (part.getPart(false) instanceof IEditorPart editor) {
        Optional.ofNullable(sessions.remove(editor)).ifPresent(Session::dispose);
      }
      partsChanged();
    }
  }
}
