package org.tauscope.dsl.internal.compile;

import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.Builtins;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Builtin;
import org.tauscope.model.BuiltinKind;
import org.tauscope.model.Equation;
import org.tauscope.model.Equilibrium;
import org.tauscope.model.Expression;
import org.tauscope.model.Parameter;
import org.tauscope.model.Reference;
import org.tauscope.model.Setting;
import org.tauscope.model.Symbol;
import org.tauscope.model.SystemBlock;
import org.tauscope.model.SystemStatement;
import org.tauscope.model.Variable;

/** Compiles a name or a call, by what the name stands for. */
final class References {
  private final Compilation compilation;

  References(Compilation compilation) {
    this.compilation = compilation;
  }

  Term compile(Reference reference) {
    Symbol target = reference.getTarget();
    if (target instanceof Equation state) {
      return compilation.states.read(state, reference);
    }
    if (target instanceof Builtin builtin && builtin.getKind() == BuiltinKind.FUNCTION) {
      return new Functions(compilation, compilation.context.builtins.function(builtin), reference)
          .compile();
    }
    Term held = value(target, reference);
    if (!reference.isCall()) {
      return held;
    }
    if (held instanceof Term.Kernel kernel) {
      return compilation.kernels.call(kernel.symbol(), reference.getArguments(), reference);
    }
    String name = target.getName();
    throw compilation.context.refuse(
        IssueCode.MISMATCH,
        Place.ofName(reference),
        "%s is %s and takes no arguments; for a product, write %s * (...)"
            .formatted(Words.quote(name), held.kind(), name));
  }

  private Term value(Symbol target, Reference reference) {
    if (target instanceof Parameter parameter) {
      return compilation.parameters.term(parameter);
    }
    if (target instanceof Variable variable) {
      return new Term.Num(compilation.kernels.argument(variable));
    }
    if (target instanceof Builtin builtin && builtin.getKind() == BuiltinKind.CONSTANT) {
      return new Term.Num(compilation.recorder.constant(Builtins.constant(builtin)));
    }
    if (isTime(reference)) {
      requireTime(reference);
      return new Term.Num(compilation.time);
    }
    return new Term.Kernel(target);
  }

  static boolean isTime(Expression expression) {
    return expression instanceof Reference reference
        && reference.getTarget() instanceof Builtin builtin
        && builtin.getKind() == BuiltinKind.TIME;
  }

  private void requireTime(Reference reference) {
    SystemStatement statement = Trees.around(SystemStatement.class, reference);
    boolean coefficient =
        statement != null
            && statement.eContainer() instanceof SystemBlock
            && !(statement instanceof Equilibrium)
            && !(statement instanceof Setting setting && setting.getKey().equals("period"));
    if (!coefficient) {
      throw compilation.refuse(
          IssueCode.MISPLACED,
          reference,
          "only the system's coefficients may depend on the time t;"
              + " write a modulated delay as sine(mean, amplitude, frequency)");
    }
  }
}
