package org.tauscope.dsl.language;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.internal.report.SourceText;

/**
 * Cuts tokens into statements, and finds the roles that follow from position. This agrees with the
 * grammar on every sound text. Unlike the parser, it keeps a slip within its own statement.
 */
final class StatementScanner {
  private final String text;
  private final List<Token> code;
  private final List<Statement> statements = new ArrayList<>();
  private List<Word> words = new ArrayList<>();
  private @Nullable Statement head;
  private int depth;

  private StatementScanner(String text, List<Token> code) {
    this.text = text;
    this.code = code;
  }

  /** Returns the statements. A closing brace is one of its own; a use of a name has no role yet. */
  static List<Statement> split(String text, List<Token> code) {
    StatementScanner splitter = new StatementScanner(text, code);
    for (int i = 0; i < code.size(); i++) {
      splitter.read(i);
    }
    splitter.finish();
    return splitter.statements;
  }

  private void read(int i) {
    Token token = at(i);
    boolean heading = startsHead(i);
    if (heading || starts(i)) {
      finish();
      head = heading || token.is("param") ? null : head;
    }
    words.add(new Word(token, role(i, heading), words.isEmpty() && !token.is(";")));
    if (token.is("(", "[")) {
      depth++;
    } else if (token.is(")", "]")) {
      depth = Math.max(0, depth - 1);
    } else if (token.is("{")) {
      head = null;
      finish();
      head = statements.get(statements.size() - 1);
    } else if (token.is("}")) {
      finish();
      head = null;
    } else if (token.is(";") && depth == 0) {
      finish();
    }
  }

  private void finish() {
    if (!words.isEmpty()) {
      statements.add(new Statement(words, head));
      words = new ArrayList<>();
    }
    depth = 0;
  }

  private boolean startsHead(int i) {
    if (at(i).is("system") || (at(i).is("line") && !inHead())) {
      return true;
    }
    boolean named = at(i + 1).isWord() && !at(i + 1).is("system") && at(i + 2).is("{");
    return named
        && !inHead()
        && at(i).kind() == TokenKind.NAME
        && (afterOperand() || breaksBefore(i));
  }

  /** Returns whether the next word is the name of a line or an analysis. */
  private boolean inHead() {
    return words.size() == 1
        && (words.get(0).role() == Role.ANALYSIS || words.get(0).token().is("line"));
  }

  private boolean starts(int i) {
    Token token = at(i);
    if (inHead()) {
      return false;
    }
    if (token.is("}", "param", "delayed", "sweep", "vary", "with", "each")) {
      return true;
    }
    if (token.kind() != TokenKind.NAME) {
      return false;
    }
    if (isEquation(i)) {
      return true;
    }
    if (depth > 0) {
      return false;
    }
    if (at(i + 1).is("=")) {
      return !at(i - 1).is("param", "with", ",")
          && !(words.size() == 2 && at(i - 2).is("equilibrium") && at(i - 1).is("near"));
    }
    return afterOperand()
        && !(token.is("points") && !words.isEmpty() && words.get(0).token().is("sweep"));
  }

  private Role role(int i, boolean heading) {
    Token token = at(i);
    if (!token.isWord()) {
      return token.kind() == TokenKind.NUMBER || token.kind() == TokenKind.SUPERSCRIPT
          ? Role.NUMBER
          : Role.OTHER;
    }
    if (inHead()) {
      return Role.BLOCK;
    }
    if (token.kind() == TokenKind.KEYWORD) {
      return Role.KEYWORD;
    }
    if (words.isEmpty()) {
      return heading ? Role.ANALYSIS : leadingRole(i);
    }
    Token first = words.get(0).token();
    if (words.size() == 1
        && words.get(0).role() == Role.KEYWORD
        && first.is("param", "waveform", "density", "equilibrium")) {
      return first.is("param")
          ? Role.PARAMETER
          : first.is("equilibrium") ? Role.KEYWORD : Role.KERNEL;
    }
    if (token.is("points") && depth == 0 && afterOperand()) {
      return Role.KEYWORD;
    }
    return depth > 0 && at(i + 1).is("=") ? Role.ARGUMENT : Role.OTHER;
  }

  private Role leadingRole(int i) {
    if (isEquation(i)) {
      return Role.STATE;
    }
    if (at(i + 1).is("=")) {
      return Role.SETTING;
    }
    return at(i).is("waveform", "density", "equilibrium") ? Role.KEYWORD : Role.OTHER;
  }

  private boolean isEquation(int i) {
    return at(i + 1).kind() == TokenKind.PRIME && at(i + 2).is("=");
  }

  private boolean afterOperand() {
    return words.isEmpty() || words.get(words.size() - 1).endsOperand();
  }

  private boolean breaksBefore(int i) {
    return i == 0 || SourceText.hasLineBreak(text.substring(at(i - 1).end(), at(i).offset()));
  }

  private Token at(int i) {
    return i >= 0 && i < code.size() ? code.get(i) : Token.NONE;
  }
}
