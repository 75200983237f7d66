package org.tauscope.cli;

/** The exit statuses. Where several apply, the greatest is returned. */
final class Exit {
  /** Done; an unstable system is a result like any other. */
  static final int DONE = 0;

  /** Something could not be confirmed, computed or written. */
  static final int FAILED = 1;

  /** A bad spec, or bad usage. */
  static final int REFUSED = 2;

  private Exit() {}
}
