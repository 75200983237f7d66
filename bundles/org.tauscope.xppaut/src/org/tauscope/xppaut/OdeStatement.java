package org.tauscope.xppaut;

import java.util.List;
import java.util.Locale;

/**
 * One thing that a line says. A list such as {@code par a=1,b=2} gives several.
 *
 * @param name what it declares or sets, as written; empty if there is nothing
 * @param arguments those of a function
 * @param value its right side; for a kind that has no counterpart, the cause
 */
record OdeStatement(OdeLine line, Kind kind, String name, List<String> arguments, String value) {
  /** What a statement is, in XPPAUT's terms. */
  enum Kind {
    /** A comment, a blank line, or a line of which only a note remains. */
    TEXT,
    PARAMETER,
    DERIVED,
    FUNCTION,
    STATE,
    FIXED,
    AUX,
    /** An entry of {@code init}. */
    INITIAL,
    /** {@code x(0)=formula}. */
    PAST,
    /** {@code x[1..n](0)=formula}, which sets no past, and wins over all other initial values. */
    ARRAY_START,
    OPTION,
    SET,
    /** A variable whose equation has no counterpart. */
    FOREIGN_STATE,
    /** A table or the like, which formulas call. */
    FOREIGN_FUNCTION
  }

  OdeStatement(OdeLine line, Kind kind, String name, String value) {
    this(line, kind, name, List.of(), value);
  }

  /** XPPAUT does not tell capitals from small letters. */
  static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  boolean isEquation() {
    return kind == Kind.STATE || kind == Kind.FOREIGN_STATE;
  }

  boolean isForeign() {
    return kind == Kind.FOREIGN_STATE || kind == Kind.FOREIGN_FUNCTION;
  }

  boolean isParameter() {
    return kind == Kind.PARAMETER || kind == Kind.DERIVED;
  }

  /** Returns whether formulas may use its name. */
  boolean declares() {
    return isEquation()
        || isForeign()
        || isParameter()
        || kind == Kind.FUNCTION
        || kind == Kind.FIXED;
  }
}
