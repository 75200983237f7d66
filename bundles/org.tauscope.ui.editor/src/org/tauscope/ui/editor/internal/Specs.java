package org.tauscope.ui.editor.internal;

import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.ui.IEditorPart;
import org.eclipse.xtext.util.ITextRegion;
import org.tauscope.core.registry.Registry;
import org.tauscope.dsl.ide.editing.SpecDocument;
import org.tauscope.dsl.ide.editing.SpecServices;

/** The language services for the text that a document holds now. */
public final class Specs {
  static final String BUNDLE = "org.tauscope.ui.editor";

  private static final SpecServices SERVICES = new SpecServices(Registry.installed());
  private static final Map<IDocument, SpecDocument> LATEST = new WeakHashMap<>();

  private Specs() {}

  /** Returns the same object while the text stays the same, so that it is read only once. */
  public static SpecDocument of(IDocument document) {
    String text = document.get();
    synchronized (LATEST) {
      return LATEST.compute(
          document,
          (key, old) -> old != null && old.text().equals(text) ? old : SERVICES.open(text));
    }
  }

  static boolean isShownBy(IEditorPart editor) {
    IContentType spec = Platform.getContentTypeManager().getContentType(BUNDLE + ".spec");
    return editor.getEditorInput() != null
        && spec.isAssociatedWith(editor.getEditorInput().getName());
  }

  static IRegion region(ITextRegion region) {
    return new Region(region.getOffset(), region.getLength());
  }
}
