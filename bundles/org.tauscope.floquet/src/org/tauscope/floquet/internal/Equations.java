package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;

/**
 * A system as a sum of terms over groups of n signals. Group 0 is the state; each filter adds a
 * group that is integrated too, and each line with memory a group w whose terms sum to zero.
 */
final class Equations {
  /**
   * Adds a matrix times the source group, read through a delay, to the target group's equation.
   *
   * @param lookback null for the source's present value
   * @param varies whether the matrix depends on time
   */
  record Term(
      int target,
      int source,
      @Nullable DelayOperator lookback,
      DoubleFunction<Matrix> matrix,
      boolean varies) {}

  private final int size;
  private final List<Term> terms = new ArrayList<>();
  private final List<Boolean> integrated = new ArrayList<>(List.of(true));

  Equations(LinearSystem system, Plant plant, DelayOperators lookbacks) {
    size = system.size();
    boolean varies = system.periodic() != null;
    terms.add(new Term(0, 0, null, plant.matrix(-1), varies));
    for (int k = 0; k < system.terms().size(); k++) {
      if (varies || !isZero(plant.samples(k).get(0))) {
        DelayOperator lookback = lookback(lookbacks, system.terms().get(k).delay());
        terms.add(new Term(0, 0, lookback, plant.matrix(k), varies));
      }
    }
    for (DelayLine line : system.lines()) {
      if (isActive(line)) {
        add(line, plant.coupling(line), lookbacks);
      }
    }
  }

  /** Returns whether a line exerts any force. */
  static boolean isActive(DelayLine line) {
    return line.gain() != 0 && !isZero(line.coupling()) && line.delay().longest() > 0;
  }

  /** Works backwards from the force: each stage becomes the target of the one before it. */
  private void add(DelayLine line, Matrix coupling, DelayOperators lookbacks) {
    Matrix identity = Matrix.identity(size);
    int target = 0;
    Matrix entry = coupling;
    if (line.isFiltered()) {
      int filter = newGroup(true);
      add(target, filter, null, entry);
      add(filter, filter, null, identity.times(-line.lowpass()));
      target = filter;
      entry = identity.times(line.lowpass());
    }
    if (line.memory() != 0) {
      int signal = newGroup(false);
      add(target, signal, null, entry);
      add(signal, signal, null, identity.times(-1));
      add(signal, signal, lookbacks.of(line.delay(), 0), identity.times(line.memory()));
      target = signal;
      entry = identity;
    }
    add(target, 0, lookbacks.of(line.delay(), line.latency()), entry);
    add(target, 0, lookback(lookbacks, Delay.fixed(line.latency())), entry.times(-1));
  }

  private void add(int target, int source, @Nullable DelayOperator lookback, Matrix matrix) {
    terms.add(new Term(target, source, lookback, time -> matrix, false));
  }

  private int newGroup(boolean isIntegrated) {
    integrated.add(isIntegrated);
    return integrated.size() - 1;
  }

  private static @Nullable DelayOperator lookback(DelayOperators lookbacks, Delay delay) {
    return delay.longest() == 0 ? null : lookbacks.of(delay, 0);
  }

  private static boolean isZero(Matrix matrix) {
    for (double entry : matrix.toArray()) {
      if (entry != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns n, the number of signals in a group. */
  int size() {
    return size;
  }

  int groups() {
    return integrated.size();
  }

  boolean isIntegrated(int group) {
    return integrated.get(group);
  }

  List<Term> terms() {
    return terms;
  }

  List<DelayOperator> lookbacks() {
    List<DelayOperator> lookbacks = new ArrayList<>();
    for (Term term : terms) {
      if (term.lookback() != null) {
        lookbacks.add(term.lookback());
      }
    }
    return lookbacks;
  }
}
