package org.tauscope.dsl.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Span;
import org.tauscope.dsl.internal.compile.Definitions;
import org.tauscope.dsl.internal.linking.TauLinker;
import org.tauscope.dsl.internal.linking.TauScopeProvider;
import org.tauscope.dsl.internal.parser.ParserErrors;
import org.tauscope.dsl.internal.parser.SpecParser;
import org.tauscope.dsl.internal.parser.SpecResource;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.SourceText;
import org.tauscope.dsl.internal.syntaxerror.SyntaxErrors;
import org.tauscope.dsl.language.Builtins;
import org.tauscope.model.Spec;
import org.tauscope.model.SpecFactory;

/**
 * Checks a linked resource in three stages: syntax, then the rules, then compilation. A stage runs
 * only if those before it found no error, so that one mistake gives one message. Thread-safe.
 */
public final class TauResourceValidator implements IResourceValidator {
  private static final List<SpecRule> RULES =
      List.of(
          new KnownNames(),
          new UniqueNames(),
          new OneSystem(),
          new SystemForm(),
          new NamedTermsAreMeant(),
          new NoRecursion(),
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

  private final SpecParser parser = new SpecParser();
  private final Builtins builtins;
  private final TauScopeProvider scopes;
  private final TauLinker linker;

  /** Creates the validator. */
  public TauResourceValidator(Builtins builtins) {
    this.builtins = builtins;
    scopes = new TauScopeProvider(builtins);
    linker = new TauLinker(scopes);
  }

  /** Parses and links a text. */
  public XtextResource load(String text) {
    return new SpecResource(text, parser, linker);
  }

  /** Checks a resource with overrides of the form {@code p=expression}. */
  public CheckedSpec check(XtextResource resource, List<String> overrides) {
    Report report = new Report();
    Spec spec = root(resource, source(resource), report);
    RuleContext context = new RuleContext(spec, spec, scopes.symbols(spec), builtins);
    boolean parsed = applyRules(context, report);
    Definitions definitions =
        parsed
            ? new Overrides(parser, linker, context, report).read(overrides)
            : Definitions.DECLARED;
    return new CheckedSpec(context, parsed, definitions, overrides, report);
  }

  /** Returns the tree of a text, after reporting its first syntax error if it has any. */
  static Spec root(XtextResource resource, SourceText source, Report report) {
    IParseResult result = resource.getParseResult();
    ParserErrors.firstOffset(result).ifPresent(at -> report.add(SyntaxErrors.explain(source, at)));
    Spec spec =
        result.getRootASTElement() instanceof Spec read ? read : SpecFactory.eINSTANCE.createSpec();
    report.register(spec, source);
    return spec;
  }

  private static SourceText source(XtextResource resource) {
    return new SourceText(resource.getParseResult().getRootNode().getText(), null);
  }

  /** Applies the rules if the syntax is right and the size within limits; returns whether so. */
  private static boolean applyRules(RuleContext context, Report report) {
    if (report.errors() == 0) {
      new FewStatements().check(context, report);
      new TimeOnTheLeft().check(context, report);
    }
    if (report.errors() > 0) {
      return false;
    }
    for (SpecRule rule : RULES) {
      rule.check(context, report);
    }
    return true;
  }

  /**
   * Returns the diagnostics as Xtext's issues. An issue's code is the name of an {@link IssueCode},
   * and its data are the texts that would mend it in place of its range.
   */
  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancellation) {
    List<Issue> issues = new ArrayList<>();
    if (resource instanceof XtextResource text && text.getParseResult() != null) {
      SourceText source = source(text);
      for (Diagnostic found : check(text, List.of()).compile(Map.of()).diagnostics()) {
        issues.add(issue(found, source, resource));
      }
    }
    return issues;
  }

  private static Issue issue(Diagnostic diagnostic, SourceText source, Resource resource) {
    Span span = diagnostic.span();
    Issue.IssueImpl issue = new Issue.IssueImpl();
    issue.setSeverity(diagnostic.isError() ? Severity.ERROR : Severity.WARNING);
    issue.setType(CheckType.FAST);
    issue.setCode(diagnostic.code().name());
    issue.setSyntaxError(diagnostic.code() == IssueCode.SYNTAX);
    issue.setMessage(diagnostic.message());
    issue.setData(diagnostic.replacements().toArray(String[]::new));
    issue.setUriToProblem(resource.getURI());
    issue.setOffset(span.offset());
    issue.setLength(span.length());
    issue.setLineNumber(span.line());
    issue.setColumn(source.charColumn(span.offset()));
    issue.setLineNumberEnd(source.line(span.end()));
    issue.setColumnEnd(source.charColumn(span.end()));
    return issue;
  }
}
