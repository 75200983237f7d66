package org.tauscope.dsl.ide.editing;

/** Says in a sentence for the user why a text was left as it is. */
public final class EditRefusedException extends Exception {
  /** Creates the refusal. */
  public EditRefusedException(String sentence) {
    super(sentence);
  }
}
