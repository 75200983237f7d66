package org.tauscope.ui.editor.internal;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.xtext.util.ITextRegion;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.ide.editing.SpecDocument;

/** Makes each name a link to its definition while Ctrl is held. */
public final class DefinitionLinks extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    ITextEditor editor = getAdapter(ITextEditor.class);
    if (editor == null || !Specs.isShownBy(editor)) {
      return null;
    }
    SpecDocument spec = Specs.of(viewer.getDocument());
    return spec.nameAt(region.getOffset())
        .map(name -> new IHyperlink[] {new Link(editor, name.region(), name.definition())})
        .orElse(null);
  }

  private record Link(ITextEditor editor, ITextRegion name, ITextRegion definition)
      implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return Specs.region(name);
    }

    @Override
    public @Nullable String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return "Go to Definition";
    }

    @Override
    public void open() {
      editor.selectAndReveal(definition.getOffset(), definition.getLength());
    }
  }
}
