package org.tauscope.ui.editor.internal;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** Gives the editor of a spec its page in the Outline view. */
public final class OutlineFactory implements IAdapterFactory {
  @Override
  public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
    if (adaptable instanceof ITextEditor editor && Specs.isShownBy(editor)) {
      ITextViewer viewer = editor.getAdapter(ITextViewer.class);
      return viewer == null ? null : type.cast(new OutlinePage(editor, viewer));
    }
    return null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IContentOutlinePage.class};
  }
}
