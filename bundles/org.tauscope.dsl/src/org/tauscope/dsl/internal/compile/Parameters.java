package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.model.Named;
import org.tauscope.model.Parameter;
import org.tauscope.model.Symbol;
import org.tauscope.numerics.expression.Varies;

/** Compiles each parameter once, when it is first needed, and finds circular definitions. */
final class Parameters {
  private final Compilation compilation;
  private final Definitions definitions;
  private final Set<Parameter> swept;
  private final Map<Symbol, Optional<Term>> done = new HashMap<>();
  private final List<Symbol> underway = new ArrayList<>();
  private final Map<Symbol, Definitions.Layer> layers = new HashMap<>();

  Parameters(Compilation compilation, Definitions definitions, Set<Parameter> swept) {
    this.compilation = compilation;
    this.definitions = definitions;
    this.swept = swept;
  }

  Definitions definitions() {
    return definitions;
  }

  Term term(Parameter parameter) {
    Definitions.Layer present = layers.get(parameter);
    if (present != null
        && present.beneath() != null
        && underway.get(underway.size() - 1).equals(parameter)) {
      return layer(parameter, present.beneath());
    }
    return once(parameter, () -> define(parameter));
  }

  /** Returns what some work gives for a symbol. The work is done once, even if it is refused. */
  Term once(Symbol symbol, Supplier<Term> work) {
    Optional<Term> known = done.get(symbol);
    if (known != null) {
      return known.orElseThrow(CompileAbort::new);
    }
    int start = underway.indexOf(symbol);
    if (start >= 0) {
      throw circular(underway.subList(start, underway.size()));
    }
    underway.add(symbol);
    Term term = null;
    try {
      term = work.get();
      return term;
    } finally {
      underway.remove(underway.size() - 1);
      done.put(symbol, Optional.ofNullable(term));
    }
  }

  private Term define(Parameter parameter) {
    Definitions.Layer top = definitions.of(parameter);
    Term term = layer(parameter, top);
    if (!(term instanceof Term.Num number)) {
      return term;
    }
    int slot = number.slot();
    if (top.label() && top.expression() != null) {
      if (compilation.tape.varies(slot, Varies.SWEEP)) {
        throw compilation.refuse(
            IssueCode.MISMATCH,
            top.expression(),
            "a value of 'each' names a panel, so it cannot follow a swept parameter;"
                + " put a factor in 'each' and the product in 'with'");
      }
      slot = compilation.recorder.constant(compilation.tape.value(slot));
    }
    return new Term.Num(compilation.recorder.parameter(slot, swept.contains(parameter)));
  }

  private Term layer(Parameter parameter, Definitions.Layer layer) {
    if (layer.expression() == null) {
      return new Term.Num(compilation.recorder.constant(layer.number()));
    }
    Definitions.Layer above = layers.put(parameter, layer);
    try {
      return compilation.term(layer.expression());
    } finally {
      layers.compute(parameter, (key, old) -> above);
    }
  }

  private CompileAbort circular(List<Symbol> cycle) {
    // A replacement is the newest part of a cycle, and so its likely cause.
    Place place = Place.ofName(cycle.get(0));
    for (Symbol member : cycle) {
      Definitions.Layer layer = layers.get(member);
      if (layer != null && layer.beneath() != null && layer.expression() != null) {
        place = Place.of(layer.expression());
      }
    }
    List<String> names = cycle.stream().map(Named::getName).toList();
    return compilation.context.refuse(
        IssueCode.CYCLE,
        place,
        Words.quote(names.get(0))
            + " is defined through itself"
            + Words.route(names)
            + "; a parameter has one value only");
  }
}
