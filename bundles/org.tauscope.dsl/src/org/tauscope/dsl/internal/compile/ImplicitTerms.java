package org.tauscope.dsl.internal.compile;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Equation;
import org.tauscope.model.NamedTerm;
import org.tauscope.model.Primed;
import org.tauscope.model.Reference;
import org.tauscope.model.Symbol;
import org.tauscope.model.SystemBlock;
import org.tauscope.numerics.linear.StrongComponents;

/** Finds the named terms that cannot simply be written out where they are used. */
final class ImplicitTerms {
  private ImplicitTerms() {}

  /**
   * Returns those that hold a block, and those that come back to themselves through other terms or
   * through the highest derivatives of states.
   */
  static Set<NamedTerm> of(SystemBlock system) {
    Set<NamedTerm> implicit = new HashSet<>();
    if (Trees.only(NamedTerm.class, system.getStatements()).isEmpty()) {
      return implicit;
    }
    List<Symbol> symbols = Trees.only(Symbol.class, system.getStatements());
    Map<Symbol, Integer> indices = new HashMap<>();
    symbols.forEach(symbol -> indices.put(symbol, indices.size()));
    List<List<Integer>> uses =
        symbols.stream()
            .map(
                symbol ->
                    uses(symbol).map(used -> Objects.requireNonNull(indices.get(used))).toList())
            .toList();
    for (List<Integer> group :
        StrongComponents.inOrder(
            symbols.size(),
            edges ->
                IntStream.range(0, uses.size())
                    .forEach(k -> uses.get(k).forEach(used -> edges.accept(k, used))))) {
      for (int k : group) {
        if (symbols.get(k) instanceof NamedTerm term
            && (group.size() > 1 || uses.get(k).contains(k) || Trees.holdsTransfer(term))) {
          implicit.add(term);
        }
      }
    }
    return implicit;
  }

  private static Stream<Symbol> uses(Symbol symbol) {
    return Trees.only(Reference.class, Trees.all(symbol)).stream()
        .filter(
            use ->
                use.getTarget() instanceof NamedTerm
                    || (use.getTarget() instanceof Equation state
                        && use.eContainer() instanceof Primed primed
                        && Trees.order(primed.getPrimes()) == States.order(state)))
        .map(Reference::getTarget);
  }
}
