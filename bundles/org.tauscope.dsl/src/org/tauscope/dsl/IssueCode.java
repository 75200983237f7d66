package org.tauscope.dsl;

/** The kinds of diagnostic. An Xtext issue carries the constant's name as its code. */
public enum IssueCode {
  /** The text does not follow the grammar. */
  SYNTAX,
  /** A name that nothing declares, where a parameter could stand. */
  UNKNOWN_PARAMETER,
  /**
   * Any other unknown name: of a function, kernel, state, setting, argument, analysis or solver.
   */
  UNKNOWN_NAME,
  /** Something is given twice. */
  DUPLICATE,
  /** A block or a call lacks something that it needs. */
  MISSING,
  /** Something stands where it cannot. */
  MISPLACED,
  /** The text may not mean what was meant. */
  DOUBTFUL,
  /** A definition needs itself. */
  CYCLE,
  /** A value has the wrong type or size. */
  MISMATCH,
  /** A value is out of range, or there is no system at the spec's values. */
  INVALID_VALUE,
  /** A kind of system that cannot be analysed. */
  UNSUPPORTED,
  /** One of the {@link Limits} is passed. */
  LIMIT
}
