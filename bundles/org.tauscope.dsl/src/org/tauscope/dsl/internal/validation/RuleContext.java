package org.tauscope.dsl.internal.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.dsl.language.Builtins;
import org.tauscope.dsl.language.SymbolTable;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.Spec;

/** What the rules look at: a spec, or an override of one of its parameters. */
final class RuleContext {
  private final Spec spec;
  private final List<EObject> elements;
  private final SymbolTable symbols;
  private final Builtins builtins;

  RuleContext(Spec spec, EObject root, SymbolTable symbols, Builtins builtins) {
    this.spec = spec;
    this.elements = Trees.all(root);
    this.symbols = symbols;
    this.builtins = builtins;
  }

  Spec spec() {
    return spec;
  }

  /** Returns the elements of a type, at any depth. */
  <T> List<T> all(Class<T> type) {
    return Trees.only(type, elements);
  }

  SymbolTable symbols() {
    return symbols;
  }

  Builtins builtins() {
    return builtins;
  }

  /** Returns what a plug-in says about an analysis's kind, or null if none knows it. */
  @Nullable AnalysisEntry entry(AnalysisBlock analysis) {
    return builtins.contributions().analysis(analysis.getKind()).orElse(null);
  }
}
