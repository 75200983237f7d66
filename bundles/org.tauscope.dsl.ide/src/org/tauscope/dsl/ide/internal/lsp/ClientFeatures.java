package org.tauscope.dsl.ide.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.util.ITextRegion;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.ide.editing.Help;
import org.tauscope.dsl.ide.editing.Proposal;
import org.tauscope.dsl.ide.editing.Snippet;
import org.tauscope.dsl.language.Role;

/** Words the answers that depend on what the client understands. */
record ClientFeatures(boolean snippets, boolean markdown, boolean trees) {
  static ClientFeatures of(@Nullable ClientCapabilities capabilities) {
    Optional<TextDocumentClientCapabilities> text =
        Optional.ofNullable(capabilities).map(ClientCapabilities::getTextDocument);
    return new ClientFeatures(
        text.map(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItem)
            .map(CompletionItemCapabilities::getSnippetSupport)
            .orElse(false),
        text.map(TextDocumentClientCapabilities::getHover)
            .map(HoverCapabilities::getContentFormat)
            .filter(formats -> formats.contains(MarkupKind.MARKDOWN))
            .isPresent(),
        text.map(TextDocumentClientCapabilities::getDocumentSymbol)
            .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
            .orElse(false));
  }

  MarkupContent content(Help help) {
    return markdown
        ? new MarkupContent(MarkupKind.MARKDOWN, help.markdown())
        : new MarkupContent(MarkupKind.PLAINTEXT, help.plain());
  }

  List<CompletionItem> items(OpenText text, List<Proposal> proposals) {
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal : proposals) {
      CompletionItem item = new CompletionItem(proposal.name());
      item.setDetail(proposal.name() + proposal.detail());
      item.setKind(kind(proposal.role()));
      item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
      item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      String inserted = snippets ? withTabStops(proposal.snippet()) : proposal.snippet().text();
      item.setTextEdit(
          Either.forLeft(new TextEdit(text.lines().range(proposal.replaced()), inserted)));
      Optional.ofNullable(proposal.help()).map(Help::plain).ifPresent(item::setDocumentation);
      items.add(item);
    }
    return items;
  }

  /**
   * No proposal holds a dollar sign or a backslash, and no field a brace, so nothing is escaped.
   */
  private static String withTabStops(Snippet snippet) {
    StringBuilder marked = new StringBuilder(snippet.text());
    if (snippet.cursor() < marked.length()) {
      marked.insert(snippet.cursor(), "$0");
    }
    for (int stop = snippet.fields().size(); stop > 0; stop--) {
      ITextRegion field = snippet.fields().get(stop - 1);
      marked
          .insert(field.getOffset() + field.getLength(), "}")
          .insert(field.getOffset(), "${" + stop + ":");
    }
    return marked.toString();
  }

  private static CompletionItemKind kind(Role role) {
    return switch (role) {
      case PARAMETER, STATE, VARIABLE -> CompletionItemKind.Variable;
      case KERNEL -> CompletionItemKind.Class;
      case FUNCTION -> CompletionItemKind.Function;
      case CONSTANT, SOLVER -> CompletionItemKind.Constant;
      case SETTING, ARGUMENT -> CompletionItemKind.Property;
      case BLOCK, ANALYSIS -> CompletionItemKind.Snippet;
      default -> CompletionItemKind.Keyword;
    };
  }

  List<Either<SymbolInformation, DocumentSymbol>> symbols(OpenText text) {
    return text.spec().outline().stream()
        .map(
            symbol ->
                trees
                    ? Either.<SymbolInformation, DocumentSymbol>forRight(symbol)
                    : Either.<SymbolInformation, DocumentSymbol>forLeft(flat(text, symbol)))
        .toList();
  }

  @SuppressWarnings("deprecation") // The only form that a client without trees understands.
  private static SymbolInformation flat(OpenText text, DocumentSymbol symbol) {
    return new SymbolInformation(
        symbol.getName(), symbol.getKind(), new Location(text.uri(), symbol.getRange()));
  }
}
