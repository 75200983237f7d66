package org.tauscope.dsl.ide.internal.lsp;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.util.ReplaceRegion;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.ide.editing.EditRefusedException;
import org.tauscope.dsl.ide.editing.Lines;
import org.tauscope.dsl.ide.editing.SpecServices;
import org.tauscope.dsl.ide.editing.TextEdits;

/**
 * The texts that the client has open. The thread that reads messages changes them, and one worker
 * answers each request on the text as it was when the request came.
 */
final class OpenTexts {
  private static final long PAUSE_MILLIS = 100;

  private final Map<String, OpenText> texts = new ConcurrentHashMap<>();
  private final SpecServices services;
  private final ExecutorService worker;
  private final CompletableFuture<LanguageClient> client = new CompletableFuture<>();

  /** A request about one text. */
  interface Question<T> {
    T answer(OpenText text) throws EditRefusedException;
  }

  OpenTexts(SpecServices services, ExecutorService worker) {
    this.services = services;
    this.worker = worker;
  }

  void connect(LanguageClient proxy) {
    client.complete(proxy);
  }

  void open(String uri, String content, int version) {
    OpenText text = new OpenText(uri, services.open(content), new Lines(content));
    texts.put(uri, text);
    CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS, worker)
        .execute(() -> check(text, version));
  }

  void change(String uri, List<TextDocumentContentChangeEvent> changes, int version) {
    OpenText old = texts.get(uri);
    String content = old == null ? "" : old.spec().text();
    for (TextDocumentContentChangeEvent change : changes) {
      content =
          change.getRange() == null
              ? change.getText()
              : TextEdits.apply(
                  content,
                  List.of(
                      new ReplaceRegion(
                          new Lines(content).region(change.getRange()), change.getText())));
    }
    open(uri, content, version);
  }

  void close(String uri) {
    texts.remove(uri);
    worker.execute(
        () -> client.join().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
  }

  private void check(OpenText text, int version) {
    if (texts.get(text.uri()) != text) {
      return;
    }
    try {
      List<Diagnostic> found = text.spec().problems().stream().map(text::diagnostic).toList();
      client.join().publishDiagnostics(new PublishDiagnosticsParams(text.uri(), found, version));
    } catch (RuntimeException fault) {
      client
          .join()
          .showMessage(
              new MessageParams(
                  MessageType.Error, "Tauscope could not check " + text.uri() + ": " + fault));
    }
  }

  <T> CompletableFuture<T> ask(TextDocumentIdentifier document, Question<T> question) {
    OpenText text = texts.get(document.getUri());
    return CompletableFutures.computeAsync(
        worker,
        cancellation -> {
          cancellation.checkCanceled();
          if (text == null) {
            throw failure("The file " + document.getUri() + " is not open.");
          }
          try {
            return question.answer(text);
          } catch (EditRefusedException refusal) {
            throw failure(refusal.getMessage());
          }
        });
  }

  private static ResponseErrorException failure(@Nullable String message) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, message, null));
  }

  /** Completes with null once all requests so far are answered. */
  CompletableFuture<Object> afterPendingWork() {
    return CompletableFuture.supplyAsync(() -> null, worker);
  }
}
