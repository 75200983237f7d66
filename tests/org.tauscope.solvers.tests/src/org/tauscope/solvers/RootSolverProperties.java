package org.tauscope.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tauscope.core.Cancellation;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.system.Matrix;
import org.tauscope.solvers.internal.RootSolver;
import org.tauscope.solvers.reference.Lag;
import org.tauscope.solvers.reference.Problem;
import org.tauscope.solvers.reference.RandomProblems;
import org.tauscope.solvers.reference.Referee;
import org.tauscope.solvers.reference.Summand;

@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class RootSolverProperties {
  @Property(seed = "1", tries = 400)
  void agreesWithAnIndependentCount(@ForAll long seed) {
    Problem problem = new RandomProblems(seed).any(5);
    Spectrum spectrum = problem.solve(3);
    assertTrue(spectrum.status().hasValue(), spectrum.note());
    assertEquals(Optional.empty(), Referee.objection(problem, spectrum));
  }

  @Property(seed = "3")
  void rootsDoNotDependOnTheBasis(@ForAll long seed) {
    RandomProblems random = new RandomProblems(seed);
    Problem problem = random.any(6);
    assertSameLeadingRoot(problem.solve(1), random.inOtherBasis(problem).solve(1), 1);
  }

  @Property(seed = "4")
  void rootsScaleWithTheUnitOfTime(@ForAll long seed) {
    RandomProblems random = new RandomProblems(seed);
    Problem problem = random.any(6);
    double rate = Math.pow(10, random.between(-12, 12));
    assertSameLeadingRoot(problem.solve(1), problem.faster(rate).solve(1), rate);
  }

  @Property(seed = "5")
  void rootsAreUnchangedWhenLinesAreSplitInTwo(@ForAll long seed) {
    RandomProblems random = new RandomProblems(seed);
    Problem problem = random.any(5);
    List<Summand> halves = new ArrayList<>();
    for (Summand link : problem.links()) {
      double share = random.between(0.1, 0.9);
      halves.add(link.with(link.matrix().times(share)));
      halves.add(link.with(link.matrix().times(1 - share)));
    }
    assertSameLeadingRoot(problem.solve(1), new Problem(problem.a(), halves).solve(1), 1);
  }

  /** Short steps are where a count is carried over, and long ones where the guesses mislead. */
  @Property(seed = "6", tries = 120)
  void aSessionsHistoryChangesNoAnswer(@ForAll long seed) {
    RandomProblems random = new RandomProblems(seed);
    int n = 1 + Math.floorMod(seed, 3);
    Problem start = seed % 5 == 0 ? random.withMemory(n) : random.plain(n);
    Summand link = start.links().get(0);
    double stride = Math.pow(10, random.between(-2.5, -0.7));
    double[] pace = {random.between(-1, 1), random.between(-1, 1) / 2, random.between(-1, 1)};
    SolverSession session = new RootSolver().open(Cancellation.NEVER);
    for (int i = 0; i < 60; i++) {
      double along = Math.sin(i * stride);
      List<Summand> links = new ArrayList<>(start.links());
      links.set(0, link.with(link.gain() + pace[0] * along, link.lag().times(1 + pace[1] * along)));
      Problem problem = new Problem(start.a(), links).shifted(seed % 2 == 0 ? 0 : pace[2] * along);
      assertSameLeadingRoot(problem.solve(1), session.rightmost(problem.system(), 1), 1);
    }
  }

  /** A dense factor's count rests on inversions that were made for earlier gains and delays. */
  @Property(seed = "7", tries = 25)
  void reusedInversionsGiveTheCountOfEachSystem(@ForAll long seed) {
    RandomProblems random = new RandomProblems(seed);
    int n = 2 + Math.floorMod(seed, 4);
    Matrix a = random.dense(n).times(2);
    Matrix coupling = random.dense(n);
    Summand term = Summand.term(random.dense(n).times(0.3), new Lag("sine", 0.7, 0.2));
    double stride = Math.pow(10, random.between(-2, -1));
    SolverSession session = new RootSolver().open(Cancellation.NEVER);
    for (int i = 0; i < 40; i++) {
      Lag lag = new Lag("uniform", 1.5 + Math.sin(i * stride), 0.4);
      Problem problem = Problem.of(a, Summand.line(0.2 + i * stride, coupling, lag, 0), term);
      Spectrum spectrum = session.rightmost(problem.system(), 2);
      assertEquals(Optional.empty(), Referee.objection(problem, spectrum));
    }
  }

  private static void assertSameLeadingRoot(Spectrum one, Spectrum other, double rate) {
    String both = one + " against " + other;
    assertTrue(one.status().hasValue() && other.status().hasValue(), both);
    if (one.roots().isEmpty() || other.roots().isEmpty()) {
      // One of the two is only an upper bound of the leading real part.
      double excess = one.re() - other.re() / rate;
      assertTrue(one.roots().isEmpty() || excess <= 0, both);
      assertTrue(other.roots().isEmpty() || excess >= 0, both);
      return;
    }
    double error = one.roots().get(0).error() + other.roots().get(0).error() / rate;
    assertEquals(one.re(), other.re() / rate, error, both);
  }
}
