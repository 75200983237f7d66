package org.tauscope.dsl.ide.internal;

import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolMapper;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.Clause;
import org.tauscope.model.Declaration;
import org.tauscope.model.Equation;
import org.tauscope.model.KernelDefinition;
import org.tauscope.model.LineBlock;
import org.tauscope.model.Parameter;
import org.tauscope.model.Setting;
import org.tauscope.model.SystemBlock;
import org.tauscope.model.SystemStatement;

/** The declarations of a spec, each block with its entries. */
public final class OutlineService extends HierarchicalDocumentSymbolService {
  /** Creates the service. */
  public OutlineService() {}

  @Override
  protected Iterator<Object> getAllContents(Resource resource) {
    return resource.getContents().get(0).eContents().stream()
        .<Object>flatMap(OutlineService::withEntries)
        .iterator();
  }

  private static Stream<EObject> withEntries(EObject declaration) {
    return Stream.concat(
        Stream.of(declaration),
        declaration.eContents().stream()
            .filter(entry -> entry instanceof Clause || entry instanceof SystemStatement));
  }

  /** Labels a symbol by its name or its first word, with the rest of its text as the detail. */
  public static final class Mapper extends DocumentSymbolMapper {
    private static final Pattern NAME_AND_REST =
        Pattern.compile("([^ =(\\[{]+) ?(.{0,60})(.*)", Pattern.DOTALL);

    /** Creates the mapper. */
    public Mapper() {}

    @Override
    public DocumentSymbol toDocumentSymbol(EObject element) {
      DocumentSymbol symbol = super.toDocumentSymbol(element);
      symbol.setKind(kindOf(element));
      if (element instanceof AnalysisBlock analysis) {
        symbol.setDetail(analysis.getKind());
      } else if (element instanceof LineBlock) {
        symbol.setDetail("line");
      } else if (element instanceof SystemBlock) {
        symbol.setName("system");
      } else {
        String text = NodeModelUtils.getTokenText(NodeModelUtils.getNode(element));
        Matcher parts =
            NAME_AND_REST.matcher(
                element instanceof Declaration ? text.substring(text.indexOf(' ') + 1) : text);
        if (parts.matches()) {
          symbol.setName(parts.group(1));
          symbol.setDetail(parts.group(2) + (parts.group(3).isEmpty() ? "" : "…"));
        }
      }
      return symbol;
    }

    private static SymbolKind kindOf(EObject element) {
      if (element instanceof Parameter) {
        return SymbolKind.Constant;
      } else if (element instanceof Equation) {
        return SymbolKind.Variable;
      } else if (element instanceof KernelDefinition) {
        return SymbolKind.Function;
      } else if (element instanceof SystemBlock || element instanceof LineBlock) {
        return SymbolKind.Struct;
      } else if (element instanceof AnalysisBlock) {
        return SymbolKind.Event;
      }
      return element instanceof Setting ? SymbolKind.Property : SymbolKind.Key;
    }
  }
}
