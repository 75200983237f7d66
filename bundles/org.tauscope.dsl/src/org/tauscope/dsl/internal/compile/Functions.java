package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tauscope.core.system.Matrix;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.BuiltinFunction;
import org.tauscope.model.Expression;
import org.tauscope.model.Reference;
import org.tauscope.numerics.expression.Op;

/** Compiles one call of a built-in function. */
final class Functions {
  private final Compilation compilation;
  private final BuiltinFunction function;
  private final Reference call;
  private final List<Expression> arguments = new ArrayList<>();

  Functions(Compilation compilation, BuiltinFunction function, Reference call) {
    this.compilation = compilation;
    this.function = function;
    this.call = call;
    List<String> names = function.parameters();
    String form = function.signature();
    if (!call.isCall()) {
      throw compilation.refuse(
          IssueCode.MISSING,
          call,
          Words.quote(call.getTarget().getName()) + " is a function; call it as " + form);
    }
    CompilerContext context = compilation.context;
    for (Expression given :
        CallArguments.match(context, call.getArguments(), names, function.takesMore(), form)) {
      if (given == null) {
        throw CallArguments.missing(context, call, names.get(arguments.size()), form);
      }
      arguments.add(given);
    }
  }

  Term compile() {
    Expression first = arguments.get(0);
    return switch (function) {
      case TRANSPOSE -> new Arithmetic(compilation).transpose(compilation.term(first), first);
      case MATRIX -> compilation.matrix(first, role());
      case ROTATION -> new Term.Mat(compilation.matrices.rotation(number(0)), 2, 2);
      case IDENTITY -> constant(Matrix.identity(size(0)));
      case ZEROS -> filled(0);
      case ONES -> filled(1);
      case DIAGONAL -> diagonal();
      default -> new Term.Num(scalar());
    };
  }

  private int scalar() {
    int x = number(0);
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
    Term.Mat vector;
    if (arguments.size() == 1) {
      vector = compilation.matrix(arguments.get(0), role());
      if (!vector.isVector()) {
        throw compilation.mismatch(
            arguments.get(0), role() + " must be numbers or a vector", vector);
      }
    } else {
      int[] slots = IntStream.range(0, arguments.size()).map(this::number).toArray();
      vector = new Term.Mat(compilation.matrices.of(1, slots.length, slots), 1, slots.length);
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
