package org.tauscope.dsl.internal.parser;

import java.io.StringReader;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.tauscope.dsl.parser.antlr.TauParser;
import org.tauscope.dsl.parser.antlr.lexer.InternalTauLexer;

/**
 * The generated parser, wired by hand: building Xtext's injector would double the time that the
 * command line takes to read a small spec. Thread-safe.
 */
public final class SpecParser {

  private final TauParser parser =
      new TauParser() {
        @Override
        protected NodeModelBuilder createNodeModelBuilder() {
          return new NodeModelBuilder();
        }
      };

  /** Wires the parser. */
  public SpecParser() {
    parser.setGrammarAccess(TauGrammar.RULES);
    DefaultEcoreElementFactory elements =
        new DefaultEcoreElementFactory() {
          @Override
          protected Object getTokenAsStringIfPossible(Object value) {
            return new AntlrTokenToStringConverter().getTokenAsStringIfPossible(value);
          }
        };
    elements.setConverterService(new TauValueConverters());
    parser.setElementFactory(elements);
    parser.setTokenDefProvider(TauGrammar::tokenTypes);
    parser.setLexerProvider(InternalTauLexer::new);

    parser.setSyntaxErrorProvider(new ParserErrors());
    parser.setUnorderedGroupHelper(IUnorderedGroupHelper.Null::new);
  }

  /** Parses a text. Its names are not yet linked. */
  public IParseResult parse(String text) {
    return parser.parse(new StringReader(text));
  }
}
