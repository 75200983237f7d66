package org.tauscope.core;

/**
 * No such system exists at these parameter values: a delay would be negative, a number is not
 * finite, or the equilibrium is lost. In a spec this is an error; inside a sweep it makes the point
 * {@code invalid}.
 */
public final class InvalidSystemException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates the exception without a stack trace, since a map may meet millions of them.
   *
   * @param reason the cause in the user's terms, starting in lower case, without a full stop
   */
  public InvalidSystemException(String reason) {
    super(reason, null, false, false);
  }

  /** Returns the cause in the user's terms. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
