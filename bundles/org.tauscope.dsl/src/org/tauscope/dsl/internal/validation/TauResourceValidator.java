package org.tauscope.dsl.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Span;
import org.tauscope.dsl.internal.report.SourceText;
import org.tauscope.dsl.language.Builtins;

/**
 * Gives Xtext the diagnostics that the command line prints, in place of the parser's and the
 * linker's own. An issue's code is the name of an {@link IssueCode}, and its data are the texts
 * that would mend it in place of its range.
 */
public final class TauResourceValidator implements IResourceValidator {
  private final SpecChecker checker;

  /** Creates the validator. */
  public TauResourceValidator(Builtins builtins) {
    checker = new SpecChecker(builtins);
  }

  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancellation) {
    List<Issue> issues = new ArrayList<>();
    if (resource instanceof XtextResource text && text.getParseResult() != null) {
      SourceText source = new SourceText(text.getParseResult().getRootNode().getText(), null);
      for (Diagnostic found :
          checker.check(text.getParseResult()).compile(Map.of()).diagnostics()) {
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
