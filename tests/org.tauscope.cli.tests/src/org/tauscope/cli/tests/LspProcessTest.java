package org.tauscope.cli.tests;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauscope.cli.Main;

class LspProcessTest {
  /** The one message that this editor listens to. */
  public static final class Editor {
    final CompletableFuture<PublishDiagnosticsParams> published = new CompletableFuture<>();

    @JsonNotification("textDocument/publishDiagnostics")
    public void publish(PublishDiagnosticsParams diagnostics) {
      published.complete(diagnostics);
    }
  }

  @Test
  void serverKnowsTheDropinsAndSurvivesOneThatPrints(@TempDir Path dropins) throws Exception {
    PluginJar.named("org.example.loud").kernel("chatty", Strangers.Chatty.class).writeInto(dropins);
    Process process =
        new ProcessBuilder(
                Outcome.java(
                    "-Dtauscope.dropins=" + dropins, Main.class.getName(), "lsp", "--stdio"))
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      Editor editor = new Editor();
      Launcher<LanguageServer> connection =
          Launcher.createLauncher(
              editor, LanguageServer.class, process.getInputStream(), process.getOutputStream());
      connection.startListening();
      LanguageServer server = connection.getRemoteProxy();
      InitializeParams start = new InitializeParams();
      start.setCapabilities(new ClientCapabilities());
      server.initialize(start).get(2, MINUTES);
      server.initialized(new InitializedParams());

      String text = "system { A = [0] delayed [-1] by chaty(1) }";
      server
          .getTextDocumentService()
          .didOpen(
              new DidOpenTextDocumentParams(new TextDocumentItem("file:///a.tau", "tau", 1, text)));

      String message = editor.published.get(2, MINUTES).getDiagnostics().toString();
      assertTrue(message.contains("did you mean 'chatty'"), message);
      server.shutdown().get(2, MINUTES);
      server.exit();
      assertTrue(process.waitFor(2, MINUTES));
      assertEquals(0, process.exitValue());
    } finally {
      process.destroyForcibly();
    }
  }
}
