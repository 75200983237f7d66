package org.tauscope.dsl.internal.compile;

import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.Builtins;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.Builtin;
import org.tauscope.model.BuiltinKind;
import org.tauscope.model.Declaration;
import org.tauscope.model.Equation;
import org.tauscope.model.Expression;
import org.tauscope.model.FunctionDefinition;
import org.tauscope.model.Input;
import org.tauscope.model.LineBlock;
import org.tauscope.model.NamedTerm;
import org.tauscope.model.Parameter;
import org.tauscope.model.Reference;
import org.tauscope.model.Setting;
import org.tauscope.model.Symbol;
import org.tauscope.model.SystemBlock;
import org.tauscope.model.Variable;
import org.tauscope.numerics.expression.Recorder;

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
    if (target instanceof Input input) {
      return compilation.states.read(input, reference);
    }
    if (target instanceof NamedTerm term) {
      return compilation.states.terms.read(term, reference);
    }
    if (target instanceof FunctionDefinition function) {
      return compilation.functions.call(function, reference);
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
    if (target.equals(compilation.context.builtins.laplace())) {
      return new TransferAlgebra(compilation, reference).variable();
    }
    if (target instanceof Variable variable) {
      return variable.eContainer() instanceof FunctionDefinition
          ? compilation.functions.argument(variable)
          : new Term.Num(compilation.kernels.argument(variable));
    }
    if (target.equals(compilation.context.builtins.period())) {
      return new Term.Num(compilation.orbitPeriod());
    }
    if (target instanceof Builtin builtin && builtin.getKind() == BuiltinKind.CONSTANT) {
      Recorder recorder = compilation.recorder;
      return Builtins.isImaginaryUnit(builtin)
          ? new Term.Complex(recorder.constant(0), recorder.constant(1))
          : new Term.Num(recorder.constant(Builtins.constant(builtin)));
    }
    if (isTime(reference)) {
      requireTime(reference);
      return new Term.Num(compilation.states.now());
    }
    return new Term.Kernel(target);
  }

  static boolean isTime(Expression expression) {
    return expression instanceof Reference reference
        && reference.getTarget() instanceof Builtin builtin
        && builtin.getKind() == BuiltinKind.TIME;
  }

  /** Within these blocks, each statement checks for itself whether it may depend on t. */
  private void requireTime(Reference reference) {
    Declaration declaration = Trees.around(Declaration.class, reference);
    if (declaration instanceof SystemBlock
        || (declaration instanceof AnalysisBlock
            && Trees.around(Setting.class, reference) != null)) {
      return;
    }
    String advice =
        declaration instanceof FunctionDefinition
            ? "pass t to this function as an argument"
            : declaration instanceof LineBlock
                ? "write a modulated delay as sine(mean, amplitude, frequency), and any other force into the equations"
                : "a value that changes is a named term of the system, or a function";
    throw compilation.refuse(
        IssueCode.MISPLACED,
        reference,
        "only the system and a history may depend on the time t; " + advice);
  }
}
