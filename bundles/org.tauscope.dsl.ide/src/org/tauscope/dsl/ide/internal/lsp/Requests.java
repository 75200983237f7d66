package org.tauscope.dsl.ide.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.tauscope.dsl.ide.editing.EditorDiagnostic;

/** The protocol's messages about a text, each handed to its language service. */
public final class Requests implements TextDocumentService {
  private final OpenTexts texts;
  private volatile ClientFeatures features = ClientFeatures.of(null);

  Requests(OpenTexts texts) {
    this.texts = texts;
  }

  void adaptTo(ClientFeatures spoken) {
    features = spoken;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    texts.open(item.getUri(), item.getText(), item.getVersion());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    texts.change(
        params.getTextDocument().getUri(),
        params.getContentChanges(),
        params.getTextDocument().getVersion());
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    texts.close(params.getTextDocument().getUri());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {}

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    // The list holds only what fits the typed letters, so the client must ask again as they change.
    return texts.ask(
        params.getTextDocument(),
        text ->
            Either.forRight(
                new CompletionList(
                    true, features.items(text, text.spec().proposals(text.offset(params))))));
  }

  @Override
  @SuppressWarnings("NullAway") // The protocol's answer for "nothing" is null.
  public CompletableFuture<Hover> hover(HoverParams params) {
    return texts.ask(
        params.getTextDocument(),
        text ->
            text.spec()
                .help(text.offset(params))
                .map(features::content)
                .map(Hover::new)
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return texts.ask(
        params.getTextDocument(),
        text ->
            Either.forLeft(
                text.spec().nameAt(text.offset(params)).stream()
                    .map(name -> text.location(name.definition()))
                    .toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return texts.ask(
        params.getTextDocument(),
        text ->
            text.spec().occurrences(text.offset(params)).stream()
                .filter(name -> !name.defines() || params.getContext().isIncludeDeclaration())
                .map(name -> text.location(name.region()))
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return texts.ask(
        params.getTextDocument(),
        text ->
            text.spec().occurrences(text.offset(params)).stream()
                .map(
                    name ->
                        new DocumentHighlight(
                            text.lines().range(name.region()),
                            name.defines()
                                ? DocumentHighlightKind.Write
                                : DocumentHighlightKind.Read))
                .toList());
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return texts.ask(
        params.getTextDocument(),
        text -> Either3.forFirst(text.lines().range(text.spec().renamable(text.offset(params)))));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return texts.ask(
        params.getTextDocument(),
        text -> text.workspaceEdit(text.spec().rename(text.offset(params), params.getNewName())));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return texts.ask(params.getTextDocument(), features::symbols);
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    // No error for broken text: many clients format at each save, and the diagnostic is in sight.
    return texts.ask(params.getTextDocument(), text -> text.edits(text.spec().layout()));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return texts.ask(params.getTextDocument(), text -> text.spec().folds());
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return texts.ask(
        params.getTextDocument(),
        text -> {
          List<Either<Command, CodeAction>> actions = new ArrayList<>();
          for (EditorDiagnostic problem : text.spec().problems()) {
            Range range = text.lines().range(problem.region());
            if (range.getStart().getLine() <= params.getRange().getEnd().getLine()
                && range.getEnd().getLine() >= params.getRange().getStart().getLine()) {
              problem
                  .fixes()
                  .forEach(fix -> actions.add(Either.forRight(text.action(problem, fix))));
            }
          }
          return actions;
        });
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return texts.ask(params.getTextDocument(), SemanticTokenEncoder::of);
  }
}
