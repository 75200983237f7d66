package org.tauscope.dsl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tauscope.core.study.Study;
import org.tauscope.core.study.Value;
import org.tauscope.dsl.internal.validation.CheckedSpec;
import org.tauscope.model.Spec;

/** What reading a spec gave. Thread-safe, except for the tree of {@link #spec()}. */
public final class Reading {
  private final CheckedSpec spec;
  private final Map<String, Double> values;
  private final CheckedSpec.Outcome outcome;

  Reading(CheckedSpec spec, Map<String, Double> values) {
    this.spec = spec;
    this.values = values;
    outcome = spec.compile(values);
  }

  /** Returns the errors and warnings, in the order of the text. */
  public List<Diagnostic> diagnostics() {
    return outcome.diagnostics();
  }

  /** Returns the compiled spec, unless there is an error. */
  public Optional<Study> study() {
    return Optional.ofNullable(outcome.study());
  }

  /** Returns the linked tree with its node model, for editors. It has gaps after a syntax error. */
  public Spec spec() {
    return spec.spec();
  }

  /** Returns a parameter's value as the text and the overrides give it, even beside errors. */
  public Optional<Value> value(String parameter) {
    return spec.value(parameter);
  }

  /** Returns the place of each analysis block by its name, in the order of the text. */
  public Map<String, Span> analyses() {
    return spec.outline().analyses();
  }

  /** Returns how each parameter is written, in the order of the text. */
  public Map<String, ParameterSource> parameters() {
    return spec.outline().parameters();
  }

  /** Returns the parameters that an analysis sweeps, varies, or sets by with or each. */
  public Set<String> fixedBy(String analysis) {
    return spec.outline().taken().getOrDefault(analysis, Set.of());
  }

  /**
   * Returns the same spec with some parameters set to numbers, without parsing it again. All that
   * is defined through them follows, and the clauses of an analysis still come first. The
   * equilibrium is followed from the values of the text. Unknown names are ignored. Values for
   * which there is no system are no error here: the models throw {@code InvalidSystemException}.
   */
  public Reading withValues(Map<String, Double> numbers) {
    Map<String, Double> all = new HashMap<>(values);
    all.putAll(numbers);
    return new Reading(spec, all);
  }
}
