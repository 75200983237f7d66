package org.tauscope.dsl.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.internal.parser.TauGrammar;

/**
 * One position in the grammar rule of a statement, with those that may follow it. The slots of a
 * rule are its position automaton (Glushkov), in which a whole expression is one position.
 */
final class Slot {
  /** What fills a slot. */
  enum Kind {
    /** A fixed word or sign. */
    KEYWORD,
    NAME,
    /** Another single token, such as a prime. */
    TERMINAL,
    /** An expression. */
    VALUE
  }

  final Kind kind;

  /** The keyword itself, the terminal's rule, or else a word for what is assigned. */
  final String text;

  final List<Slot> next = new ArrayList<>();

  /** The keywords that a name here may be. */
  Set<String> keywords = Set.of();

  /** False if it must be one of them. */
  boolean anyName = true;

  Role role = Role.OTHER;

  /** What a name here refers to, if it is no declaration. */
  Role mentions = Role.OTHER;

  @Nullable EStructuralFeature feature;

  /** Whether the statement may end here. */
  boolean last;

  Slot(Kind kind, String text) {
    this.kind = kind;
    this.text = text;
  }

  /** Returns the slots behind some others that one token fills on its own. */
  static List<Slot> filledBy(List<Slot> before, Token token) {
    List<Slot> filled = new ArrayList<>(1);
    for (Slot slot : before) {
      for (Slot next : slot.next) {
        if (next.accepts(token) && !filled.contains(next)) {
          filled.add(next);
        }
      }
    }
    return filled;
  }

  /** Returns the expressions that may follow some slots. */
  static List<Slot> values(List<Slot> before) {
    return before.stream().flatMap(slot -> slot.next.stream()).filter(Slot::isValue).toList();
  }

  boolean is(String keyword) {
    return kind == Kind.KEYWORD && text.equals(keyword);
  }

  boolean isWord() {
    return kind == Kind.KEYWORD && TauGrammar.isWord(text);
  }

  boolean isValue() {
    return kind == Kind.VALUE;
  }

  private boolean accepts(Token token) {
    return switch (kind) {
      case KEYWORD -> token.is(text);
      case NAME -> (anyName && token.kind() == TokenKind.NAME) || keywords.contains(token.text());
      case TERMINAL -> token.kind() == TokenKind.ofTerminal(text);
      case VALUE -> false;
    };
  }
}
