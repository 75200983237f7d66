package org.tauscope.dsl.ide.internal;

import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.tauscope.dsl.ide.TauIdeSetup;
import org.tauscope.dsl.ide.editing.Lines;
import org.tauscope.model.Spec;

/** Xtext's editor services. Their injector is slow to make, so it waits for their first use. */
public final class XtextServices {
  private static final Injector INJECTOR = new TauIdeSetup().createInjectorAndDoEMFRegistration();

  private XtextServices() {}

  /** Returns the elements of the grammar that may follow the start of a spec. */
  public static Set<AbstractElement> follow(String start) {
    Set<AbstractElement> elements = new LinkedHashSet<>();
    INJECTOR
        .getInstance(FollowElementComputer.class)
        .computeFollowElements(
            INJECTOR.getInstance(IContentAssistParser.class).getFollowElements(start, false),
            elements);
    return elements;
  }

  /** Returns the declarations, each block with its entries. */
  public static List<DocumentSymbol> outline(Spec spec) {
    return spec.getDeclarations().isEmpty()
        ? List.of()
        : INJECTOR
            .getInstance(HierarchicalDocumentSymbolService.class)
            .getSymbols(resourceOf(spec), CancelIndicator.NullImpl);
  }

  /** Returns the folds that span several lines; of those that start in one line, the outermost. */
  public static List<FoldingRange> folds(Spec spec, Lines lines) {
    List<FoldingRange> folds = new ArrayList<>();
    if (NodeModelUtils.getNode(spec) == null) {
      return folds;
    }
    int taken = -1;
    for (var range :
        INJECTOR
            .getInstance(IFoldingRangeProvider.class)
            .getFoldingRanges(resourceOf(spec), CancelIndicator.NullImpl)) {
      FoldingRange fold =
          new FoldingRange(
              lines.lineOf(range.getOffset()), lines.lineOf(range.getOffset() + range.getLength()));
      if (fold.getStartLine() > taken && fold.getEndLine() > fold.getStartLine()) {
        fold.setKind(range.getKind() == null ? null : range.getKind().toString());
        folds.add(fold);
        taken = fold.getStartLine();
      }
    }
    return folds;
  }

  private static XtextResource resourceOf(Spec spec) {
    return (XtextResource) spec.eResource();
  }
}
