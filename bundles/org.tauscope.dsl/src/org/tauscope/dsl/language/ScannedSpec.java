package org.tauscope.dsl.language;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.antlr.runtime.ANTLRStringStream;
import org.tauscope.dsl.internal.report.SourceText;
import org.tauscope.dsl.parser.antlr.TauTokenSource;
import org.tauscope.dsl.parser.antlr.lexer.InternalTauLexer;
import org.tauscope.model.LineBlock;
import org.tauscope.model.Parameter;
import org.tauscope.model.PeriodicSolution;

/** The statements and words of a text. It is made without the parser, at each keystroke. */
public final class ScannedSpec {
  private final String text;
  private final List<Word> words = new ArrayList<>();
  private final List<Statement> statements;
  private final Map<String, Statement> declarations = new LinkedHashMap<>();

  /**
   * Reads a text.
   *
   * @param builtins gives the role of a name that no spec declares
   */
  public ScannedSpec(String text, Function<String, Role> builtins) {
    this.text = text;
    List<Token> tokens = Token.all(new InternalTauLexer(new ANTLRStringStream(text)));
    for (Token token : tokens) {
      if (token.kind().isHidden() && !token.isEdge()) {
        words.add(new Word(token, Role.COMMENT, false));
      }
    }
    statements = StatementScanner.scan(tokens);
    for (Statement statement : statements) {
      Word declared = statement.declared();
      if (declared != null) {
        declarations.putIfAbsent(declared.token().name(), statement);
      }
    }
    for (Statement statement : statements) {
      for (int i = 0; i < statement.words().size(); i++) {
        Word word = statement.words().get(i);
        if (word.role() == Role.OTHER && word.token().isWord() && !word.starts()) {
          statement
              .words()
              .set(i, new Word(word.token(), roleOfUse(statement, i, builtins), false));
        }
      }
      words.addAll(statement.words());
    }
    words.sort(Comparator.comparingInt(word -> word.token().offset()));
  }

  /**
   * Returns the first of the parser's tokens that ends behind an offset, or the end of the text.
   */
  public static Token tokenAt(String text, int offset) {
    List<Token> tokens =
        Token.all(new TauTokenSource(new InternalTauLexer(new ANTLRStringStream(text))));
    StatementScanner.scan(tokens);
    return tokens.stream()
        .filter(token -> token.isEdge() || (!token.kind().isHidden() && token.end() > offset))
        .findFirst()
        .orElseThrow();
  }

  private Role roleOfUse(Statement statement, int index, Function<String, Role> builtins) {
    String name = statement.token(index).name();
    if (statement.sets(SymbolTable.SOLVER)) {
      return Role.SOLVER;
    }
    boolean call = statement.token(index + 1).is("(");
    if (!call && (statement.binderOf(name).isPresent() || isLaplace(statement, index))) {
      return Role.VARIABLE;
    }
    if (name.equals(BlockSettings.PERIOD) && seesPeriod(statement)) {
      return Role.CONSTANT;
    }
    Role builtin = builtins.apply(name);
    Role own = declaration(name).map(Statement::declared).map(Word::role).orElse(builtin);
    boolean callable = builtin == Role.KERNEL || builtin == Role.FUNCTION;
    boolean hidden = builtin == Role.FUNCTION && holdsKernel(name, builtins);
    return call && callable && own == Role.PARAMETER && !hidden ? builtin : own;
  }

  /** Returns whether a word is the s in the first argument of a call of transfer. */
  private boolean isLaplace(Statement statement, int index) {
    String transfer = BuiltinFunction.TRANSFER.word();
    if (!statement.token(index).is(Builtins.LAPLACE)
        || declaration(transfer).filter(own -> !own.is(Parameter.class)).isPresent()) {
      return false;
    }
    boolean first = true;
    for (int at = index - 1, depth = 0; at > 0; at--) {
      Token token = statement.token(at);
      depth += token.is(")", "]") ? 1 : token.is("(", "[") ? -1 : 0;
      first &= depth > 0 || !token.is(",");
      if (depth < 0 && statement.token(at - 1).is(transfer)) {
        return first;
      }
      first |= depth < 0;
      depth = Math.max(0, depth);
    }
    return false;
  }

  private boolean holdsKernel(String parameter, Function<String, Role> builtins) {
    return declaration(parameter)
        .filter(own -> own.token(4).is("", ";"))
        .map(own -> own.token(3).name())
        .map(
            held ->
                declaration(held)
                    .map(Statement::declared)
                    .map(Word::role)
                    .orElse(builtins.apply(held)))
        .filter(Role.KERNEL::equals)
        .isPresent();
  }

  /** Returns the whole text. */
  public String text() {
    return text;
  }

  /** Returns all but white space, in the order of the text. */
  public List<Word> words() {
    return words;
  }

  /** Returns the statements, in the order of the text. */
  public List<Statement> statements() {
    return statements;
  }

  /** Returns whether a statement may read the period of an orbit by that name. */
  public boolean seesPeriod(Statement statement) {
    Statement head = statement.head();
    return head != null
        && head.is(LineBlock.class)
        && !declarations.containsKey(BlockSettings.PERIOD)
        && statements.stream().anyMatch(other -> other.is(PeriodicSolution.class));
  }

  /** Returns the statements in the block with this head. */
  public List<Statement> body(Statement head) {
    return statements.stream().filter(statement -> statement.head() == head).toList();
  }

  /** Returns the statements that declare names for expressions. */
  public Collection<Statement> declarations() {
    return declarations.values();
  }

  /** Returns the first statement that declares a name. */
  public Optional<Statement> declaration(String name) {
    return Optional.ofNullable(declarations.get(name));
  }

  /** Returns the name or keyword that a cursor is in or beside. */
  public Optional<Word> wordAt(int offset) {
    int next = firstFrom(offset + 1);
    return words.subList(Math.max(0, next - 2), next).stream()
        .filter(word -> word.token().isWord() && offset <= word.token().end())
        .findFirst();
  }

  /** Returns the position of the first word that starts at an offset or later. */
  public int firstFrom(int offset) {
    int found =
        Collections.binarySearch(Lists.transform(words, word -> word.token().offset()), offset);
    return found >= 0 ? found : -found - 1;
  }

  /** Returns the last statement that starts before an offset. */
  public Optional<Statement> statementBefore(int offset) {
    return statements.stream()
        .takeWhile(statement -> statement.token(0).offset() < offset)
        .reduce((first, later) -> later);
  }

  /** Returns the comment that stands behind a statement on its last line. */
  public Optional<Token> commentBehind(Statement statement) {
    int end = statement.last().end();
    return words.subList(firstFrom(end), words.size()).stream()
        .findFirst()
        .filter(
            word ->
                word.role() == Role.COMMENT
                    && !SourceText.hasLineBreak(text.substring(end, word.token().offset())))
        .map(Word::token);
  }

  /** Returns the text with blanks in place of its comments. */
  public String withoutComments() {
    char[] letters = text.toCharArray();
    for (Word word : words) {
      for (int i = word.token().offset();
          word.role() == Role.COMMENT && i < word.token().end();
          i++) {
        letters[i] = Character.isWhitespace(letters[i]) ? letters[i] : ' ';
      }
    }
    return new String(letters);
  }
}
