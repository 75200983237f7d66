package org.tauscope.xppaut;

import java.util.List;

/** A formula as a tree, before or after its names and functions are translated. */
sealed interface OdeFormula {
  /** A number without a sign, as text. */
  record Numeral(String text) implements OdeFormula {}

  /** A name. */
  record Word(String text) implements OdeFormula {}

  /** A function with its arguments; also {@code if} and {@code sum}, with three. */
  record Application(String name, List<OdeFormula> arguments) implements OdeFormula {}

  /** A minus or a {@code not} before an operand. */
  record Prefix(String operator, OdeFormula operand) implements OdeFormula {}

  /** An operator as a spec spells it, between its operands. */
  record Infix(OdeFormula left, String operator, OdeFormula right) implements OdeFormula {}

  /** Brackets that the author wrote. */
  record Bracketed(OdeFormula inner) implements OdeFormula {}

  /** Returns a number that may have a sign. */
  static OdeFormula number(String text) {
    return text.startsWith("-")
        ? new Prefix("-", new Numeral(text.substring(1)))
        : new Numeral(text);
  }

  /** Returns the formula without brackets around the whole of it. */
  default OdeFormula bare() {
    return this instanceof Bracketed group ? group.inner().bare() : this;
  }
}
