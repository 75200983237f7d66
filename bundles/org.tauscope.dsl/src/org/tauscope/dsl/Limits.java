package org.tauscope.dsl;

/** The greatest spec that is read. Each limit is far above real use and fits a 256 MB heap. */
public final class Limits {
  /** The bytes of a file. */
  public static final int FILE_BYTES = 8_000_000;

  /** Names, numbers, signs, comments and the spaces between them. */
  public static final int TOKENS = 500_000;

  /** Declarations, and the statements and clauses in their blocks. */
  public static final int STATEMENTS = 5000;

  /** Brackets, signs and powers inside each other. */
  public static final int NESTING = 100;

  /** The depth of an expression together with those of the parameters that it needs first. */
  public static final int DEFINITION_DEPTH = 200;

  /** The states of a system, and the rows and columns of any matrix. */
  public static final int STATES = 200;

  /** The delayed terms of the plant; the lines, likewise. */
  public static final int DELAYS = 100;

  /** The panels of one analysis. */
  public static final int PANELS = 256;

  /** The points of one analysis, over all its panels. */
  public static final int GRID_POINTS = 16_000_000;

  /** The operations of a compiled spec, over all panels. Ten matrix entries count as one. */
  public static final int OPERATIONS = 1_000_000;

  private Limits() {}
}
