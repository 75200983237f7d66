package org.tauscope.dsl.internal.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tauscope.core.Numbers;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.core.study.Settings;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.Value;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Limits;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.SymbolTable;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Builtin;
import org.tauscope.model.Equation;
import org.tauscope.model.Expression;
import org.tauscope.model.Input;
import org.tauscope.model.NamedTerm;
import org.tauscope.model.Parameter;
import org.tauscope.model.Primed;
import org.tauscope.model.RangeClause;
import org.tauscope.model.Reference;
import org.tauscope.model.Setting;
import org.tauscope.model.SweepClause;
import org.tauscope.model.Symbol;

/** Evaluates the ranges and settings of an analysis in one of its panels. */
final class ClauseValues {
  private final Compilation compilation;
  private final AnalysisEntry entry;

  ClauseValues(Compilation compilation, AnalysisEntry entry) {
    this.compilation = compilation;
    this.entry = entry;
  }

  Sweep range(RangeClause clause) {
    Parameter parameter = clause.getParameter();
    Term held = compilation.parameters.term(parameter);
    if (!(held instanceof Term.Num)) {
      throw compilation.context.refuse(
          IssueCode.MISMATCH,
          Place.ofName(clause),
          "only a %s has a range, but %s is %s; list its values with 'each'"
              .formatted(
                  held.isComplex() ? "real number" : "number",
                  Words.quote(parameter.getName()),
                  held.kind()));
    }
    double from = finite(clause.getFrom(), "the start of a range");
    double to = finite(clause.getTo(), "the end of a range");
    if (from == to) {
      throw compilation.refuse(
          IssueCode.INVALID_VALUE,
          clause.getTo(),
          "the range ends where it starts; for one value, write 'with %s = %s'"
              .formatted(parameter.getName(), Numbers.brief(from)));
    }
    int points = 0;
    if (clause instanceof SweepClause sweep) {
      points =
          sweep.getPoints() == null
              ? entry.defaultPoints()
              : whole(sweep.getPoints(), "the number of points", 2, Limits.GRID_POINTS);
    }
    return new Sweep(parameter.getName(), from, to, points);
  }

  Settings settings(List<Setting> written, StateLayout states) {
    Map<String, Value> values = new HashMap<>();
    for (AnalysisEntry.Setting known : entry.settings()) {
      Setting setting = Trees.setting(written, known.name());
      if (setting != null) {
        values.put(known.name(), value(known, setting.getValue(), states));
      }
    }
    return new Settings(values);
  }

  private Value value(AnalysisEntry.Setting known, Expression written, StateLayout states) {
    String role = Words.quote(known.name());
    return switch (known.type()) {
      case STATE, HISTORY ->
          new StateValues(compilation, states, written, role)
              .compile(known.type() == AnalysisEntry.Type.HISTORY);
      case MEASURE -> new Value.Name(choice(known.type().choices(), written, role));
      case INPUT, OUTPUT, CUT -> new Value.Name(signal(known.type(), written, role, states));
      case COUNT -> new Value.Scalar(whole(written, role, 1, (int) known.maximum()));
      case NUMBER, POSITIVE -> new Value.Scalar(bounded(known, written, role));
    };
  }

  private String choice(List<String> words, Expression written, String role) {
    if (written instanceof Reference word
        && !word.isCall()
        && words.contains(word.getTarget().getName())) {
      return word.getTarget().getName();
    }
    throw compilation.refuse(
        IssueCode.MISMATCH, written, role + " must be " + Words.list(words, "or"));
  }

  private String signal(
      AnalysisEntry.Type type, Expression written, String role, StateLayout states) {
    Expression base =
        written instanceof Primed primed && primed.getTime() == null
            ? primed.getOperand()
            : written;
    String primes =
        written instanceof Primed primed ? "'".repeat(Trees.order(primed.getPrimes())) : "";
    if (base instanceof Reference name && !name.isCall()) {
      Symbol symbol = name.getTarget();
      String text = symbol.getName() + primes;
      boolean isLine =
          type == AnalysisEntry.Type.CUT && symbol instanceof Builtin && symbol.eResource() == null;
      boolean real =
          symbol instanceof Equation
              ? states.names().contains(text)
              : primes.isEmpty()
                  && !(symbol instanceof NamedTerm term && !compilation.states.terms.isReal(term));
      if (isLine || (real && SymbolTable.suits(type, symbol.getClass()))) {
        return text;
      }
    }
    throw compilation.refuse(
        IssueCode.MISMATCH,
        written,
        role
            + " must be the bare name of "
            + switch (type) {
              case INPUT ->
                  "an input, which the system declares as in '"
                      + Syntax.form(Input.class).examples().get(0)
                      + "'";
              case OUTPUT ->
                  "a real state or named term; give any other expression a name in the system";
              default -> "a named term or a line";
            });
  }

  private double bounded(AnalysisEntry.Setting known, Expression written, String role) {
    double value = finite(written, role);
    if (known.type() == AnalysisEntry.Type.POSITIVE && value <= 0) {
      throw compilation.refuse(
          IssueCode.INVALID_VALUE,
          written,
          role + " must be positive, not " + Numbers.brief(value));
    }
    if (value > known.maximum()) {
      throw compilation.refuse(
          IssueCode.LIMIT,
          written,
          role + " is above the limit of " + Numbers.brief(known.maximum()));
    }
    return value;
  }

  private int whole(Expression written, String role, int least, int most) {
    return compilation.whole(number(written, role), written, role, least, most);
  }

  private int number(Expression written, String role) {
    return compilation.steady(compilation.number(written, role), written, role);
  }

  private double finite(Expression written, String role) {
    double value = compilation.tape.value(number(written, role));
    if (!Double.isFinite(value)) {
      throw compilation.refuse(
          IssueCode.INVALID_VALUE, written, role + " must be finite, not " + Numbers.brief(value));
    }
    return value;
  }
}
