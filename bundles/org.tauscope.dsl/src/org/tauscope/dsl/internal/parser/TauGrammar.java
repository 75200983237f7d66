package org.tauscope.dsl.internal.parser;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.tauscope.dsl.parser.antlr.TauAntlrTokenFileProvider;
import org.tauscope.dsl.services.TauGrammarAccess;
import org.tauscope.model.SpecPackage;

/** The grammar of Tau.xtext, loaded once. It is only read, so threads may share it. */
public final class TauGrammar {
  private static final String GRAMMAR = "/org/tauscope/dsl/Tau.xtextbin";

  /** Xtext's generated access to the rules. */
  public static final TauGrammarAccess RULES = access(loadGrammar());

  private static final AntlrTokenDefProvider TOKENS = new AntlrTokenDefProvider();

  static {
    TOKENS.setAntlrTokenFileProvider(new TauAntlrTokenFileProvider());
    // It reads its file at the first call, which must not be left to two threads at once.
    TOKENS.getTokenDefMap();
  }

  private TauGrammar() {}

  /** Returns the name of each of the lexer's token types; that of a terminal starts with RULE_. */
  public static Map<Integer, String> tokenTypes() {
    return TOKENS.getTokenDefMap();
  }

  /** Returns the keywords of a rule and of all rules that it calls, in the order of the grammar. */
  public static Set<String> keywords(AbstractRule rule) {
    Set<String> keywords = new LinkedHashSet<>();
    collect(rule.getAlternatives(), new HashSet<>(), keywords);
    return keywords;
  }

  /** Returns whether a keyword is a word, and not a sign. */
  public static boolean isWord(String keyword) {
    return keyword.charAt(0) < 128 && Character.isLetter(keyword.charAt(0));
  }

  private static void collect(EObject element, Set<AbstractRule> seen, Set<String> keywords) {
    if (element instanceof Keyword keyword) {
      keywords.add(keyword.getValue());
    } else if (element instanceof RuleCall call
        && !(call.getRule() instanceof TerminalRule)
        && seen.add(call.getRule())) {
      collect(call.getRule().getAlternatives(), seen, keywords);
    }
    for (EObject part : element.eContents()) {
      collect(part, seen, keywords);
    }
  }

  private static TauGrammarAccess access(Grammar grammar) {
    return new TauGrammarAccess(
        new GrammarProvider(grammar.getName(), null) {
          @Override
          public Grammar getGrammar(Object requestor) {
            return grammar;
          }
        });
  }

  private static Grammar loadGrammar() {
    ResourceSetImpl set = new ResourceSetImpl();
    set.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    set.getPackageRegistry().put(SpecPackage.eNS_URI, SpecPackage.eINSTANCE);
    Resource resource =
        new BinaryGrammarResourceFactoryImpl()
            .createResource(URI.createURI("classpath:" + GRAMMAR));
    set.getResources().add(resource);
    try (InputStream in = TauGrammar.class.getResourceAsStream(GRAMMAR)) {
      resource.load(in, null);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    EcoreUtil.resolveAll(resource);
    return (Grammar) resource.getContents().get(0);
  }
}
