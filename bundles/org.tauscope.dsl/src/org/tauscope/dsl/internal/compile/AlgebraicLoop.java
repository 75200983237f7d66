package org.tauscope.dsl.internal.compile;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Named;
import org.tauscope.model.NamedTerm;
import org.tauscope.model.Symbol;
import org.tauscope.numerics.expression.Derivatives;
import org.tauscope.numerics.expression.Varies;

/** Solves unknowns that read each other without delay, by Gauss-Jordan elimination on slots. */
final class AlgebraicLoop {
  private final Compilation compilation;
  private final SlotArithmetic slots;
  private final List<SignalTable.Signal> members;
  private final int size;

  /** The rows of (I - J | b), for the definitions J w + b. */
  private final int[][] rows;

  /** The sizes that the entries of I - J would have if nothing cancelled. */
  private final int[][] sizes;

  private AlgebraicLoop(Compilation compilation, List<SignalTable.Signal> members) {
    this.compilation = compilation;
    this.members = members;
    slots = new SlotArithmetic(compilation);
    size = members.size();
    compilation.context.charge((long) size * size * size / 10);
    rows = new int[size][size + 1];
    sizes = new int[size][size];
  }

  /** Replaces the definitions of the members by ones that read none of them at present. */
  static void solve(
      Compilation compilation, SignalTable signals, List<SignalTable.Signal> members) {
    AlgebraicLoop loop = new AlgebraicLoop(compilation, members);
    loop.fill(signals);
    loop.warnOfMissingPrime();
    for (int column = 0; column < members.size(); column++) {
      loop.eliminate(column);
    }
    for (int k = 0; k < members.size(); k++) {
      members.get(k).definition = loop.slots.over(loop.rows[k][members.size()], loop.rows[k][k]);
    }
  }

  private void fill(SignalTable signals) {
    Derivatives derivatives = new Derivatives(compilation.recorder);
    int[] definitions = members.stream().mapToInt(member -> member.definition).toArray();
    Map<Integer, Integer> zeros = new HashMap<>();
    for (int j = 0; j < size; j++) {
      int present = signals.present(members.get(j));
      zeros.put(present, slots.zero);
      int[] slopes = derivatives.along(definitions, Map.of(present, slots.one));
      for (int i = 0; i < size; i++) {
        if (compilation.tape.varies(slopes[i], Varies.STATE | Varies.TIME)) {
          throw compilation.context.refuse(
              IssueCode.CYCLE,
              place(),
              subject()
                  + " without a delay, and only a linear loop with constant coefficients can be solved;"
                  + " give the loop a lag or a delay"
                  + (size == 1
                      ? ", or for a differential equation, write " + members.get(0).name + "' = ..."
                      : ""));
        }
        int diagonal = i == j ? slots.one : slots.zero;
        rows[i][j] = slots.minus(diagonal, slopes[i]);
        sizes[i][j] = slots.plus(diagonal, slots.size(slopes[i]));
      }
    }
    int[] rests = derivatives.substitute(definitions, zeros);
    IntStream.range(0, size).forEach(i -> rows[i][size] = rests[i]);
  }

  private void warnOfMissingPrime() {
    if (size == 1 && members.get(0).place instanceof NamedTerm term && !Trees.holdsTransfer(term)) {
      compilation.context.report.warning(
          IssueCode.DOUBTFUL,
          place(),
          subject()
              + ", and is solved for; for a differential equation, write "
              + term.getName()
              + "' = ...",
          List.of(term.getName() + "'"));
    }
  }

  private void eliminate(int column) {
    int best = column;
    for (int i = column + 1; i < size; i++) {
      best = share(i, column) > 100 * share(best, column) ? i : best;
    }
    Collections.swap(Arrays.asList(rows), column, best);
    Collections.swap(Arrays.asList(sizes), column, best);
    int pivot = rows[column][column];
    String cause =
        subject()
            + " without a delay, and that loop is singular: its gain is 1, so it decides no value";
    compilation.guards.add(
        compilation.checked(
            compilation.matrices.pivotGuard(pivot, sizes[column][column], cause),
            place().element()));
    for (int i = 0; i < size; i++) {
      int factor = i == column ? slots.zero : slots.over(rows[i][column], pivot);
      for (int j = column + 1; j <= size && !slots.isZero(factor); j++) {
        rows[i][j] = slots.minus(rows[i][j], slots.times(factor, rows[column][j]));
        if (j < size) {
          sizes[i][j] = slots.plus(sizes[i][j], slots.times(slots.size(factor), sizes[column][j]));
        }
      }
    }
  }

  /** Returns how much of an entry has not cancelled, at the compiled values. */
  private double share(int row, int column) {
    double whole = slots.value(sizes[row][column]);
    return whole > 0
        ? Math.abs(slots.value(rows[row][column])) / whole
        : slots.isZero(rows[row][column]) ? 0 : Double.MIN_NORMAL;
  }

  private List<Symbol> owners() {
    return members.stream()
        .map(
            member ->
                Objects.requireNonNull(
                    Trees.around(Symbol.class, Objects.requireNonNull(member.place))))
        .distinct()
        .toList();
  }

  private Place place() {
    return Place.ofName(owners().get(0));
  }

  private String subject() {
    List<String> names = owners().stream().map(Named::getName).toList();
    return Words.quote(names.get(0))
        + " is defined through itself"
        + Words.route(names)
        + (names.size() > 1 ? "," : "");
  }
}
