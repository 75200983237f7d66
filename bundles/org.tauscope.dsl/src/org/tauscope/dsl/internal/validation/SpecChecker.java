package org.tauscope.dsl.internal.validation;

import java.util.List;
import org.eclipse.xtext.parser.IParseResult;
import org.tauscope.dsl.internal.compile.Definitions;
import org.tauscope.dsl.internal.parser.ParserErrors;
import org.tauscope.dsl.internal.parser.SpecParser;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.SourceText;
import org.tauscope.dsl.internal.syntaxerror.SyntaxErrors;
import org.tauscope.dsl.language.Builtins;
import org.tauscope.dsl.language.SymbolTable;
import org.tauscope.model.Spec;
import org.tauscope.model.SpecFactory;

/**
 * Checks in three stages: syntax, then the rules, then compilation. A stage runs only if those
 * before it found no error, so that one slip gives one message. Thread-safe.
 */
public final class SpecChecker {
  private static final List<SpecRule> RULES =
      List.of(
          new KnownNames(),
          new UniqueNames(),
          new OneSystem(),
          new SystemForm(),
          new KnownSettings(),
          new LineNeedsDelay(),
          new KnownAnalysis(),
          new ClauseCounts(),
          new OneClausePerParameter(),
          new EachRowsFit(),
          new FreeColumnNames(),
          new SpacedSigns(),
          new DecimalCommas(),
          new MatlabBlockComment(),
          new SweepHasEffect());

  private final Builtins builtins;

  /** Creates a checker. */
  public SpecChecker(Builtins builtins) {
    this.builtins = builtins;
  }

  /** Parses, links and checks a text with overrides of the form {@code p=expression}. */
  public CheckedSpec check(SpecParser parser, String text, List<String> overrides) {
    Report report = new Report();
    RuleContext context = context(root(parser.parse(text), new SourceText(text, null), report));
    context.symbols().link(context.spec());
    boolean parsed = applyRules(context, report);
    Definitions definitions =
        parsed ? new Overrides(parser, context, report).read(overrides) : Definitions.DECLARED;
    return new CheckedSpec(context, parsed, definitions, overrides, report);
  }

  /** Checks what Xtext has parsed and links by itself. */
  public CheckedSpec check(IParseResult result) {
    Report report = new Report();
    SourceText source = new SourceText(result.getRootNode().getText(), null);
    RuleContext context = context(root(result, source, report));
    boolean parsed = applyRules(context, report);
    return new CheckedSpec(context, parsed, Definitions.DECLARED, List.of(), report);
  }

  /** Returns the tree of a text, after reporting its first syntax error if it has any. */
  static Spec root(IParseResult result, SourceText source, Report report) {
    ParserErrors.firstOffset(result).ifPresent(at -> report.add(SyntaxErrors.explain(source, at)));
    Spec spec =
        result.getRootASTElement() instanceof Spec read ? read : SpecFactory.eINSTANCE.createSpec();
    report.register(spec, source);
    return spec;
  }

  private RuleContext context(Spec spec) {
    return new RuleContext(spec, spec, new SymbolTable(spec, builtins), builtins);
  }

  /** Applies the rules if the syntax is right and the size within limits; returns whether so. */
  private static boolean applyRules(RuleContext context, Report report) {
    if (report.errors() == 0) {
      new FewStatements().check(context, report);
    }
    if (report.errors() > 0) {
      return false;
    }
    for (SpecRule rule : RULES) {
      rule.check(context, report);
    }
    return true;
  }
}
