package org.tauscope.xppaut;

/**
 * What a user should know about one line of a model.
 *
 * @param line its number, from 1
 * @param source the line as it is written
 * @param isLoss whether the spec lacks something that the line says
 * @param message the cause, starting in lower case
 */
public record ImportNote(int line, String source, boolean isLoss, String message) {
  /** Returns the words that go before the message. */
  public String label() {
    return isLoss ? "not carried over" : "note";
  }

  /** Returns the note with its line, as one sentence. */
  public String sentence() {
    return "Line " + line + ", " + label() + ": " + message + ".";
  }
}
