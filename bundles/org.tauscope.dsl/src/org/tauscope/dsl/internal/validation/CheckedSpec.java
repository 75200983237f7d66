package org.tauscope.dsl.internal.validation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.study.Study;
import org.tauscope.core.study.Value;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.internal.compile.Definitions;
import org.tauscope.dsl.internal.compile.LoneValue;
import org.tauscope.dsl.internal.compile.StudyCompiler;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.model.Parameter;
import org.tauscope.model.Spec;

/** A spec that has been through the rules, and can be compiled at any parameter values. */
public final class CheckedSpec {
  private final RuleContext context;
  private final Definitions definitions;
  private final List<String> overrides;
  private final Report report;
  private final SourceLocations outline;

  /**
   * What compiling gave.
   *
   * @param study null if there is an error
   */
  public record Outcome(List<Diagnostic> diagnostics, @Nullable Study study) {}

  CheckedSpec(
      RuleContext context,
      boolean parsed,
      Definitions definitions,
      List<String> overrides,
      Report report) {
    this.context = context;
    this.definitions = definitions;
    this.overrides = List.copyOf(overrides);
    this.report = report;
    outline =
        parsed
            ? SourceLocations.of(context.spec(), report)
            : new SourceLocations(Map.of(), Map.of(), Map.of());
  }

  /** Returns the tree, which has gaps if the syntax is wrong. */
  public Spec spec() {
    return context.spec();
  }

  /** Returns where things are written; nothing if the syntax is wrong. */
  public SourceLocations outline() {
    return outline;
  }

  /** Compiles with some parameters set to numbers. One thread at a time, as EMF caches lazily. */
  public synchronized Outcome compile(Map<String, Double> values) {
    Report all = new Report(report);
    Study study =
        all.errors() > 0
            ? null
            : new StudyCompiler(spec(), context.builtins(), definitions, overrides)
                .compile(values, all);
    return new Outcome(all.diagnostics(), all.errors() > 0 ? null : study);
  }

  /** Returns a parameter's value, whatever is wrong elsewhere. */
  public synchronized Optional<Value> value(String name) {
    Parameter parameter = context.symbols().parameter(name);
    return parameter == null
        ? Optional.empty()
        : LoneValue.of(spec(), context.builtins(), definitions, parameter, report.blank());
  }
}
