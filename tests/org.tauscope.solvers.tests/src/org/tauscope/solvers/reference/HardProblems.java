package org.tauscope.solvers.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.tauscope.core.system.Matrix;

/** Seeded random systems at the awkward ends, built where possible from factors that are benign. */
final class HardProblems {
  /** Multiples of 1 / GRID stay exact under a change of basis by whole numbers. */
  private static final double GRID = 1024;

  final RandomProblems random;

  HardProblems(long seed) {
    random = new RandomProblems(seed);
  }

  /** Returns 1 to 4 states, and 5 to 8 in one draw of 25. */
  int states() {
    return chance(0.04) ? whole(5, 8) : 1 + (int) (4 * Math.pow(random.between(0, 1), 1.5));
  }

  /** Each link is shortened by its own factor, down to 1e-4. */
  Specimen shortDelay() {
    return Specimen.of(random.plain(states()).mapLinks(k -> k.stretched(decades(-4, 0))));
  }

  /** One link is lengthened up to 500 times, or 50 times in a system of two states. */
  Specimen longDelay() {
    int n = whole(1, 2);
    Problem problem = random.plain(n);
    List<Summand> links = new ArrayList<>(problem.links());
    links.set(0, links.get(0).stretched(decades(0.3, n == 1 ? 2.7 : 1.7)));
    return Specimen.of(new Problem(problem.a(), links));
  }

  /** A line with latency, a filter of the rate 0.01 to 10,000, and now and then memory. */
  Specimen filtered() {
    int n = whole(1, 2);
    Problem problem = random.plain(n);
    Summand k = problem.links().get(0);
    double memory = chance(0.2) ? random.between(-0.6, 0.6) : 0;
    return Specimen.of(
        Problem.of(
            problem.a(),
            new Summand(
                true, k.gain(), k.matrix(), k.lag(), decades(-3, 0), memory, decades(-2, 4))));
  }

  /**
   * Some states are 100 to 1e8 times as fast as the rest, and may follow delayed slow ones. Fast
   * states that feel their own past have as many roots in a crowd, so these go only to 1e4.
   */
  Specimen stiff() {
    int n = whole(2, 4);
    int slow = whole(1, n - 1);
    double[] rates = new double[n];
    boolean crowded = chance(0.1);
    Arrays.setAll(rates, i -> i < slow ? 1 : decades(2, crowded ? 4 : 8));
    boolean follows = chance(0.5);
    Problem.Entries weight =
        (i, j) -> j < slow ? (follows ? rates[i] : 1) : (i < slow || crowded ? 1 : 0);
    Problem problem = random.plain(n).withoutFilters();
    Matrix a = problem.a();
    Matrix fast = Problem.matrix(n, (i, j) -> rates[i] * (i < slow || i != j ? a.get(i, j) : -2));
    UnaryOperator<Matrix> change = m -> Problem.matrix(n, (i, j) -> m.get(i, j) * weight.at(i, j));
    return Specimen.of(new Problem(fast, problem.map(change).links()));
  }

  /** The units of the states differ by up to 1e24, and that of time is off by up to 1e9. */
  Specimen graded() {
    int n = Math.max(2, states());
    Problem problem = random.plain(n).faster(decades(-9, 9));
    double[] units = new double[n];
    Arrays.setAll(units, i -> decades(-12, 12));
    return Specimen.built(
        problem.map(m -> Problem.matrix(n, (i, j) -> m.get(i, j) * units[j] / units[i])),
        List.of(problem));
  }

  /** A system, triangular or not, is sheared exactly until an entry exceeds 10 to 10,000. */
  Specimen skewed() {
    int n = whole(2, 4);
    boolean triangular = chance(0.3);
    Problem problem =
        random
            .plain(n)
            .withoutFilters()
            .map(m -> Problem.matrix(n, (i, j) -> triangular && i > j ? 0 : onGrid(m.get(i, j))));
    double goal = decades(1, 4);
    Problem skewed = problem;
    for (int round = 0; round < 40 && skewed.largestEntry() < goal; round++) {
      int row = whole(0, n - 1);
      int column = (row + whole(1, n - 1)) % n;
      double amount = whole(1, 2) * (chance(0.5) ? 1 : -1);
      Matrix shear = Problem.matrix(n, (i, j) -> i == row && j == column ? amount : 0);
      Matrix there = Matrix.identity(n).plus(shear);
      Matrix back = Matrix.identity(n).plus(shear.times(-1));
      skewed = skewed.map(m -> back.times(m).times(there));
    }
    return Specimen.built(skewed, List.of(problem));
  }

