package org.tauscope.dsl.internal.parser;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.tauscope.dsl.parser.antlr.TauAntlrTokenFileProvider;
import org.tauscope.dsl.parser.antlr.TauParser;
import org.tauscope.dsl.parser.antlr.lexer.InternalTauLexer;
import org.tauscope.dsl.services.TauGrammarAccess;
import org.tauscope.model.SpecPackage;

/**
 * The generated parser, wired by hand: building Xtext's injector would double the time that the
 * command line takes to read a small spec. Thread-safe.
 */
public final class SpecParser {
  private static final String GRAMMAR = "/org/tauscope/dsl/Tau.xtextbin";

  private final TauParser parser =
      new TauParser() {
        @Override
        protected NodeModelBuilder createNodeModelBuilder() {
          return new NodeModelBuilder();
        }
      };

  /** Loads the grammar. */
  public SpecParser() {
    Grammar grammar = loadGrammar();
    parser.setGrammarAccess(
        new TauGrammarAccess(
            new GrammarProvider("org.tauscope.dsl.Tau", null) {
              @Override
              public Grammar getGrammar(Object requestor) {
                return grammar;
              }
            }));
    DefaultEcoreElementFactory elements =
        new DefaultEcoreElementFactory() {
          @Override
          protected Object getTokenAsStringIfPossible(Object value) {
            return new AntlrTokenToStringConverter().getTokenAsStringIfPossible(value);
          }
        };
    elements.setConverterService(new TauValueConverters());
    parser.setElementFactory(elements);
    AntlrTokenDefProvider tokenNames = new AntlrTokenDefProvider();
    tokenNames.setAntlrTokenFileProvider(new TauAntlrTokenFileProvider());
    parser.setTokenDefProvider(tokenNames);
    parser.setLexerProvider(InternalTauLexer::new);

    parser.setSyntaxErrorProvider(new ParserErrors());
    parser.setUnorderedGroupHelper(IUnorderedGroupHelper.Null::new);
  }

  private static Grammar loadGrammar() {
    ResourceSetImpl set = new ResourceSetImpl();
    set.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    set.getPackageRegistry().put(SpecPackage.eNS_URI, SpecPackage.eINSTANCE);
    Resource resource =
        new BinaryGrammarResourceFactoryImpl()
            .createResource(URI.createURI("classpath:" + GRAMMAR));
    set.getResources().add(resource);
    try (InputStream in = SpecParser.class.getResourceAsStream(GRAMMAR)) {
      resource.load(in, null);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    EcoreUtil.resolveAll(resource);
    return (Grammar) resource.getContents().get(0);
  }

  /** Parses a text. Its names are not yet linked. */
  public IParseResult parse(String text) {
    return parser.parse(new StringReader(text));
  }
}
