package org.tauscope.plot.files;

import java.util.Locale;

/** A kind of result file. */
public enum FileFormat {
  /** Each table. */
  CSV,
  /** The summary. */
  JSON,
  /** Each figure, as a bitmap. */
  PNG,
  /** Each figure, for the web and for drawing programs. */
  SVG,
  /** Each figure, for print. */
  PDF;

  /** Returns the ending of a file's name, without the dot. */
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }
}
