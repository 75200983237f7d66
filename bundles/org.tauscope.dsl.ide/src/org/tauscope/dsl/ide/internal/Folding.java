package org.tauscope.dsl.ide.internal;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ide.editor.folding.DefaultFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.folding.FoldingRangeKind;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeAcceptor;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.resource.XtextResource;
import org.tauscope.dsl.ide.editing.Lines;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.model.MatrixLiteral;

/** Folds declarations, blocks, matrices, and comments that fill several lines. */
public final class Folding extends DefaultFoldingRangeProvider {
  /** Creates the provider. */
  public Folding() {}

  @Override
  protected boolean isHandled(EObject element) {
    return Syntax.formOf(element).filter(form -> form.isDeclaration() || form.isBlock()).isPresent()
        || element instanceof MatrixLiteral;
  }

  @Override
  protected boolean shouldProcessContent(EObject element) {
    return !(element instanceof MatrixLiteral);
  }

  @Override
  protected void computeCommentFolding(XtextResource resource, IFoldingRangeAcceptor folds) {
    int start = -1;
    int end = -1;
    boolean lineIsEmpty = true;
    for (ILeafNode leaf : resource.getParseResult().getRootNode().getLeafNodes()) {
      boolean space = leaf.getText().isBlank();
      int breaks = space ? Lines.breaks(leaf.getText()) : 0;
      if (leaf.isHidden() && !space && lineIsEmpty) {
        start = start < 0 ? leaf.getTotalOffset() : start;
        end = leaf.getTotalEndOffset();
      } else if (start >= 0 && (!space || breaks > 1)) {
        folds.accept(start, end - start, FoldingRangeKind.COMMENT);
        start = -1;
      }
      lineIsEmpty = space && (lineIsEmpty || breaks > 0);
    }
    if (start >= 0) {
      folds.accept(start, end - start, FoldingRangeKind.COMMENT);
    }
  }
}
