package org.tauscope.dsl.internal.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.system.Matrix;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Limits;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.Builtins;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.MatrixLiteral;
import org.tauscope.model.Reference;
import org.tauscope.model.Spec;

/** What all compilations of one spec share: its names, its report, and a budget of work. */
final class CompilerContext {
  /** The cost of one operation; a matrix entry costs 1. */
  static final int OPERATION = 10;

  final Spec spec;
  final Builtins builtins;
  final Report report;

  /** False for a slider, whose models say themselves where there is no system. */
  final boolean checksValues;

  /** Matrices of plain numbers, which are the same in every panel. */
  final Map<MatrixLiteral, Matrix> constants = new HashMap<>();

  private long budget = (long) OPERATION * Limits.OPERATIONS;
  private EObject declaration;
  private @Nullable Reference call;
  private long budgetBeforeCall;

  CompilerContext(Spec spec, Builtins builtins, Report report, boolean checksValues) {
    this.checksValues = checksValues;
    this.spec = spec;
    this.builtins = builtins;
    this.report = report;
    declaration = spec;
  }

  <T> List<T> all(Class<T> type) {
    return Trees.only(type, spec.getDeclarations());
  }

  /**
   * Compiles a declaration; returns null if it is refused, so that the others are still checked.
   */
  <T> @Nullable T attempt(EObject compiled, Supplier<T> work) {
    boolean outermost = declaration instanceof Spec;
    declaration = outermost ? compiled : declaration;
    try {
      return budget < 0 || report.isFull() ? null : work.get();
    } catch (CompileAbort reported) {
      return null;
    } finally {
      declaration = outermost ? spec : declaration;
    }
  }

  /** Writes out a call. It takes the blame if it uses up a large share of the budget. */
  <T> T expanding(Reference expanded, Supplier<T> work) {
    if (call != null) {
      return work.get();
    }
    call = expanded;
    budgetBeforeCall = budget;
    try {
      return work.get();
    } finally {
      call = null;
    }
  }

  void charge(long cost) {
    budget -= cost;
    if (budget < 0 && call != null && budgetBeforeCall > Limits.OPERATIONS) {
      throw refuse(
          IssueCode.LIMIT,
          Place.of(call),
          "written out, this passes the limit of %s; each definition that uses another twice doubles the work"
              .formatted(Words.count(Limits.OPERATIONS, "operation")));
    }
    if (budget < 0) {
      throw refuse(
          IssueCode.LIMIT,
          Place.ofHead(declaration),
          "the spec is too large here: over all panels, the limit is "
              + Words.count(Limits.OPERATIONS, "operation"));
    }
  }

  /** Reports an error, and returns the exception to throw. Past a limit, nothing more is tried. */
  CompileAbort refuse(IssueCode code, Place place, String message) {
    report.error(code, place, message);
    budget = code == IssueCode.LIMIT ? -1 : budget;
    return new CompileAbort();
  }
}
