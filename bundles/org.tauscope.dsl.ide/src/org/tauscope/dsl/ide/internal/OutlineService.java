package org.tauscope.dsl.ide.internal;

import com.google.common.collect.Streams;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolMapper;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tauscope.dsl.language.Role;
import org.tauscope.dsl.language.StatementForm;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.Named;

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

  private static Stream<EObject> withEntries(EObject statement) {
    return Stream.concat(
        Stream.of(statement),
        statement.eContents().stream()
            .filter(entry -> Syntax.formOf(entry).isPresent())
            .flatMap(OutlineService::withEntries));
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
      StatementForm form = Syntax.formOf(element).orElseThrow();
      symbol.setKind(kindOf(form));
      if (!(element instanceof Named)) {
        // Xtext would select the statement's keywords, which for a setting is the equals sign.
        Position start = symbol.getRange().getStart();
        int length =
            Streams.stream(NodeModelUtils.getNode(element).getLeafNodes())
                .filter(leaf -> !leaf.isHidden())
                .findFirst()
                .map(ILeafNode::getLength)
                .orElse(0);
        symbol.setSelectionRange(
            new Range(start, new Position(start.getLine(), start.getCharacter() + length)));
      }
      if (element instanceof AnalysisBlock analysis) {
        symbol.setDetail(analysis.getKind());
      } else if (form.isBlock() && element instanceof Named) {
        symbol.setDetail(form.keyword());
      } else if (form.isBlock()) {
        symbol.setName(form.keyword());
      } else {
        String text = NodeModelUtils.getTokenText(NodeModelUtils.getNode(element));
        Matcher parts =
            NAME_AND_REST.matcher(
                element instanceof Named && !form.keyword().isEmpty()
                    ? text.substring(text.indexOf(' ') + 1)
                    : text);
        if (parts.matches()) {
          symbol.setName(parts.group(1));
          symbol.setDetail(parts.group(2) + (parts.group(3).isEmpty() ? "" : "…"));
        }
      }
      return symbol;
    }

    private static SymbolKind kindOf(StatementForm form) {
      if (form.isBlock()) {
        return form.is(AnalysisBlock.class) ? SymbolKind.Event : SymbolKind.Struct;
      }
      return switch (Role.of(form.type())) {
        case PARAMETER -> SymbolKind.Constant;
        case STATE -> SymbolKind.Variable;
        case KERNEL, FUNCTION -> SymbolKind.Function;
        case SETTING -> SymbolKind.Property;
        default -> SymbolKind.Key;
      };
    }
  }
}
