package org.tauscope.dsl.internal.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tauscope.core.program.Program;
import org.tauscope.core.study.Value;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.language.Builtins;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Chain;
import org.tauscope.model.Parameter;
import org.tauscope.model.Primed;
import org.tauscope.model.Reference;
import org.tauscope.model.Spec;
import org.tauscope.model.Symbol;
import org.tauscope.model.SystemStatement;

/** Evaluates one parameter of a spec that may have errors elsewhere, even in its syntax. */
public final class LoneValue {
  private LoneValue() {}

  /** Returns the value, unless it or something that it needs is wrong. */
  public static Optional<Value> of(
      Spec spec, Builtins builtins, Definitions definitions, Parameter parameter, Report scratch) {
    if (!isWhole(parameter, definitions)) {
      return Optional.empty();
    }
    CompilerContext context = new CompilerContext(spec, builtins, scratch, false);
    return Optional.ofNullable(
        context.attempt(
            parameter,
            () -> {
              Compilation compilation = new Compilation(context, definitions, Set.of());
              Program.Entry entry = new ModelCompiler(compilation).entry(parameter, Map.of());
              if (entry instanceof Program.MatrixEntry matrix) {
                return new Value.Array(compilation.preview(matrix.matrix()));
              }
              return entry instanceof Program.NumberEntry number
                  ? new Value.Scalar(number.home())
                  : new Value.Name(((Program.TextEntry) entry).text());
            }));
  }

  private static boolean isWhole(Parameter parameter, Definitions definitions) {
    Set<EObject> seen = new HashSet<>(Set.of(parameter));
    Deque<EObject> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      EObject next = waiting.pop();
      List<EObject> needed = new ArrayList<>(next.eContents());
      if (next instanceof Reference) {
        Symbol target = Trees.target(next);
        if (target == null || target instanceof SystemStatement) {
          return false;
        }
        needed.add(target);
      } else if (next instanceof Parameter other && definitions.of(other).expression() != null) {
        needed.add(definitions.of(other).expression());
      }
      if (lacksPart(next)) {
        return false;
      }
      needed.stream().filter(seen::add).forEach(waiting::push);
    }
    return true;
  }

  /** After a syntax error, the parser leaves out what it did not find. */
  private static boolean lacksPart(EObject element) {
    if (element instanceof Chain chain) {
      return chain.getOperands().size() != chain.getOperators().size() + 1;
    }
    if (element instanceof Primed primed) {
      return primed.getOperand() == null;
    }
    return !(element instanceof Reference)
        && !element.eClass().getEAllContainments().stream().allMatch(element::eIsSet);
  }
}
