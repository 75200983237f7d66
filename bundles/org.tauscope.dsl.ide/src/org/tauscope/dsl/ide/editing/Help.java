package org.tauscope.dsl.ide.editing;

/**
 * An explanation.
 *
 * @param code how the thing is written, its value or its formula
 * @param prose paragraphs, one on each line; may be empty
 */
public record Help(String code, String prose) {
  /** Returns it as plain text, with an empty line behind the code. */
  public String plain() {
    return prose.isEmpty() ? code : code + "\n\n" + prose;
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
