package org.tauscope.dsl;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning about a spec.
 *
 * @param isError false for a warning
 * @param code its kind
 * @param message the cause and the likely fix, starting in lower case
 * @param span its place; the start of the text if it is about an override
 * @param replacements texts that would each mend it in place of the span, the likeliest first
 * @param excerpt the line and a second one with a caret; empty if there is nothing to show
 * @param override the {@code p=value} that it is about, or null if it is about the text
 */
public record Diagnostic(
    boolean isError,
    IssueCode code,
    String message,
    Span span,
    List<String> replacements,
    String excerpt,
    @Nullable String override) {

  /** Copies the list. */
  public Diagnostic {
    replacements = List.copyOf(replacements);
  }

  /** Returns {@code FILE:LINE:COLUMN: error: message} and the excerpt, without a final line end. */
  public String render(String file) {
    String place =
        override == null
            ? file + ":" + span.line() + ":" + span.column()
            : file + ": --set " + override;
    String head = place + (isError ? ": error: " : ": warning: ") + message;
    return excerpt.isEmpty() ? head : head + "\n" + excerpt;
  }
}
