package org.tauscope.dsl.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Cuts tokens into statements by the forms of {@link Syntax}, and gives each token its slot. It
 * agrees with the parser on every sound text. Unlike the parser, it keeps an error within its own
 * statement, and builds no tree, so that it can run at each keystroke.
 */
final class StatementScanner {
  private final List<Statement> statements = new ArrayList<>();
  private List<Word> words = new ArrayList<>();
  private @Nullable Statement head;
  private @Nullable StatementForm form;

  /** The slots that the last fitting token may have filled. */
  private List<Slot> at = List.of();

  /** How many of the next tokens are known to belong to the statement's head. */
  private int matched;

  private boolean inValue;
  private boolean afterOperand;

  /** The open brackets of the present value. */
  private int depth;

  private StatementScanner() {}

  /** Returns the statements. A closing brace is one of its own; a use of a name has no role yet. */
  static List<Statement> scan(List<Token> tokens) {
    StatementScanner scanner = new StatementScanner();
    for (Token token : tokens) {
      if (!token.kind().isHidden()) {
        scanner.read(token);
      }
    }
    scanner.finish();
    return scanner.statements;
  }

  private void read(Token token) {
    if (words.isEmpty() || token.is("}") || interrupts(token)) {
      finish();
      begin(token);
    }
    matched--;
    token.form = form;
    if (depth > 0 || !fillSlot(token)) {
      readValue(token);
    }
    words.add(new Word(token, token.role, words.isEmpty() && !token.is(";")));
    if (token.is("{")) {
      finish();
      head = statements.get(statements.size() - 1);
    } else if (token.is("}")) {
      finish();
      head = head == null ? null : head.head();
    } else if (token.is(";") && depth == 0) {
      finish();
    }
  }

  private void finish() {
    if (!words.isEmpty()) {
      statements.add(new Statement(words, form, head));
      words = new ArrayList<>();
    }
  }

  private void begin(Token token) {
    StatementForm.Match match = bestMatch(token);
    token.match = match;
    form = match == null ? null : match.form();
    at = match == null ? List.of() : List.of(match.form().start());
    matched = match != null && match.complete() ? match.length() : 0;
    inValue = false;
    afterOperand = false;
    depth = 0;
    if (match != null
        && match.certain()
        && match.form().isDeclaration()
        && !isAllowed(match.form())) {
      // The blocks above were left open.
      head = null;
    }
  }

  /** Prefers a whole head, then a form that the block allows, then the longest match. */
  private StatementForm.@Nullable Match bestMatch(Token token) {
    if (!token.isWord()) {
      return null;
    }
    return Syntax.forms().stream()
        .map(candidate -> candidate.match(token))
        .filter(Objects::nonNull)
        .max(
            Comparator.comparing(StatementForm.Match::complete)
                .thenComparing(match -> isAllowed(match.form()))
                .thenComparingInt(StatementForm.Match::length))
        .orElse(null);
  }

  private boolean isAllowed(StatementForm entry) {
    StatementForm block = head == null ? null : head.form();
    return head == null ? entry.isDeclaration() : block != null && block.holds(entry);
  }

  /** Returns whether a token starts the next statement. */
  private boolean interrupts(Token token) {
    if (matched > 0 || !token.isWord()) {
      return false;
    }
    List<Slot> filled = depth > 0 ? List.of() : filledBy(token);
    if (!filled.isEmpty() && filled.get(0).kind == Slot.Kind.NAME && goesOn(token, filled)) {
      return false;
    }
    // In the head of a block, "a and b {" ends a value and starts no analysis.
    boolean operator =
        form != null && form.isBlock() && inValue && Syntax.isInExpression(token.text());
    if (operator || (!filled.isEmpty() && filled.get(0).isWord() && !afterOperand)) {
      return false;
    }
    StatementForm.Match match = bestMatch(token);
    if (match != null && match.certain()) {
      return !isArgumentName(token);
    }
    return depth == 0
        && afterOperand
        && filled.isEmpty()
        && token.kind() == TokenKind.NAME
        && (match != null || !Syntax.innerKeywords().contains(token.text()));
  }

  /** A statement that could end here goes on with a name only if the words up to a value fit. */
  private boolean goesOn(Token name, List<Slot> filled) {
    if (at.stream().noneMatch(slot -> slot.last)) {
      return !name.startsLine() || !Slot.filledBy(filled, name.next()).isEmpty();
    }
    List<Slot> reached = filled;
    for (Token next = name.next();
        !reached.isEmpty() && Slot.values(reached).isEmpty() && !next.isEdge();
        next = next.next()) {
      reached = Slot.filledBy(reached, next);
    }
    return !reached.isEmpty();
  }

  private boolean isArgumentName(Token token) {
    Token opener = token.opener();
    return depth > 0
        && opener != null
        && opener.is("(")
        && token.kind() == TokenKind.NAME
        && token.next().is("=")
        && (token.previous().is("(", ",") || (opener.closer != null && opener.closer.is(")")));
  }

  private List<Slot> filledBy(Token token) {
    return inValue && !afterOperand ? List.of() : Slot.filledBy(at, token);
  }

  /** Takes a token as a keyword or a name of the statement itself, if it can be one. */
  private boolean fillSlot(Token token) {
    List<Slot> filled = filledBy(token);
    if (filled.isEmpty()
        && form != null
        && (token.kind() == TokenKind.KEYWORD || (token.isWord() && afterOperand))) {
      // Behind an error, the statement's next keyword shows where it goes on.
      filled = form.slots(token.text());
    }
    if (filled.isEmpty()) {
      return false;
    }
    at = filled;
    Slot slot = filled.get(0);
    token.slot = slot;
    token.role = slot.role;
    inValue = false;
    afterOperand = slot.kind != Slot.Kind.KEYWORD || token.kind() == TokenKind.CLOSE;
    return true;
  }

  /** Takes a token as part of an expression, or of an error. */
  private void readValue(Token token) {
    if (!inValue
        && (token.startsOperand() || token.kind() == TokenKind.SIGN)
        && !Slot.values(at).isEmpty()) {
      at = Slot.values(at);
      inValue = true;
    }
    token.slot = inValue && !(depth == 0 && token.is(",", ";", "{", "=")) ? at.get(0) : null;
    if (token.kind() == TokenKind.NUMBER
        || token.kind() == TokenKind.SUPERSCRIPT
        || token.kind() == TokenKind.LITERAL) {
      token.role = Role.NUMBER;
    } else if (isKeyword(token)) {
      token.role = Role.KEYWORD;
      token.slot = Syntax.isInExpression(token.text()) ? token.slot : null;
    } else if (depth > 0 && token.isWord() && token.next().is("=")) {
      token.role = Role.ARGUMENT;
    }
    depth = Math.max(0, depth + (token.is("(", "[") ? 1 : token.is(")", "]") ? -1 : 0));
    afterOperand = token.kind().endsOperand() && token.role != Role.KEYWORD;
  }

  /** A keyword that may also be a name is one only where no name could stand. */
  private boolean isKeyword(Token token) {
    if (token.kind() != TokenKind.NAME) {
      return token.kind() == TokenKind.KEYWORD;
    }
    return afterOperand && Syntax.innerKeywords().contains(token.text());
  }
}
