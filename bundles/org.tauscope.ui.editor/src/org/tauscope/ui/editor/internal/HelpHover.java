package org.tauscope.ui.editor.internal;

import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.ide.editing.Help;

/** Shows a parameter's value, a kernel's formula, or what a word means. */
public final class HelpHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return Specs.of(viewer.getDocument())
        .wordAt(offset)
        .map(word -> Specs.region(word.token().region()))
        .orElse(null);
  }

  @Override
  public @Nullable String getHoverInfo2(ITextViewer viewer, @Nullable IRegion region) {
    return region == null
        ? null
        : Specs.of(viewer.getDocument()).help(region.getOffset()).map(Help::plain).orElse(null);
  }

  @Override
  @Deprecated
  public @Nullable String getHoverInfo(ITextViewer viewer, @Nullable IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return HelpControl::new;
  }
}
