package org.tauscope.core;

/** The release of Tauscope, which is also the version of its API. */
public final class Version {
  private Version() {}

  /** Returns the version as major.minor.patch. */
  public static String current() {
    return "0.1.0";
  }
}
