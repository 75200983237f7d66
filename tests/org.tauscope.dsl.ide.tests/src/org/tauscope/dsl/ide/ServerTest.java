package org.tauscope.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ServerTest {
  /** Not on any disk, and without the usual ending. */
  private static final String URI = "untitled:Spec-1";

  private static final TextDocumentIdentifier ID = new TextDocumentIdentifier(URI);

  /** The italic kappa takes two of the protocol's columns. */
  private static final String SPEC =
      "param 𝜅 = 1 / 4\r\n\r\nsystem {\r\n    A = -𝜅 * 𝜅\r\n}\r\n";

  private Client client;
  private TextDocumentService texts;
  private ServerCapabilities offered;

  @BeforeEach
  void connect() throws Exception {
    client = new Client();
    texts = client.server.getTextDocumentService();
  }

  @AfterEach
  void disconnect() throws Exception {
    client.hangUp();
  }

  private void open(String text, boolean modern) throws Exception {
    TextDocumentClientCapabilities abilities = new TextDocumentClientCapabilities();
    abilities.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
    abilities.setHover(new HoverCapabilities(List.of(MarkupKind.MARKDOWN), false));
    abilities.setDocumentSymbol(new DocumentSymbolCapabilities(null, false, true));
    InitializeParams start = new InitializeParams();
    start.setCapabilities(
        modern ? new ClientCapabilities(null, abilities, null) : new ClientCapabilities());
    offered = client.server.initialize(start).get().getCapabilities();
    client.server.initialized(new InitializedParams());
    texts.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(URI, "tau", 1, text)));
  }

  private static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }

  private void change(int version, TextEdit edit) {
    texts.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(URI, version),
            List.of(new TextDocumentContentChangeEvent(edit.getRange(), edit.getNewText()))));
  }

  private List<Diagnostic> diagnostics(Integer version) throws InterruptedException {
    PublishDiagnosticsParams published = client.published.take();
    assertEquals(version, published.getVersion());
    return published.getDiagnostics();
  }

  @Test
  void reportsMendsAndClearsErrorsAsTheTextChanges() throws Exception {
    open(SPEC, true);
    assertEquals(List.of(), diagnostics(1));
    change(2, new TextEdit(range(3, 14, 16), "rate"));
    List<Diagnostic> found = diagnostics(2);
    assertEquals(range(3, 14, 18), found.get(0).getRange());
    assertTrue(found.get(0).getMessage().getLeft().startsWith("unknown name 'rate'"));

    List<CodeAction> actions =
        texts
            .codeAction(new CodeActionParams(ID, range(3, 0, 0), new CodeActionContext(found)))
            .get()
            .stream()
            .map(either -> either.getRight())
            .toList();
    CodeAction declare = actions.get(actions.size() - 1);
    assertEquals("Declare the parameter 'rate'", declare.getTitle());
    change(3, declare.getEdit().getChanges().get(URI).get(0));
    assertEquals(List.of(), diagnostics(3));

    change(4, new TextEdit(range(0, 0, 0), "?"));
    assertEquals(1, diagnostics(4).size());
    texts.didClose(new DidCloseTextDocumentParams(ID));
    assertEquals(List.of(), diagnostics(null));
  }

  private String firstCompletion(int line, int column) throws Exception {
    return texts
        .completion(new CompletionParams(ID, new Position(line, column)))
        .get()
        .getRight()
        .getItems()
        .get(0)
        .getTextEdit()
        .getLeft()
        .getNewText();
  }

  @Test
  void completesWithTabStops() throws Exception {
    open("line f { delay = win }\nroo", true);
    assertEquals("window(low = ${1:0.25})", firstCompletion(0, 20));
    assertEquals("roots ${1:roots1} {\n    $0\n}", firstCompletion(1, 3));
  }

  @Test
  void speaksPlainlyToAPlainClient() throws Exception {
    open("param a = 2^3\nline f { delay = win }", false);
    assertEquals("window(low = 0.25)", firstCompletion(1, 20));
    assertEquals(
        "a = 2^3 = 8",
        texts
            .hover(new HoverParams(ID, new Position(0, 6)))
            .get()
            .getContents()
            .getRight()
            .getValue());
    assertEquals(
        range(0, 0, 13),
        texts
            .documentSymbol(new DocumentSymbolParams(ID))
            .get()
            .get(0)
            .getLeft()
            .getLocation()
            .getRange());
  }

  @Test
  void explainsAndFindsNames() throws Exception {
    open(SPEC, true);
    Position use = new Position(3, 14);
    assertEquals(
        "```\n𝜅 = 1 / 4 = 0.25\n```",
        texts.hover(new HoverParams(ID, use)).get().getContents().getRight().getValue());
    assertNull(texts.hover(new HoverParams(ID, new Position(1, 0))).get());
    assertEquals(
        List.of(new Location(URI, range(0, 6, 8))),
        texts.definition(new DefinitionParams(ID, use)).get().getLeft());
    assertEquals(
        List.of(range(3, 9, 11), range(3, 14, 16)),
        texts.references(new ReferenceParams(ID, use, new ReferenceContext(false))).get().stream()
            .map(Location::getRange)
            .toList());
    assertEquals(3, texts.documentHighlight(new DocumentHighlightParams(ID, use)).get().size());
  }

  @Test
  void renamesOrSaysWhyNot() throws Exception {
    open(SPEC, true);
    Position use = new Position(3, 9);
    assertEquals(
        range(3, 9, 11), texts.prepareRename(new PrepareRenameParams(ID, use)).get().getFirst());
    assertEquals(
        List.of(
            new TextEdit(range(0, 6, 8), "k"),
            new TextEdit(range(3, 9, 11), "k"),
            new TextEdit(range(3, 14, 16), "k")),
        texts.rename(new RenameParams(ID, use, "k")).get().getChanges().get(URI));
    ExecutionException refused =
        assertThrows(
            ExecutionException.class, () -> texts.rename(new RenameParams(ID, use, "param")).get());
    assertEquals("'param' is a word of the language.", refused.getCause().getMessage());
  }

  @Test
  void outlinesFoldsAndFormats() throws Exception {
    open(SPEC.replace("    A", "A"), true);
    assertEquals(
        "A",
        texts
            .documentSymbol(new DocumentSymbolParams(ID))
            .get()
            .get(1)
            .getRight()
            .getChildren()
            .get(0)
            .getName());
    assertEquals(
        List.of("2-4"),
        texts.foldingRange(new FoldingRangeRequestParams(ID)).get().stream()
            .map(f -> f.getStartLine() + "-" + f.getEndLine())
            .toList());
    DocumentFormattingParams format =
        new DocumentFormattingParams(ID, new FormattingOptions(4, true));
    assertEquals(
        List.of(new TextEdit(new Range(new Position(2, 8), new Position(3, 0)), "\r\n    ")),
        texts.formatting(format).get());
    change(2, new TextEdit(range(4, 0, 1), ""));
    assertEquals(List.of(), texts.formatting(format).get());
  }

  @Test
  void coloursLineByLine() throws Exception {
    open("/* a\nbc */ param k = 10", true);
    List<String> types = offered.getSemanticTokensProvider().getLegend().getTokenTypes();
    int comment = types.indexOf("comment");
    assertEquals(
        List.of(
            0,
            0,
            4,
            comment,
            0,
            1,
            0,
            5,
            comment,
            0,
            0,
            6,
            5,
            types.indexOf("keyword"),
            0,
            0,
            6,
            1,
            types.indexOf("parameter"),
            0,
            0,
            4,
            2,
            types.indexOf("number"),
            0),
        texts.semanticTokensFull(new SemanticTokensParams(ID)).get().getData());
  }

  @Test
  void outlivesRequestsThatMakeNoSense() throws Exception {
    open(SPEC, true);
    HoverParams elsewhere =
        new HoverParams(new TextDocumentIdentifier("file:///closed.tau"), new Position(0, 0));
    assertThrows(ExecutionException.class, () -> texts.hover(elsewhere).get());
    assertNull(texts.hover(new HoverParams(ID, new Position(99, 99))).get());
  }

  @Test
  void endsWithTheStatusThatTheProtocolAsksFor() throws Exception {
    open(SPEC, true);
    assertNull(client.server.shutdown().get());
    client.server.exit();
    assertEquals(0, client.status.get());
    assertEquals(1, new Client().hangUp());
  }
}
