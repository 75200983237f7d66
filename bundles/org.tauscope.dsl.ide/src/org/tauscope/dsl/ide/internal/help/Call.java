package org.tauscope.dsl.ide.internal.help;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.dsl.language.Role;
import org.tauscope.dsl.language.Statement;
import org.tauscope.dsl.language.Token;
import org.tauscope.dsl.language.TokenKind;
import org.tauscope.dsl.language.Word;

/**
 * The arguments of a call, which need not be closed yet.
 *
 * @param target the word before the parenthesis
 * @param positional how many arguments without a name stand before the place that was asked about
 * @param named the names of arguments, wherever they stand
 */
public record Call(Word target, int positional, Set<String> named) {
  /** Returns the innermost call that is open before a statement's token. */
  public static Optional<Call> around(Statement statement, int index) {
    int depth = 0;
    for (int open = index - 1; open > 0; open--) {
      depth += nesting(statement.token(open));
      Word before = target(statement, open);
      if (depth > 0
          && statement.token(open).is("(")
          && before.token().isWord()
          && before.endsOperand()) {
        return Optional.of(read(statement, open, index));
      }
      depth = Math.min(0, depth);
    }
    return Optional.empty();
  }

  private static Call read(Statement statement, int open, int index) {
    Set<String> named = new HashSet<>();
    int positional = 0;
    int depth = 1;
    for (int i = open + 1; i < statement.words().size() && depth > 0; i++) {
      if (depth == 1 && statement.words().get(i).role() == Role.ARGUMENT) {
        named.add(statement.token(i).name());
      } else if (depth == 1 && i < index && statement.token(i - 1).is("(", ",")) {
        positional++;
      }
      depth += nesting(statement.token(i));
    }
    return new Call(target(statement, open), positional, named);
  }

  /** Returns the word before a parenthesis, or before the primes in y'(t - delay). */
  private static Word target(Statement statement, int open) {
    int index = open - 1;
    while (index > 0 && statement.token(index).kind() == TokenKind.PRIME) {
      index--;
    }
    return statement.words().get(index);
  }

  private static int nesting(Token token) {
    return token.kind() == TokenKind.OPEN ? 1 : token.kind() == TokenKind.CLOSE ? -1 : 0;
  }

  /** Returns those of a kernel's parameters that have no argument yet. */
  public List<KernelEntry.Parameter> lacking(List<KernelEntry.Parameter> parameters) {
    return parameters.stream()
        .skip(positional)
        .filter(parameter -> !named.contains(parameter.name()))
        .toList();
  }
}
