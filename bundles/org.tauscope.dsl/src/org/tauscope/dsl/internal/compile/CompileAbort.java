package org.tauscope.dsl.internal.compile;

/** Ends the compilation of one declaration. Its error has been reported. */
final class CompileAbort extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CompileAbort() {
    super(null, null, false, false);
  }
}
