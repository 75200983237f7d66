package org.tauscope.xppaut;

/** Something that a spec cannot say. The message is the cause, starting in lower case. */
final class Untranslatable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Untranslatable(String cause) {
    super(cause, null, false, false);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
