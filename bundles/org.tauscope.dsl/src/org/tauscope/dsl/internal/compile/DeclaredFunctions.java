package org.tauscope.dsl.internal.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tauscope.model.Expression;
import org.tauscope.model.FunctionDefinition;
import org.tauscope.model.Reference;
import org.tauscope.model.Variable;

/** Compiles a call of one of the spec's own functions, by writing its body out in that place. */
final class DeclaredFunctions {
  private static final int CALL_COST = 20;

  private final Compilation compilation;
  private Map<Variable, Term> arguments = Map.of();

  DeclaredFunctions(Compilation compilation) {
    this.compilation = compilation;
  }

  /** Compiles a call. The rules have made sure that no function calls itself. */
  Term call(FunctionDefinition function, Reference call) {
    CompilerContext context = compilation.context;
    List<Expression> given = CallArguments.of(context, function, call);
    Map<Variable, Term> bound = new HashMap<>();
    for (int k = 0; k < given.size(); k++) {
      bound.put(function.getVariables().get(k), compilation.term(given.get(k)));
    }
    context.charge(CALL_COST);
    Map<Variable, Term> outer = arguments;
    arguments = bound;
    try {
      return context.expanding(call, () -> compilation.term(function.getBody()));
    } finally {
      arguments = outer;
    }
  }

  /** Returns what was passed for a variable of the function that is being written out. */
  Term argument(Variable variable) {
    return Objects.requireNonNull(arguments.get(variable));
  }
}
