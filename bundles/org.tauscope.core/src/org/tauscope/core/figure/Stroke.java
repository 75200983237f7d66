package org.tauscope.core.figure;

/** How a line is drawn. */
public enum Stroke {
  /** Unbroken. */
  SOLID,
  /** Dashes. */
  DASHED,
  /** Dots. */
  DOTTED
}
