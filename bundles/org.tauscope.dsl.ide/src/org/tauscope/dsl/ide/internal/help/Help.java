package org.tauscope.dsl.ide.internal.help;

import java.util.stream.Collectors;

/**
 * An explanation.
 *
 * @param code how the thing is written, its value or its formula
 * @param prose paragraphs, one on each line; may be empty
 */
public record Help(String code, String prose) {
  private static final String LINE_OF_70 = "(.{1,70})(?: +|$)";

  /** Returns it as plain text in short lines. */
  public String plain() {
    return prose.isEmpty()
        ? code
        : code
            + "\n\n"
            + prose
                .lines()
                .map(line -> line.replaceAll(LINE_OF_70, "$1\n").strip())
                .collect(Collectors.joining("\n"));
  }

  /** Returns it as Markdown. */
  public String markdown() {
    return ("```\n"
            + code
            + "\n```\n"
            + prose.replaceAll("[\\\\`*_\\[\\]<>#]", "\\\\$0").replace("\n", "\n\n"))
        .strip();
  }
}
