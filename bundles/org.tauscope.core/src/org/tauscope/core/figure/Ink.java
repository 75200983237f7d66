package org.tauscope.core.figure;

/** The role of a layer, to which each theme gives a colour. */
public enum Ink {
  /** The colour of text and axes. */
  FOREGROUND,
  /** Faint: zero lines and other guides. */
  GUIDE,
  /** What the data is compared with: a limit, a reference signal. */
  REFERENCE,
  /** Decaying roots and stable ranges. */
  STABLE,
  /** Growing roots and unstable ranges. */
  UNSTABLE,
  /** Where the parameters describe no system. */
  INVALID,
  /** Where no result could be confirmed. */
  FAILED,
  /** The computed edge of a stable domain. */
  BOUNDARY,
  /** A boundary from a formula. */
  CLOSED_FORM,
  /** What should catch the eye: a picked point, an optimum, a pinned outline. */
  HIGHLIGHT,
  /** The first of six series that readers with any colour vision can tell apart. */
  FIRST,
  /** The second series. */
  SECOND,
  /** The third series. */
  THIRD,
  /** The fourth series. */
  FOURTH,
  /** The fifth series. */
  FIFTH,
  /** The sixth series. */
  SIXTH;

  private static final Ink[] SERIES = {FIRST, SECOND, THIRD, FOURTH, FIFTH, SIXTH};

  /** The ink of the series with this index, from 0; inks repeat after six. */
  public static Ink series(int index) {
    return SERIES[Math.floorMod(index, SERIES.length)];
  }
}
