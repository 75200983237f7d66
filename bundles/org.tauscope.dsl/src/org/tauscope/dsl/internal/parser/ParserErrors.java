package org.tauscope.dsl.internal.parser;

import java.util.OptionalInt;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.tauscope.dsl.IssueCode;

/** Records where the parser stumbled. Its own words are never shown to a user. */
public final class ParserErrors implements ISyntaxErrorMessageProvider {
  /** Creates the provider. */
  public ParserErrors() {}

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
    RecognitionException fault = context.getRecognitionException();
    int offset = Integer.MAX_VALUE;
    if (fault != null && fault.token instanceof CommonToken token && token.getType() != Token.EOF) {
      offset = token.getStartIndex();
    }
    return error(offset);
  }

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
    return error(context.getCurrentNode().getOffset());
  }

  private static SyntaxErrorMessage error(int offset) {
    String[] data = {Integer.toString(offset)};
    return new SyntaxErrorMessage("syntax error", IssueCode.SYNTAX.name(), data);
  }

  /**
   * Returns the offset of the first token that did not fit; it is past the end for a text cut
   * short.
   */
  public static OptionalInt firstOffset(IParseResult result) {
    OptionalInt first = OptionalInt.empty();
    for (INode node : result.getSyntaxErrors()) {
      String[] data = node.getSyntaxErrorMessage().getIssueData();
      int offset = data == null ? node.getOffset() : Integer.parseInt(data[0]);
      first = OptionalInt.of(Math.min(offset, first.orElse(offset)));
    }
    return first;
  }
}
