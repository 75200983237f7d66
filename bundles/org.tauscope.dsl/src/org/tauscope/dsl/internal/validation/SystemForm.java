package org.tauscope.dsl.internal.validation;

import java.util.List;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.language.BlockSettings;
import org.tauscope.dsl.language.SymbolTable;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.DelayedMatrix;
import org.tauscope.model.Equilibrium;
import org.tauscope.model.Input;
import org.tauscope.model.Setting;
import org.tauscope.model.Symbol;
import org.tauscope.model.SystemBlock;
import org.tauscope.model.SystemStatement;

/** A system is given either as matrices or as equations, and in those, t is the time. */
final class SystemForm implements SpecRule {
  @Override
  public void check(RuleContext context, Report report) {
    for (SystemBlock system : context.all(SystemBlock.class)) {
      List<SystemStatement> statements = system.getStatements();
      boolean equations = Trees.hasEquations(system);
      for (Input input : equations ? List.<Input>of() : Trees.only(Input.class, statements)) {
        report.error(
            IssueCode.MISPLACED,
            Place.ofHead(input),
            "an input enters equations or transfer functions, as in x' = -x + "
                + input.getName()
                + ", but this system has none");
      }
      for (SystemStatement statement : statements) {
        if (equations ? isMatrixForm(statement) : statement instanceof Equilibrium) {
          report.error(
              IssueCode.MISPLACED,
              Place.ofHead(statement),
              equations
                  ? statement instanceof Setting
                      ? "'A' is the matrix of a system without equations; give a named term another name, or write all as equations"
                      : "a system is given as matrices or as equations, not both;"
                          + " in an equation, write a delayed state as x(t - tau)"
                  : "only a system of equations takes a guess; that of matrices rests at 0");
          break;
        }
      }
      boolean period = Trees.setting(statements, BlockSettings.PERIOD) != null;
      if (statements.stream()
          .allMatch(statement -> statement instanceof Setting && !isMatrixForm(statement))) {
        report.error(
            IssueCode.MISSING,
            Place.ofHead(system),
            "the system is empty; give a matrix 'A = [...]', or equations such as x' = -x(t - 1)");
      }
      if (equations || period) {
        requireFreeTime(context, report);
      }
      requireOneKindOfSolution(Trees.only(Equilibrium.class, statements), report);
    }
  }

  private static void requireOneKindOfSolution(List<Equilibrium> guesses, Report report) {
    guesses.stream()
        .filter(guess -> !guess.eClass().equals(guesses.get(0).eClass()))
        .findFirst()
        .ifPresent(
            other ->
                report.error(
                    IssueCode.DUPLICATE,
                    Place.ofHead(other),
                    "a system is analysed at an equilibrium, a rotating solution or an orbit, but this one names two; remove one"));
  }

  private static boolean isMatrixForm(SystemStatement statement) {
    return statement instanceof DelayedMatrix
        || (statement instanceof Setting setting && setting.getKey().equals(BlockSettings.MATRIX));
  }

  private static void requireFreeTime(RuleContext context, Report report) {
    for (Symbol symbol : SymbolTable.declaredIn(context.spec())) {
      if (symbol.getName().equals("t")) {
        report.error(
            IssueCode.DUPLICATE,
            Place.ofName(symbol),
            "'t' is already the time in this system; choose another name");
      }
    }
  }
}
