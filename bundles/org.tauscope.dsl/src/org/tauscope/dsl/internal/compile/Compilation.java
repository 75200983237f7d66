package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.program.DelayParts;
import org.tauscope.core.program.Frame;
import org.tauscope.core.program.MatrixParts;
import org.tauscope.core.program.Part;
import org.tauscope.core.program.Parts;
import org.tauscope.core.system.Matrix;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Limits;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Expression;
import org.tauscope.model.FunctionDefinition;
import org.tauscope.model.Group;
import org.tauscope.model.ImaginaryLiteral;
import org.tauscope.model.MatrixLiteral;
import org.tauscope.model.NamedTerm;
import org.tauscope.model.NumberLiteral;
import org.tauscope.model.Parameter;
import org.tauscope.model.Reference;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Recorder;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.expression.Varies;

/** Compiles the expressions of a spec once, under one set of definitions. */
final class Compilation {
  private static final int ANYTHING = Varies.STATE | Varies.TIME | Varies.ARGUMENT | Varies.SWEEP;

  /** A value for which there is no system. */
  record Fault(Place place, String message) {}

  final CompilerContext context;
  final Recorder recorder;
  final Tape tape;
  final Parts parts;
  final MatrixParts matrices;
  final DelayParts delays;
  final Parameters parameters;
  final Kernels kernels = new Kernels(this);
  final DeclaredFunctions functions = new DeclaredFunctions(this);
  final Moduli moduli;
  final List<Part<?>> guards = new ArrayList<>();
  final int time;

  /** The named terms to which an input of their own name is added, so that a loop can be cut. */
  final Set<NamedTerm> cuts = new HashSet<>();

  /** Replaced while it is being found out which states are complex. */
  States states;

  private final Frame preview = new Frame(new double[0]);
  private @Nullable Fault fault;
  private int depth;
  private int orbitPeriod = -1;

  Compilation(CompilerContext context, Definitions definitions, Set<Parameter> swept) {
    this.context = context;
    recorder = new Recorder(() -> context.charge(CompilerContext.OPERATION));
    tape = recorder.tape();
    moduli = new Moduli(recorder);
    parts = new Parts(recorder);
    matrices = new MatrixParts(parts);
    delays = new DelayParts(parts);
    parameters = new Parameters(this, definitions, swept);
    time = recorder.input(Varies.TIME);
    states = new States(this, List.of(), Set.of());
  }

  /** Returns the slot of the orbit's period, which like a swept parameter has no value as yet. */
  int orbitPeriod() {
    if (orbitPeriod < 0) {
      orbitPeriod = recorder.input(Varies.SWEEP);
    }
    return orbitPeriod;
  }

  Term term(Expression expression) {
    context.charge(1);
    if (depth >= Limits.DEFINITION_DEPTH) {
      throw refuse(
          IssueCode.LIMIT,
          expression,
          "this is nested too deeply; the limit is %s levels, so name its parts with 'param',"
                  .formatted(Limits.DEFINITION_DEPTH)
              + " each before those that use it");
    }
    depth++;
    try {
      return simplified(dispatch(expression), expression);
    } finally {
      depth--;
    }
  }

  /** In equations a 1×1 matrix is its entry: papers nest as r * N * [1 - N(t - tau) / K]. */
  private Term simplified(Term term, Expression expression) {
    boolean single =
        ComplexMatrices.re(term) instanceof Term.Mat matrix
            && matrix.rows() * matrix.columns() == 1;
    if (!single
        || !(Trees.readsStates(expression)
            || Trees.around(FunctionDefinition.class, expression) != null)) {
      return term;
    }
    return new ComplexMatrices(this, expression)
        .map(term, part -> new Term.Num(matrices.entries(((Term.Mat) part).part())[0]));
  }

  private Term dispatch(Expression expression) {
    if (expression instanceof NumberLiteral literal) {
      return new Term.Num(literal(literal.getValue(), literal));
    }
    if (expression instanceof ImaginaryLiteral literal) {
      return new Term.Complex(recorder.constant(0), literal(literal.getValue(), literal));
    }
    if (expression instanceof Reference reference) {
      return new References(this).compile(reference);
    }
    if (expression instanceof Group group) {
      return term(group.getInner());
    }
    if (Conditions.isCondition(expression)) {
      return new Term.Num(new Conditions(this).ofOperator(expression));
    }
    return expression instanceof MatrixLiteral literal
        ? new MatrixLiterals(this).compile(literal)
        : new Arithmetic(this).compile(expression);
  }

  private int literal(double value, EObject at) {
    if (Double.isInfinite(value)) {
      throw refuse(IssueCode.INVALID_VALUE, at, "a finite number is at most 1.79e308");
    }
    return recorder.constant(value);
  }

  /** Compiles something that counts only where a condition holds, and else may have no value. */
  <T> T where(int condition, Supplier<T> work) {
    Fault before = fault;
    T result = work.get();
    if (tape.varies(condition, Varies.SWEEP)
        || (isFixed(condition) && tape.value(condition) == 0)) {
      fault = before;
    }
    return result;
  }

  /** Returns whether a slot has one value throughout the analysis at hand. */
  boolean isFixed(int slot) {
    return !tape.varies(slot, ANYTHING);
  }

