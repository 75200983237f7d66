package org.tauscope.dsl.language;

/**
 * A token and its role.
 *
 * @param starts whether it is the first of a declaration, a setting or a clause
 */
public record Word(Token token, Role role, boolean starts) {
  /** Returns whether an expression can end with it. */
  public boolean endsOperand() {
    return token.kind().endsOperand() && role != Role.KEYWORD;
  }
}
