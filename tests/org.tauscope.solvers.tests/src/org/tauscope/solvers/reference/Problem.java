package org.tauscope.solvers.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.tauscope.core.Cancellation;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.DelayedTerm;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;
import org.tauscope.solvers.internal.RootSolver;

/** A system in a form that both the product and the reference methods can read. */
public record Problem(Matrix a, List<Summand> links) {
  /** Gives the entries of a matrix. */
  @FunctionalInterface
  public interface Entries {
    /** Returns one entry. */
    double at(int row, int column);
  }

  /** Returns a square matrix. */
  public static Matrix matrix(int n, Entries entries) {
    double[] all = new double[n * n];
    Arrays.setAll(all, k -> entries.at(k / n, k % n));
    return Matrix.of(n, n, all);
  }

  /** Returns the Kronecker product of square matrices. */
  public static Matrix kronecker(Matrix outer, Matrix inner) {
    int m = inner.rows();
    return matrix(outer.rows() * m, (i, j) -> outer.get(i / m, j / m) * inner.get(i % m, j % m));
  }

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

  /** Returns the system with every link changed alike. */
  Problem mapLinks(UnaryOperator<Summand> change) {
    return new Problem(a, links.stream().map(change).toList());
  }

  /**
   * Returns the same system in another unit of time, in which each root is multiplied by a rate.
   */
  public Problem faster(double rate) {
    return new Problem(a.times(rate), links)
        .mapLinks(
            k -> k.isLine() ? k.with(k.gain() * rate, k.lag()) : k.with(k.matrix().times(rate)))
        .mapLinks(k -> k.stretched(1 / rate).withLowpass(k.lowpass() * rate));
  }

  /** Returns one entry of sI - A - Σ h(s) M. */
  public Complex characteristicEntry(Complex s, int i, int j) {
    Complex entry = (i == j ? s : Complex.ZERO).subtract(a.get(i, j));
    for (Summand link : links) {
      entry = entry.subtract(link.transfer(s).multiply(link.matrix().get(i, j)));
    }
    return entry;
  }

  Problem withoutFilters() {
    return mapLinks(k -> k.withLowpass(Summand.OPEN));
  }

  double largestEntry() {
    return Stream.concat(Stream.of(a), links.stream().map(Summand::matrix))
        .flatMapToDouble(m -> Arrays.stream(m.toArray()))
        .reduce(0, (most, entry) -> Math.max(most, Math.abs(entry)));
  }

  /** Returns the system with n more states for each filter, which hold its force. */
  Problem withFiltersAsStates() {
    int groups = 1 + (int) links.stream().filter(k -> k.lowpass() != Summand.OPEN).count();
    if (groups == 1) {
      return this;
    }
    Matrix identity = Matrix.identity(a.rows());
    Matrix whole = placed(groups, 0, 0, a);
    List<Summand> plain = new ArrayList<>();
    int group = 0;
    for (Summand k : links) {
      if (k.lowpass() == Summand.OPEN) {
        plain.add(k.with(placed(groups, 0, 0, k.matrix())));
      } else {
        group++;
        whole = whole.plus(placed(groups, 0, group, identity.times(k.lowpass())));
        whole = whole.plus(placed(groups, group, group, identity.times(-k.lowpass())));
        plain.add(k.with(placed(groups, group, 0, k.matrix())).withLowpass(Summand.OPEN));
      }
    }
    return new Problem(whole, plain);
  }

  /** Returns how many roots right of a line belong to filter states beyond the coupling's rank. */
  int idleFiltersRightOf(double line) {
    int idle = 0;
    for (Summand k : links) {
      if (-k.lowpass() > line) {
        Matrix force = k.matrix().times(k.gain());
        double[] values = SingularOps_DDRM.singularValues(new DMatrixRMaj(force.toRows()));
        idle += (int) Arrays.stream(values).filter(value -> value <= 1e-13 * values[0]).count();
      }
    }
    return idle;
  }

  /** Returns the groups of states that feed back on one another, each as a system. */
  List<Problem> irreducibleParts() {
    int n = a.rows();
    boolean[][] reaches = new boolean[n][n];
    a.forEachNonzero((i, j, value) -> reaches[i][j] = true);
    links.forEach(k -> k.matrix().forEachNonzero((i, j, value) -> reaches[i][j] = true));
    for (int via = 0; via < n; via++) {
      reaches[via][via] = true;
      for (boolean[] from : reaches) {
        for (int j = 0; from[via] && j < n; j++) {
          from[j] |= reaches[via][j];
        }
      }
    }
    List<Problem> parts = new ArrayList<>();
    for (int state = 0; state < n; state++) {
      int first = state;
      int[] part =
          IntStream.range(0, n).filter(j -> reaches[first][j] && reaches[j][first]).toArray();
      if (part[0] == first) {
        parts.add(map(m -> matrix(part.length, (i, j) -> m.get(part[i], part[j]))));
      }
    }
    return parts;
  }

  private static Matrix placed(int groups, int row, int column, Matrix block) {
    return kronecker(matrix(groups, (i, j) -> i == row && j == column ? 1 : 0), block);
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
