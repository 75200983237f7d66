package org.tauscope.dsl.language;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.tauscope.model.SpecPackage;
import org.tauscope.model.Symbol;

/**
 * A declaration without braces, the head of a block, or one entry in a block.
 *
 * @param words at least one, and no comments
 * @param form null if it follows none
 * @param head that of the block in which it stands, or null
 */
public record Statement(List<Word> words, @Nullable StatementForm form, @Nullable Statement head) {
  /** Returns a token by its position, or an empty one if there is none. */
  public Token token(int index) {
    return index >= 0 && index < words.size() ? words.get(index).token() : Token.NONE;
  }

  /** Returns its last token. */
  public Token last() {
    return token(words.size() - 1);
  }

  /** Returns the role of its first word. */
  public Role role() {
    return words.get(0).role();
  }

  /** Returns whether it stands for an element of a type of the model. */
  public boolean is(Class<? extends EObject> type) {
    return form != null && form.is(type);
  }

  /** Returns the names that it binds for itself and its entries, such as a waveform's phase. */
  public List<Token> variables() {
    return words.stream()
        .map(Word::token)
        .takeWhile(token -> token.fits() && !token.isInValue())
        .filter(token -> token.role == Role.VARIABLE)
        .toList();
  }

  /** Returns the statement, itself or a block around it, that binds a variable. */
  public Optional<Statement> binderOf(String variable) {
    Statement binder = this;
    while (binder != null
        && binder.variables().stream().noneMatch(own -> own.name().equals(variable))) {
      binder = binder.head;
    }
    return Optional.ofNullable(binder);
  }

  /** Returns whether it is the setting with this key. */
  public boolean sets(String key) {
    return role() == Role.SETTING && token(0).is(key);
  }

  /** Returns the word that names what it declares, or null if it declares nothing. */
  public @Nullable Word declared() {
    if (!is(Symbol.class)) {
      return null;
    }
    return words.stream()
        .filter(
            word ->
                word.token().role != Role.VARIABLE
                    && word.token().slot != null
                    && SpecPackage.Literals.NAMED__NAME.equals(word.token().slot.feature))
        .findFirst()
        .orElse(null);
  }

  /** Returns how many of its tokens start before an offset. */
  public int countBefore(int offset) {
    int count = 0;
    while (count < words.size() && token(count).offset() < offset) {
      count++;
    }
    return count;
  }

  /** Returns its tokens from a position on as one line, cut off if that is longer than a limit. */
  public String excerpt(int from, int limit) {
    StringBuilder line = new StringBuilder();
    for (int i = from; i < words.size() && !(i == words.size() - 1 && token(i).is(";")); i++) {
      if (line.length() > limit) {
        return line + " …";
      }
      line.append(i > from && token(i).offset() > token(i - 1).end() ? " " : "")
          .append(token(i).text());
    }
    return line.toString();
  }
}
