package org.tauscope.dsl.language;

import org.eclipse.emf.ecore.EClass;
import org.tauscope.model.SpecPackage;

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
  /** A state or a named term. */
  STATE,
  /** The time, or a variable of a function, a waveform or a density. */
  VARIABLE,
  KERNEL,
  FUNCTION,
  CONSTANT,
  SOLVER,
  NUMBER,
  /** A comment, or the mark that continues a line. */
  COMMENT,
  /** An operator, punctuation, or an unknown name. */
  OTHER;

  /** Returns the role of the name that an element of the model has. */
  public static Role of(EClass type) {
    if (SpecPackage.Literals.PARAMETER.isSuperTypeOf(type)) {
      return PARAMETER;
    } else if (SpecPackage.Literals.KERNEL_DEFINITION.isSuperTypeOf(type)) {
      return KERNEL;
    } else if (SpecPackage.Literals.VARIABLE.isSuperTypeOf(type)) {
      return VARIABLE;
    } else if (SpecPackage.Literals.SETTING.isSuperTypeOf(type)) {
      return SETTING;
    } else if (SpecPackage.Literals.SYMBOL.isSuperTypeOf(type)) {
      return SpecPackage.Literals.DECLARATION.isSuperTypeOf(type) ? FUNCTION : STATE;
    }
    return SpecPackage.Literals.NAMED.isSuperTypeOf(type) ? BLOCK : OTHER;
  }
}
