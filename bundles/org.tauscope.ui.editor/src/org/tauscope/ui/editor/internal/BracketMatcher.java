package org.tauscope.ui.editor.internal;

import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.ide.editing.SpecDocument;
import org.tauscope.dsl.ide.editing.SpecServices;

/** Matches brackets on a copy of the text without comments, whose brackets do not count. */
public final class BracketMatcher extends DefaultCharacterPairMatcher {
  private final IDocument code = new Document();
  private @Nullable SpecDocument copied;

  /** Creates the matcher of one editor. */
  public BracketMatcher() {
    super(
        SpecServices.bracketPairs().toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true);
  }

  @Override
  public @Nullable IRegion match(IDocument document, int offset) {
    return super.match(code(document), offset);
  }

  @Override
  public @Nullable IRegion findEnclosingPeerCharacters(IDocument document, int offset, int length) {
    return super.findEnclosingPeerCharacters(code(document), offset, length);
  }

  private IDocument code(IDocument document) {
    SpecDocument spec = Specs.of(document);
    if (spec != copied) {
      copied = spec;
      code.set(spec.withoutComments());
    }
    return code;
  }
}
