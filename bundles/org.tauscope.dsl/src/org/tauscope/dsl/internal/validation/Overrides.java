package org.tauscope.dsl.internal.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Spelling;
import org.tauscope.dsl.internal.compile.Definitions;
import org.tauscope.dsl.internal.linking.TauLinker;
import org.tauscope.dsl.internal.parser.SpecParser;
import org.tauscope.dsl.internal.parser.SpecResource;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.SourceText;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.model.Named;
import org.tauscope.model.Parameter;
import org.tauscope.model.Spec;

/** Reads definitions of the form {@code p=expression} that replace those of a spec. */
final class Overrides {
  private final SpecParser parser;
  private final TauLinker linker;
  private final RuleContext context;
  private final Report report;

  Overrides(SpecParser parser, TauLinker linker, RuleContext context, Report report) {
    this.parser = parser;
    this.linker = linker;
    this.context = context;
    this.report = report;
  }

  Definitions read(List<String> overrides) {
    Definitions definitions = Definitions.DECLARED;
    for (String override : overrides) {
      Parameter written = parse(override);
      if (written == null) {
        continue;
      }
      Parameter declared = context.symbols().parameter(written.getName());
      if (declared == null) {
        List<String> names = context.all(Parameter.class).stream().map(Named::getName).toList();
        String advice = Words.advice(Spelling.suggest(written.getName(), names), "it has", names);
        report.error(
            IssueCode.UNKNOWN_NAME,
            Place.ofName(written),
            "the spec has no parameter " + Words.quote(written.getName()) + advice);
        continue;
      }
      linker.linkInto(context.spec(), written);
      RuleContext value =
          new RuleContext(context.spec(), written, context.symbols(), context.builtins());
      new KnownNames().check(value, report);
      new SpacedSigns().check(value, report);
      definitions = definitions.with(declared, written.getValue());
    }
    return definitions;
  }

  private @Nullable Parameter parse(String override) {
    SourceText source = new SourceText(Syntax.keyword(Parameter.class) + " " + override, override);
    if (override.indexOf('=') > 0) {
      int errors = report.errors();
      Spec parsed =
          TauResourceValidator.root(
              new SpecResource(source.text(), parser, linker), source, report);
      if (report.errors() > errors) {
        return null;
      }
      if (parsed.getDeclarations().size() == 1) {
        return (Parameter) parsed.getDeclarations().get(0);
      }
    }
    String message = "give one parameter and its value, as in --set K=0.5";
    report.add(source.diagnostic(true, IssueCode.SYNTAX, message, source.span(0, 0), List.of()));
    return null;
  }
}