  /** Three to eight equal nodes in a row, each pulled up to 1e6 times as hard from one side. */
  Specimen chain() {
    int nodes = whole(3, 8);
    double ratio = decades(0, 3);
    return network(Chains.band(nodes, 1 / ratio, 0, ratio), Chains.modes(nodes, 1));
  }

  /** Two to four equal nodes that all feel their sum, so that most roots are repeated. */
  Specimen symmetric() {
    int nodes = whole(2, 4);
    List<Double> modes = new ArrayList<>(Collections.nCopies(nodes - 1, 0.0));
    modes.add((double) nodes);
    return network(Problem.matrix(nodes, (i, j) -> 1), modes);
  }

  /** One or two oscillators of the frequency 0.3 to 300, with damping and forces down to 1e-9. */
  Specimen lightlyDamped() {
    int n = 2 * whole(1, 2);
    double weakness = decades(-9, -1);
    double[][] a = new double[n][n];
    for (int i = 0; i < n; i += 2) {
      double frequency = decades(-0.5, 2.5);
      a[i][i + 1] = frequency;
      a[i + 1][i] = -frequency;
      a[i + 1][i + 1] = -weakness * decades(-1, 1);
    }
    Problem forces = random.plain(n).withoutFilters().map(m -> m.times(weakness));
    return Specimen.of(new Problem(Matrix.ofRows(a), forces.links()));
  }

  /** The last of four neighbouring systems, so that guesses and counts are carried over. */
  Specimen swept() {
    int n = Math.min(4, states());
    Problem start = chance(0.1) ? random.withMemory(n) : random.plain(n);
    double stride = decades(-3, -0.7);
    double gain = stride * random.between(-1, 1);
    double delay = chance(0.5) ? stride * random.between(-1, 1) : 0;
    double shift = chance(0.3) ? stride * random.between(-1, 1) : 0;
    List<Problem> path = new ArrayList<>(List.of(start));
    for (int i = 0; i < 3; i++) {
      path.add(
          path.get(i)
              .shifted(shift)
              .mapLinks(k -> k.with(k.isLine() ? k.gain() + gain : 1, k.lag().times(1 + delay))));
    }
    return new Specimen(path, List.of(path.get(3)));
  }

  /** Nodes of one or two states, coupled through one link by a matrix with known eigenvalues. */
  private Specimen network(Matrix graph, List<Double> modes) {
    Problem node = random.plain(whole(1, 2)).withoutFilters();
    Summand k = node.links().get(0);
    Summand coupling = k.with(random.dense(node.a().rows()).times(0.5));
    coupling = chance(0.5) ? coupling : coupling.stretched(random.between(0.5, 1.5));
    List<Problem> factors = new ArrayList<>();
    for (double mode : modes) {
      factors.add(Problem.of(node.a(), k, coupling.with(coupling.matrix().times(mode))));
    }
    Matrix each = Matrix.identity(graph.rows());
    return Specimen.built(
        Problem.of(
            Problem.kronecker(each, node.a()),
            k.with(Problem.kronecker(each, k.matrix())),
            coupling.with(Problem.kronecker(graph, coupling.matrix()))),
        factors);
  }

  private static double onGrid(double value) {
    return Math.rint(value * GRID) / GRID;
  }

  private double decades(double low, double high) {
    return Math.pow(10, random.between(low, high));
  }

  private int whole(int least, int most) {
    return (int) random.between(least, most + 1);
  }

  private boolean chance(double probability) {
    return random.between(0, 1) < probability;
  }
}
