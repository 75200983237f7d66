package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Limits;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.Builtins;
import org.tauscope.dsl.language.SymbolTable;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.EachClause;
import org.tauscope.model.Expression;
import org.tauscope.model.MatrixLiteral;
import org.tauscope.model.NamedTerm;
import org.tauscope.model.Parameter;
import org.tauscope.model.RangeClause;
import org.tauscope.model.Reference;
import org.tauscope.model.Row;
import org.tauscope.model.Setting;
import org.tauscope.model.SweepClause;
import org.tauscope.model.VaryClause;
import org.tauscope.model.WithClause;

/** Compiles an analysis block: the whole model anew for each of its panels. */
final class AnalysisCompiler {
  private final CompilerContext context;
  private final AnalysisBlock analysis;
  private final Definitions outer;
  private final Map<String, Double> home;
  private final List<EachClause> eaches;
  private final Set<Parameter> swept = new HashSet<>();

  AnalysisCompiler(
      CompilerContext context,
      AnalysisBlock analysis,
      Definitions outer,
      Map<String, Double> home) {
    this.context = context;
    this.analysis = analysis;
    this.outer = outer;
    this.home = home;
    eaches = clauses(EachClause.class);
    clauses(RangeClause.class).forEach(range -> swept.add(range.getParameter()));
  }

  /** An analysis that can be given a state works on the true system, not on its linearisation. */
  static boolean linearises(Builtins builtins, AnalysisBlock analysis) {
    return builtins.contributions().analysis(analysis.getKind()).orElseThrow().settings().stream()
        .noneMatch(setting -> setting.type().holdsState());
  }

  AnalysisRequest compile() {
    int count = 1;
    for (EachClause each : eaches) {
      count *= each.getRows().size();
      if (count > Limits.PANELS) {
        throw context.refuse(
            IssueCode.LIMIT,
            Place.ofHead(each),
            "this makes %s panels; the limit is %s, so sweep a parameter instead"
                .formatted(Words.count(count), Limits.PANELS));
      }
    }
    List<Panel> panels = new ArrayList<>();
    double points = 0;
    for (int index = 0; index < count; index++) {
      Panel panel = panel(index, count);
      panels.add(panel);
      points += panel.sweeps().stream().mapToDouble(Sweep::points).reduce(1, (a, b) -> a * b);
    }
    if (points > Limits.GRID_POINTS) {
      throw context.refuse(
          IssueCode.LIMIT,
          Place.ofName(analysis),
          "this analysis has %s points in all; the limit is %s, so use fewer"
              .formatted(Words.count((long) points), Words.count(Limits.GRID_POINTS)));
    }
    return new AnalysisRequest(analysis.getKind(), analysis.getName(), solver(), panels);
  }

  private Panel panel(int index, int count) {
    // Each change copies those before it.
    long changed = Trees.parameterMentions(analysis).size();
    context.charge(changed * changed / 10);
    Definitions definitions = outer;
    List<String> changes = new ArrayList<>();
    for (WithClause with : clauses(WithClause.class)) {
      definitions = definitions.with(with.getParameter(), with.getValue());
      changes.add(change(with.getParameter(), with.getValue()));
    }
    Map<Parameter, Expression> labelled = new LinkedHashMap<>();
    int stride = count;
    for (EachClause each : eaches) {
      stride /= each.getRows().size();
      Row row = each.getRows().get(index / stride % each.getRows().size());
      for (int k = 0; k < row.getEntries().size(); k++) {
        Parameter parameter = each.getParameters().get(k).getParameter();
        Expression value = row.getEntries().get(k);
        requireNoList(each, parameter, value);
        definitions = definitions.withLabel(parameter, value);
        labelled.put(parameter, value);
        changes.add(change(parameter, value));
      }
    }
    Compilation compilation = new Compilation(context, definitions, swept);
    for (Setting setting : clauses(Setting.class)) {
      if (context.builtins.typeOf(setting) == AnalysisEntry.Type.CUT
          && setting.getValue() instanceof Reference name
          && name.getTarget() instanceof NamedTerm term) {
        compilation.cuts.add(term);
      }
    }
    ModelCompiler compiler = new ModelCompiler(compilation);
    Model model = compiler.compile(home);
    AnalysisEntry entry =
        context.builtins.contributions().analysis(analysis.getKind()).orElseThrow();
    ClauseValues values = new ClauseValues(compilation, entry);
    Panel panel =
        new Panel(
            labels(model, labelled.keySet()),
            model,
            clauses(SweepClause.class).stream().map(values::range).toList(),
            clauses(VaryClause.class).stream().map(values::range).toList(),
            values.settings(clauses(Setting.class), compiler.layout()));
    if (!changes.isEmpty() && context.checksValues) {
      reportFault(compilation, model, changes);
    }
    return panel;
  }

  private static List<Binding> labels(Model model, Set<Parameter> labelled) {
    Map<String, Binding> all = new HashMap<>();
    if (!labelled.isEmpty()) {
      model.parameters().forEach(binding -> all.put(binding.name(), binding));
    }
    return labelled.stream()
        .map(label -> Objects.requireNonNull(all.get(label.getName())))
        .toList();
  }

  /** Inside a sweep, a value without a system is a result: its points are invalid. */
  private void reportFault(Compilation compilation, Model model, List<String> changes) {
    Compilation.Fault fault = compilation.fault();
    if (fault == null && swept.isEmpty() && linearises(context.builtins, analysis)) {
      fault = StudyCompiler.linearisationFault(context, model);
    }
    if (fault == null) {
      return;
    }
    String message =
        "%s (in %s, with %s)"
            .formatted(
                fault.message(), Words.quote(analysis.getName()), Words.list(changes, "and"));
    if (swept.isEmpty()) {
      throw context.refuse(IssueCode.INVALID_VALUE, fault.place(), message);
    }
    context.report.warning(IssueCode.INVALID_VALUE, fault.place(), message, List.of());
  }

  private static String change(Parameter parameter, Expression value) {
    String quoted = Words.quote(Place.of(value).text());
    return parameter.getName() + " = " + quoted.substring(1, quoted.length() - 1);
  }

  private void requireNoList(EachClause each, Parameter parameter, Expression value) {
    if (each.getRows().size() == 1
        && value instanceof MatrixLiteral
        && home.containsKey(parameter.getName())) {
      String text = Place.of(value).text();
      context.report.error(
          IssueCode.MISMATCH,
          Place.of(value),
          "the values of 'each' stand without brackets, parted by commas",
          List.of(text.substring(1, text.length() - 1)));
      throw new CompileAbort();
    }
  }

  private @Nullable String solver() {
    Setting setting = Trees.setting(analysis.getClauses(), SymbolTable.SOLVER);
    if (setting == null) {
      return null;
    }
    if (setting.getValue() instanceof Reference name && !name.isCall()) {
      return name.getTarget().getName();
    }
    throw context.refuse(
        IssueCode.MISMATCH,
        Place.of(setting.getValue()),
        "a solver is given by its bare name; 'tauscope plugins' lists them");
  }

  private <T> List<T> clauses(Class<T> type) {
    return Trees.only(type, analysis.getClauses());
  }
}
