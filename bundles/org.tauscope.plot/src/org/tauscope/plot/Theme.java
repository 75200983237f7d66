package org.tauscope.plot;

/** The set of colours in which a figure is drawn. */
public enum Theme {
  /** Dark on white, as for print. */
  LIGHT,
  /** Light on dark grey. */
  DARK
}
