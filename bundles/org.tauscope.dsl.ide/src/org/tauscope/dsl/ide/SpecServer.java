package org.tauscope.dsl.ide;

import java.io.InputStream;
import java.io.OutputStream;
import org.tauscope.core.registry.Contributions;
import org.tauscope.dsl.ide.editing.SpecServices;
import org.tauscope.dsl.ide.internal.lsp.Server;

/** Serves the editor's language services through the Language Server Protocol. */
public final class SpecServer {
  private SpecServer() {}

  /**
   * Serves one client until it sends {@code exit} or closes the input.
   *
   * @param out must carry nothing else, since any other text breaks the protocol
   * @return the exit status that the protocol asks for: 0 after {@code shutdown}, else 1
   */
  public static int serve(Contributions contributions, InputStream in, OutputStream out) {
    return Server.serve(new SpecServices(contributions), in, out);
  }
}
