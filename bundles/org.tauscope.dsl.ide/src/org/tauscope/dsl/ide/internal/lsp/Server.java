package org.tauscope.dsl.ide.internal.lsp;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.tauscope.dsl.ide.editing.SpecServices;

/** The life of one connection. A spec refers to no other file, so there is no workspace to read. */
public final class Server implements LanguageServer, WorkspaceService {
  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private final OpenTexts texts;
  private final Requests requests;
  private volatile boolean shutDown;

  private Server(OpenTexts texts) {
    this.texts = texts;
    requests = new Requests(texts);
  }

  /** Serves a client until it leaves, and returns the exit status. */
  public static int serve(SpecServices services, InputStream in, OutputStream out) {
    ThreadFactory daemons =
        new ThreadFactoryBuilder().setDaemon(true).setNameFormat("language server %d").build();
    ExecutorService threads = Executors.newCachedThreadPool(daemons);
    ExecutorService worker = Executors.newSingleThreadExecutor(daemons);
    Server server = new Server(new OpenTexts(services, worker));
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, threads, consumer -> consumer);
    server.texts.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    threads.execute(
        () -> {
          try {
            listening.get();
          } catch (InterruptedException | ExecutionException ended) {
            // However the input ends, the client is gone.
          }
          server.exit();
        });
    try {
      int status = server.status.join();
      // Answers that are still due go out first, for a client that does not wait for them.
      server.texts.afterPendingWork().join();
      return status;
    } finally {
      worker.shutdownNow();
      threads.shutdownNow();
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    requests.adaptTo(ClientFeatures.of(params.getCapabilities()));
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    offered.setCompletionProvider(new CompletionOptions(false, List.of()));
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    offered.setRenameProvider(new RenameOptions(true));
    offered.setDocumentSymbolProvider(true);
    offered.setDocumentFormattingProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(SemanticTokenEncoder.legend(), true));
    return CompletableFuture.completedFuture(
        new InitializeResult(offered, new ServerInfo("Tauscope")));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return texts.afterPendingWork();
  }

  @Override
  public void exit() {
    status.complete(shutDown ? 0 : 1);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return requests;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {}

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}
}
