package org.tauscope.dsl.ide.internal.completion;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.ide.editing.Lines;
import org.tauscope.dsl.ide.internal.help.Call;
import org.tauscope.dsl.language.Role;
import org.tauscope.dsl.language.ScannedSpec;
import org.tauscope.dsl.language.Statement;
import org.tauscope.dsl.language.StatementForm;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.dsl.language.Token;
import org.tauscope.dsl.language.Word;
import org.tauscope.model.AnalysisBlock;

/**
 * Where a word is being written.
 *
 * @param word the place of the whole word, which may be empty
 * @param typed its part before the cursor
 * @param head that of the block around it, or null
 * @param statement the one that the word may continue, or null
 * @param next the text of the token behind the word, if that is on the same line
 */
record Cursor(
    ITextRegion word,
    String typed,
    @Nullable Statement head,
    @Nullable Statement statement,
    String next) {
  /** Returns nothing in a comment or a number. */
  static Optional<Cursor> at(ScannedSpec scanned, int offset) {
    int index = scanned.firstFrom(offset);
    List<Word> words = scanned.words();
    int start = offset;
    int end = offset;
    if (index > 0) {
      Word previous = words.get(index - 1);
      if (previous.token().isWord() && offset <= previous.token().end()) {
        start = previous.token().offset();
        end = previous.token().end();
      } else if (encloses(scanned.text(), previous, offset)) {
        return Optional.empty();
      }
    }
    boolean followed =
        index < words.size()
            && Lines.breaks(scanned.text().substring(offset, words.get(index).token().offset()))
                == 0;
    String next = followed ? words.get(index).token().text() : "";
    Statement last = scanned.statementBefore(start).orElse(null);
    Statement head = last == null ? null : last.head();
    if (last != null && head != null && last.token(0).is("}")) {
      head = head.head();
    }
    if (last != null
        && last.last().is("{", "}", ";")
        && last.last().end() <= start
        && !endsInMatrix(last)) {
      head = last.last().is("{") ? last : head;
      last = null;
    }
    return Optional.of(
        new Cursor(
            new TextRegion(start, end - start),
            scanned.text().substring(start, offset),
            head,
            last,
            next));
  }

  private static boolean encloses(String text, Word word, int offset) {
    Token token = word.token();
    if (word.role() == Role.COMMENT && !token.text().startsWith("/*")) {
      return offset <= token.end() || Lines.breaks(text.substring(token.end(), offset)) == 0;
    }
    return offset < token.end() || (offset == token.end() && word.role() == Role.NUMBER);
  }

  private static boolean endsInMatrix(Statement statement) {
    return statement.last().is(";")
        && statement.words().stream()
                .map(Word::token)
                .mapToInt(token -> token.is("[") ? 1 : token.is("]") ? -1 : 0)
                .sum()
            > 0;
  }

  /** Returns the heads of blocks like those around it, to put before a statement for the parser. */
  String opening() {
    StringBuilder opening = new StringBuilder();
    for (Statement block = head; block != null; block = block.head()) {
      StatementForm form = block.form();
      boolean known = form != null && form.isBlock();
      String example =
          (form != null && known ? form : Syntax.form(AnalysisBlock.class)).examples().get(0);
      opening.insert(0, example.substring(0, example.indexOf('{')) + "{ ");
      if (!known) {
        break;
      }
    }
    return opening.toString();
  }

  /** Returns the tokens of the statement before the word. */
  List<Word> before() {
    return statement == null
        ? List.of()
        : statement.words().subList(0, statement.countBefore(word.getOffset()));
  }

  /** Returns the innermost call in whose arguments the word stands. */
  Optional<Call> call() {
    return statement == null ? Optional.empty() : Call.around(statement, before().size());
  }
}
