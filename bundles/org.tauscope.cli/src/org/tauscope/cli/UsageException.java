package org.tauscope.cli;

/** An argument cannot be used. The message names it and says what would do. */
final class UsageException extends RuntimeException {
  UsageException(String message) {
    super(message);
  }
}