  /** Makes sure that there is no system once a slot that has shaped the program changes. */
  void keep(int slot) {
    if (!recorder.isConstant(slot)) {
      guards.add(matrices.sizeGuard(slot, tape.value(slot)));
    }
  }

  /** Returns a slot, once it is sure that it depends on neither the states nor the time. */
  int steady(int slot, EObject at, String role) {
    if (tape.varies(slot, Varies.STATE | Varies.TIME)) {
      String cause = tape.varies(slot, Varies.STATE) ? "the states" : "the time t";
      throw refuse(IssueCode.MISPLACED, at, role + " cannot depend on " + cause);
    }
    return slot;
  }

  /** Compiles an expression that must be a real or a complex number. */
  Term scalar(Expression expression, String role) {
    Term term = term(expression);
    if (!term.isScalar()) {
      throw mismatch(expression, role + " must be a number", term);
    }
    return term;
  }

  /** Compiles an expression that must be a real number; its role is named as in "the gain". */
  int number(Expression expression, String role) {
    Term term = term(expression);
    if (term instanceof Term.Num number) {
      return number.slot();
    }
    if (term instanceof Term.Complex) {
      throw refuse(
          IssueCode.MISMATCH,
          expression,
          role
              + " must be real, but this is a complex number; take real(...), imag(...) or abs(...) of it");
    }
    throw mismatch(expression, role + " must be a number", term);
  }

  /** Compiles an expression that must be a matrix; a number counts as 1×1. */
  Term.Mat matrix(Expression expression, String role) {
    return asMatrix(term(expression), expression, role);
  }

  Term.Mat asMatrix(Term term, Expression expression, String role) {
    if (term instanceof Term.Num number) {
      return new Term.Mat(matrices.of(1, 1, number.slot()), 1, 1);
    }
    if (term instanceof Term.Mat matrix) {
      return matrix;
    }
    throw mismatch(
        expression, role + (term.isComplex() ? " must be real" : " must be a matrix"), term);
  }

  /** Returns a new matrix as a term, once its size is paid for. */
  Term.Mat sized(Part<Matrix> part, int rows, int columns) {
    context.charge((long) rows * columns);
    return new Term.Mat(part, rows, columns);
  }

  /** Returns the value of a slot that must be a whole number in a range. */
  int whole(int slot, EObject at, String role, int least, int most) {
    double value = tape.value(slot);
    double nearest = Math.rint(value);
    if (value > most && Double.isFinite(value)) {
      throw refuse(IssueCode.LIMIT, at, role + " is above the limit of " + Words.count(most));
    }
    // Rounding, as in 0.3 / 0.1, does not make a number a fraction.
    if (!(Math.abs(value - nearest) <= 1e-12 * nearest && nearest >= least)) {
      throw refuse(
          IssueCode.INVALID_VALUE,
          at,
          "%s must be a whole number from %s, not %s".formatted(role, least, Numbers.brief(value)));
    }
    return (int) nearest;
  }

  /** Returns the value of a slot that sets a matrix's size or power, and so cannot be swept. */
  int size(int slot, EObject at, String role, int least) {
    if (tape.varies(slot, ANYTHING)) {
      throw refuse(IssueCode.MISMATCH, at, role + " must stay the same; use 'each' to change it");
    }
    int size = whole(slot, at, role, least, Limits.STATES);
    keep(slot);
    return size;
  }

  /** Records an operation, and notes where a finite value first turns into another. */
  int apply(Op op, int a, int b, EObject at) {
    int slot = recorder.apply(op, a, b);
    double value = tape.value(slot);
    boolean inherited = Double.isInfinite(tape.value(a)) || Double.isInfinite(tape.value(b));
    if (fault == null
        && !tape.varies(slot, ANYTHING)
        && (Double.isNaN(value) || (Double.isInfinite(value) && !inherited))) {
      String cause =
          op == Op.DIVIDE && tape.value(b) == 0
              ? "this divides by zero"
              : Double.isNaN(value) ? "this has no real value" : "this is infinite";
      fault = new Fault(Place.of(at), cause + "; a finite number is needed");
    }
    return slot;
  }

  /** Makes a part at the compiled values, and notes if there is no such thing. */
  <T> Part<T> checked(Part<T> part, EObject at) {
    if (!part.varies(ANYTHING)) {
      check(() -> preview(part), at);
    }
    return part;
  }

  /** Runs a check of values, unless an earlier one has failed. */
  void check(Runnable check, EObject at) {
    try {
      if (fault == null) {
        check.run();
      }
    } catch (InvalidSystemException invalid) {
      fault = new Fault(Place.of(at), invalid.reason());
    } catch (AnalysisException broken) {
      throw refuse(IssueCode.INVALID_VALUE, at, String.valueOf(broken.getMessage()));
    }
  }

  <T> T preview(Part<T> part) {
    return preview.preview(part, tape);
  }

  /** Returns the first value for which there is no system, or null. */
  @Nullable Fault fault() {
    return fault;
  }

  CompileAbort mismatch(EObject at, String demand, Term given) {
    return refuse(IssueCode.MISMATCH, at, demand + ", but this is " + given.kind());
  }

  CompileAbort refuse(IssueCode code, EObject at, String message) {
    return context.refuse(code, Place.of(at), message);
  }
}
