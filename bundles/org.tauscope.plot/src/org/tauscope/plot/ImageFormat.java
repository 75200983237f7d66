package org.tauscope.plot;

import java.util.Locale;

/** A file format for figures. */
public enum ImageFormat {
  /** A bitmap that records its resolution. */
  PNG,
  /** Vectors and editable text; maps are embedded bitmaps. */
  SVG,
  /** One page of vectors and searchable text, with its font; maps are embedded bitmaps. */
  PDF;

  /** The ending of a file's name, without the dot. */
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }
}
