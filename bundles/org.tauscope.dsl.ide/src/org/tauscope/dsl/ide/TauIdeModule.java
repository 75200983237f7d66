package org.tauscope.dsl.ide;

import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolMapper;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.tauscope.dsl.ide.internal.Folding;
import org.tauscope.dsl.ide.internal.OutlineService;

/** The bindings of the language's editor services. */
public class TauIdeModule extends AbstractTauIdeModule {
  /** Creates the module. */
  public TauIdeModule() {}

  /** Chooses what can be folded. */
  public Class<? extends IFoldingRangeProvider> bindIFoldingRangeProvider() {
    return Folding.class;
  }

  /** Chooses what the outline shows. */
  public Class<? extends HierarchicalDocumentSymbolService>
      bindHierarchicalDocumentSymbolService() {
    return OutlineService.class;
  }

  /** Labels the outline. */
  public Class<? extends DocumentSymbolMapper> bindDocumentSymbolMapper() {
    return OutlineService.Mapper.class;
  }
}
