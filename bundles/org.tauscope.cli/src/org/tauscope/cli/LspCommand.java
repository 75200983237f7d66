package org.tauscope.cli;

import java.io.OutputStream;
import java.util.concurrent.Callable;
import org.tauscope.dsl.ide.SpecServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "lsp",
    description = "Serve the language to an editor, over standard input and output.")
final class LspCommand implements Callable<Integer> {
  private final OutputStream protocol;
  private final Installation installation;

  @Option(names = "--stdio", description = "Changes nothing; some editors pass it.")
  boolean stdio;

  @Option(names = "--clientProcessId", hidden = true)
  long client;

  LspCommand(OutputStream protocol, Installation installation) {
    this.protocol = protocol;
    this.installation = installation;
  }

  @Override
  public Integer call() {
    // A plug-in that prints must not break the protocol.
    System.setOut(System.err);
    return SpecServer.serve(installation.registry(), System.in, protocol);
  }
}
