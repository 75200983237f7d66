package org.tauscope.cli;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.tauscope.dsl.Diagnostic;

/** Standard output for what was asked, and standard error for everything else. */
record Console(PrintWriter out, PrintWriter err) {
  private static final int WIDTH = 100;

  Console(OutputStream out, OutputStream err) {
    this(writer(out, "sun.stdout.encoding"), writer(err, "sun.stderr.encoding"));
  }

  /** Java sets the property only for a terminal; files and pipes get UTF-8. */
  private static PrintWriter writer(OutputStream stream, String terminalEncoding) {
    String name = System.getProperty(terminalEncoding, "UTF-8");
    Charset charset = Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
    return new PrintWriter(new OutputStreamWriter(stream, charset), true);
  }

  void error(String message) {
    err.println("error: " + message);
  }

  void report(Diagnostic diagnostic, Path file) {
    err.println(diagnostic.render(file.toString()).stripTrailing());
  }

  void warning(String message) {
    err.println("warning: " + message);
  }

  /** Prints text after a lead, broken at spaces, with further lines indented as far as given. */
  void paragraph(String lead, int indent, String text) {
    StringBuilder line = new StringBuilder(lead);
    boolean first = true;
    for (String word : text.split(" ")) {
      if (!first && line.length() + 1 + word.length() > WIDTH) {
        out.println(line);
        line = new StringBuilder(" ".repeat(indent));
      } else if (!first) {
        line.append(' ');
      }
      line.append(word);
      first = false;
    }
    out.println(line.toString().stripTrailing());
  }
}
