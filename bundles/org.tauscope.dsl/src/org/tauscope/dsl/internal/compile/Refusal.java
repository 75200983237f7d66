package org.tauscope.dsl.internal.compile;

/** Ends the compilation of one declaration. Its error has been reported. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Refusal() {
    super(null, null, false, false);
  }
}
