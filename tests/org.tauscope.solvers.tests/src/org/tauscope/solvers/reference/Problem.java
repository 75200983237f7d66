package org.tauscope.solvers.reference;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauscope.core.Cancellation;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.DelayedTerm;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;
import org.tauscope.solvers.internal.RootSolver;

/** A system in a form that both the product and the reference methods can read. */
public record Problem(Matrix a, List<Summand> links) {
  /** Returns the system with this matrix and these links. */
  public static Problem of(Matrix a, Summand... links) {
    return new Problem(a, List.of(links));
  }

  /** Returns the product's view of this system. */
  public LinearSystem system() {
    List<DelayedTerm> terms = new ArrayList<>();
    List<DelayLine> lines = new ArrayList<>();
    for (Summand k : links) {
      if (k.isLine()) {
        lines.add(
            new DelayLine(
                "line",
                k.gain(),
                k.matrix(),
                k.lag().delay(),
                k.latency(),
                k.memory(),
                k.lowpass()));
      } else {
        terms.add(new DelayedTerm(k.matrix(), k.lag().delay()));
      }
    }
    return LinearSystem.of(a, terms, lines);
  }

  /** Returns what a fresh session of the root solver finds. */
  public Spectrum solve(int count) {
    return new RootSolver().open(Cancellation.NEVER).rightmost(system(), count);
  }

  /** Returns the system with every matrix changed alike. */
  public Problem map(UnaryOperator<Matrix> change) {
    return new Problem(
        change.apply(a), links.stream().map(k -> k.with(change.apply(k.matrix()))).toList());
  }

  /**
   * Returns the groups of states that feed back on one another. Between groups, equal roots form
   * Jordan chains, whose eigenvalues rounding would scatter widely.
   */
  List<Problem> irreducibleParts() {
    int n = a.rows();
    double[] pattern = new double[n * n];
    for (int k = 0; k < pattern.length; k++) {
      int i = k / n;
      int j = k % n;
      boolean linked = links.stream().anyMatch(link -> link.matrix().get(i, j) != 0);
      pattern[k] = i == j || a.get(i, j) != 0 || linked ? 1 : 0;
    }
    Matrix step = Matrix.of(n, n, pattern);
    Matrix paths = Stream.iterate(step, step::times).skip(n - 1).findFirst().orElseThrow();
    Set<Matrix> selections = new LinkedHashSet<>();
    for (int i = 0; i < n; i++) {
      int state = i;
      selections.add(
          Matrix.ofRows(
              IntStream.range(0, n)
                  .filter(j -> paths.get(state, j) > 0 && paths.get(j, state) > 0)
                  .mapToObj(j -> Matrix.identity(n).toRows()[j])
                  .toArray(double[][]::new)));
    }
    return selections.stream().map(s -> map(m -> s.times(m).times(s.transpose()))).toList();
  }

  /** Returns the longest delay that has an end, latency included. */
  double longestDelay() {
    return links.stream().mapToDouble(k -> k.latency() + k.lag().longest()).reduce(1e-3, Math::max);
  }

  /** Returns the system with a multiple of the identity added to A. */
  public Problem shifted(double rate) {
    return new Problem(a.plus(Matrix.identity(a.rows()).times(rate)), links);
  }
}
