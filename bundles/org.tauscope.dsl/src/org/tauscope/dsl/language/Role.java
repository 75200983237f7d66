package org.tauscope.dsl.language;

/** What a token stands for. */
public enum Role {
  KEYWORD,
  /** The kind of an analysis, such as {@code map}. */
  ANALYSIS,
  /** The name of a line or an analysis. */
  BLOCK,
  SETTING,
  /** The name of an argument. */
  ARGUMENT,
  PARAMETER,
  STATE,
  /** The time, or the variable of a waveform or a density. */
  VARIABLE,
  KERNEL,
  FUNCTION,
  CONSTANT,
  SOLVER,
  NUMBER,
  /** A comment, or the mark that continues a line. */
  COMMENT,
  /** An operator, punctuation, or an unknown name. */
  OTHER
}
