package org.tauscope.dsl.internal.compile;

import java.util.Arrays;
import java.util.List;
import org.tauscope.core.system.Matrix;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.language.BuiltinFunction;
import org.tauscope.model.Argument;
import org.tauscope.model.Expression;
import org.tauscope.model.Reference;
import org.tauscope.numerics.expression.Op;

/** Compiles one call of a built-in function. */
final class Functions {
  private final Compilation compilation;
  private final BuiltinFunction function;
  private final Reference call;
  private final List<Expression> arguments;

  Functions(Compilation compilation, BuiltinFunction function, Reference call) {
    this.compilation = compilation;
    this.function = function;
    this.call = call;
    List<Argument> given = call.getArguments();
    if (function == BuiltinFunction.IF
        && given.size() > 1
        && given.get(0).getKey() != null
        && given.get(1).getKey() == null) {
      Place condition = Place.of(given.get(0));
      compilation.context.report.error(
          IssueCode.SYNTAX,
          condition,
          "a comparison is written '=='",
          List.of(condition.text().replaceFirst("=", "==")));
      throw new CompileAbort();
    }
    arguments =
        CallArguments.required(
            compilation.context,
            call,
            function.parameters(),
            function.takesMore(),
            function.signature());
  }

  Term compile() {
    Expression first = arguments.get(0);
    return switch (function) {
      case TRANSPOSE -> new Arithmetic(compilation).transpose(compilation.term(first), first);
      case MATRIX ->
          complex().map(compilation.term(first), part -> compilation.asMatrix(part, first, role()));
      case IF ->
          new Conditions(compilation).choice(first, arguments.get(1), arguments.get(2), call);
      case TRANSFER -> compilation.states.blocks.compile(call, first, arguments.get(1));
      case HEAVISIDE -> new Term.Num(compilation.recorder.apply(Op.STEP, number(0)));
      case REAL -> ComplexMatrices.re(numeric());
      case IMAG -> complex().im(numeric());
      case CONJ -> conjugate(numeric());
      case ROTATION -> new Term.Mat(compilation.matrices.rotation(number(0)), 2, 2);
      case IDENTITY -> constant(Matrix.identity(size(0)));
      case ZEROS -> filled(0);
      case ONES -> filled(1);
      case DIAGONAL -> diagonal();
      default -> ofNumbers();
    };
  }

  private Term ofNumbers() {
    if (arguments.size() > 1) {
      return new Term.Num(ofReal(number(0)));
    }
    Term x = compilation.term(arguments.get(0));
    if (x instanceof Term.Transfer exponent && function == BuiltinFunction.EXP) {
      return new TransferAlgebra(compilation, call).exponential(exponent);
    }
    if (!x.isScalar()) {
      throw compilation.mismatch(arguments.get(0), role() + " must be a number", x);
    }
    if (x instanceof Term.Num real && function != BuiltinFunction.ARG) {
      return new Term.Num(ofReal(real.slot()));
    }
    ComplexNumbers numbers = new ComplexNumbers(compilation, call);
    Term result = numbers.call(function, numbers.of(x));
    return result != null ? result : new Term.Num(ofReal(number(0)));
  }

  private Term numeric() {
    Term term = compilation.term(arguments.get(0));
    if (!term.isNumeric()) {
      throw compilation.mismatch(arguments.get(0), role() + " must be a number or a matrix", term);
    }
    return term;
  }

  private Term conjugate(Term term) {
    return term.isComplex()
        ? ComplexMatrices.of(
            ComplexMatrices.re(term), new Arithmetic(compilation).negate(complex().im(term), call))
        : term;
  }

  private ComplexMatrices complex() {
    return new ComplexMatrices(compilation, call);
  }

  private int ofReal(int x) {
    if (function == BuiltinFunction.CEIL) {
      int floor = compilation.recorder.apply(Op.FLOOR, compilation.recorder.apply(Op.NEGATE, x));
      return compilation.recorder.apply(Op.NEGATE, floor);
    }
    if (function == BuiltinFunction.MOD) {
      int m = number(1);
      int turns = compilation.recorder.apply(Op.FLOOR, apply(Op.DIVIDE, x, m));
      return apply(Op.SUBTRACT, x, apply(Op.MULTIPLY, m, turns));
    }
    // Every other function of numbers is the operation of the same name.
    Op op = Op.valueOf(function.name());
    int result = arguments.size() == 1 ? apply(op, x, x) : x;
    for (int i = 1; i < arguments.size(); i++) {
      result = apply(op, result, number(i));
    }
    return result;
  }

  private Term diagonal() {
    Expression first = arguments.get(0);
    Term entries =
        arguments.size() == 1
            ? compilation.term(first)
            : new MatrixLiterals(compilation)
                .ofScalars(
                    1,
                    arguments.stream().map(entry -> compilation.scalar(entry, role())).toList(),
                    call);
    return complex().map(entries, part -> diagonal(compilation.asMatrix(part, first, role())));
  }

  private Term diagonal(Term.Mat vector) {
    if (!vector.isVector()) {
      throw compilation.mismatch(arguments.get(0), role() + " must be numbers or a vector", vector);
    }
    int count = compilation.recorder.constant(vector.rows() * vector.columns());
    int n = compilation.size(count, call, "the size of a matrix", 1);
    return compilation.sized(compilation.matrices.diagonal(vector.part()), n, n);
  }

  private Term filled(double value) {
    if (arguments.size() > 2) {
      throw compilation.refuse(
          IssueCode.MISPLACED, arguments.get(2), "a matrix has only rows and columns");
    }
    int rows = size(0);
    int columns = size(arguments.size() - 1);
    double[] entries = new double[rows * columns];
    Arrays.fill(entries, value);
    return constant(Matrix.of(rows, columns, entries));
  }

  private Term constant(Matrix matrix) {
    return compilation.sized(
        compilation.matrices.constant(matrix), matrix.rows(), matrix.columns());
  }

  private int size(int index) {
    return compilation.size(number(index), arguments.get(index), "the size of a matrix", 1);
  }

  private int number(int index) {
    return compilation.number(arguments.get(index), role());
  }

  private int apply(Op op, int a, int b) {
    return compilation.apply(op, a, b, call);
  }

  private String role() {
    return "the argument of " + function.word();
  }
}
