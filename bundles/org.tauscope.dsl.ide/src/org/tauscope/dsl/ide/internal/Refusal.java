package org.tauscope.dsl.ide.internal;

/** Says in a sentence for the user why a text was left as it is. */
public final class Refusal extends Exception {
  /** Creates the refusal. */
  public Refusal(String sentence) {
    super(sentence);
  }
}
