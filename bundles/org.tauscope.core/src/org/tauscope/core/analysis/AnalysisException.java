package org.tauscope.core.analysis;

/** An analysis cannot be carried out as asked. The message gives the cause in the user's terms. */
public final class AnalysisException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception; the message starts in lower case and says what to do. */
  public AnalysisException(String message) {
    super(message);
  }

  /** Creates the exception for a fault underneath. */
  public AnalysisException(String message, Throwable cause) {
    super(message, cause);
  }
}
