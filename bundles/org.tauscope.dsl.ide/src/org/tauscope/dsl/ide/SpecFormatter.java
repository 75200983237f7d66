package org.tauscope.dsl.ide;

import java.util.Arrays;
import java.util.List;
import org.tauscope.core.registry.Contributions;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Span;
import org.tauscope.dsl.SpecText;
import org.tauscope.dsl.ide.editing.SpecDocument;
import org.tauscope.dsl.ide.editing.SpecServices;
import org.tauscope.dsl.ide.editing.TextEdits;

/** Lays out the content of spec files. Thread-safe; keep one. */
public final class SpecFormatter {
  private final SpecServices services;

  /**
   * What formatting gave.
   *
   * @param bytes the new content, which is the old one if there are errors
   * @param changed whether the new content differs from the old
   * @param errors why the file could not be formatted; empty if it could
   */
  public record Outcome(byte[] bytes, boolean changed, List<Diagnostic> errors) {}

  /** Creates a formatter that knows the contributed kernels, solvers and analyses. */
  public SpecFormatter(Contributions contributions) {
    services = new SpecServices(contributions);
  }

  /** TextEdits white space alone, and keeps the encoding, the byte-order mark and the line ends. */
  public Outcome format(byte[] file) {
    SpecText old = SpecText.decode(file);
    SpecDocument spec = services.open(old.text());
    List<Diagnostic> errors = spec.syntaxErrors();
    if (errors.isEmpty() && !Arrays.equals(file, old.encode(old.text()))) {
      String message =
          "the file holds bytes that do not fit its encoding, and formatting would change them; save it as UTF-8";
      errors =
          List.of(
              new Diagnostic(
                  true, IssueCode.SYNTAX, message, new Span(0, 0, 1, 1), List.of(), "", null));
    }
    if (!errors.isEmpty()) {
      return new Outcome(file, false, errors);
    }
    byte[] formatted = old.encode(TextEdits.apply(old.text(), spec.layout()));
    return new Outcome(formatted, !Arrays.equals(file, formatted), List.of());
  }
}
