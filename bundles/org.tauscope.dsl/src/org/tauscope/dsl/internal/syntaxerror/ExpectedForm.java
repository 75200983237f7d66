package org.tauscope.dsl.internal.syntaxerror;

/** Explains an error that is no known slip, by showing how its statement is written. */
final class ExpectedForm {
  private ExpectedForm() {}

  static ErrorPattern.Finding explain(Lexeme stumble) {
    // What was left unfinished at the end of a line is noticed only on the next.
    boolean late = stumble.isEdge() || stumble.startsStatement() || stumble.is("}");
    boolean unfinished = late && !stumble.previous.isEdge() && !stumble.previous.is("{", "}", ";");
    Lexeme token =
        unfinished && (stumble.startsLine || stumble.is("}")) ? stumble.previous : stumble;
    Lexeme head = token.statement();
    String cause =
        token.equals(stumble)
            ? token.quoted() + " cannot stand here"
            : "something is missing after " + token.quoted();
    return ErrorPattern.Finding.at(token, cause + "; " + form(head, token));
  }

  private static String form(Lexeme head, Lexeme token) {
    String form =
        switch (head.text) {
          case "param" -> "param K = 0.5";
          case "sweep" -> "sweep K from 0 to 6 points 200";
          case "vary" -> "vary K from 0 to 6";
          case "with" -> "with K = 0.5";
          case "each" -> "each K in 1, 2' or 'each (K, tau) in (1, 2), (3, 4)";
          case "delayed" -> "delayed [0, 1; 0, 0] by 0.5";
          case "equilibrium", "near" -> "equilibrium near x = 1, y = 2";
          case "waveform" -> "waveform name(u) = sin(u)^3";
          case "density" -> "density name(s) = s from 1 to 2";
          case "system" -> "system { ... }";
          case "line" -> "line feedback { ... }";
          default -> "";
        };
    if (!form.isEmpty()) {
      return "the form is '" + form + "'";
    }
    if (token.opener == null) {
      return "a spec holds param, system, line, waveform, density, and analyses such as"
          + " 'roots leading { }'";
    }
    if (!token.isIn("{")) {
      return "the forms are 'f(a, b)' and '[a, b; c, d]'";
    }
    return token.isInBlock("system")
        ? "the system holds 'A = [...]' and 'delayed ... by ...', or equations such as x' = -x"
        : "a setting is written 'name = value'";
  }
}
