package org.tauscope.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.complex.Complex;
import org.tauscope.core.Cancellation;
import org.tauscope.core.solver.Eigenvector;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.system.Matrix;
import org.tauscope.solvers.internal.RootSolver;
import org.tauscope.solvers.reference.Lag;
import org.tauscope.solvers.reference.Problem;
import org.tauscope.solvers.reference.RandomProblems;
import org.tauscope.solvers.reference.Summand;

class RootVectorProperties {
  @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
  void referenceMatrixSendsEachVectorToZero(@ForAll long seed) {
    RandomProblems random = new RandomProblems(seed);
    Problem problem = seed % 5 == 0 ? random.withMemory(3) : random.any(6);
    Spectrum spectrum = problem.solve(3);
    assertTrue(spectrum.status().hasValue(), spectrum.note());
    for (Root root : spectrum.roots()) {
      // The reference has a pole where a filter's state keeps its own root.
      if (problem.links().stream().anyMatch(k -> Math.abs(root.re() + k.lowpass()) < 1e-6)) {
        continue;
      }
      Eigenvector vector = spectrum.vector(root).orElseThrow();
      for (int i = 0; i < vector.size(); i++) {
        Complex sum = Complex.ZERO;
        double size = 1;
        for (int j = 0; j < vector.size(); j++) {
          Complex element = problem.characteristicEntry(new Complex(root.re(), root.im()), i, j);
          sum = sum.add(element.multiply(entry(vector, j)));
          size += element.abs();
        }
        assertEquals(0, sum.abs(), size * (1e-10 + 10 * root.error()), root + " of " + problem);
      }
    }
  }

  /** For x' = v / c, the vector of each root s is (1, c s), whatever else acts on v. */
  @Property(seed = "2", tries = 40, shrinking = ShrinkingMode.OFF)
  void velocityIsTheRootTimesThePositionInAnyUnit(@ForAll long seed) {
    double unit = Math.pow(10, new RandomProblems(seed).between(-30, 30));
    Summand line =
        new Summand(true, 0.7, Matrix.of(2, 2, 0, 0, unit, 0.3), Lag.fixed(2), 0.1, 0.2, 5);
    Problem problem = Problem.of(Matrix.of(2, 2, 0, 1 / unit, -4 * unit, -0.1), line);
    Spectrum spectrum = problem.solve(2);
    assertTrue(spectrum.size() >= 2, spectrum.note());
    for (Root root : spectrum.roots()) {
      Eigenvector vector = spectrum.vector(root).orElseThrow();
      assertEquals(2, vector.size());
      Complex ratio = entry(vector, 1).divide(entry(vector, 0)).divide(unit);
      assertEquals(0, ratio.subtract(new Complex(root.re(), root.im())).abs(), 1e-10);
    }
  }

  @Example
  void fastStateHidesNoSlowOne() {
    Spectrum spectrum = Problem.of(Matrix.diagonal(-1e20, -1, 0)).solve(3);
    for (int k = 0; k < 3; k++) {
      Eigenvector vector = spectrum.vector(spectrum.roots().get(k)).orElseThrow();
      for (int state = 0; state < 3; state++) {
        assertEquals(state == 2 - k ? 1 : 0, entry(vector, state).abs(), 1e-11);
      }
    }
  }

  /** In a one-way chain of equal states, only the last one can move alone. */
  @Example
  void chainHasOneVectorWhichOutlivesTheSessionsNextSystem() {
    Summand onward = Summand.term(Matrix.of(3, 3, 0, 0, 0, 1, 0, 0, 0, 1, 0), Lag.fixed(1));
    SolverSession session = new RootSolver().open(Cancellation.NEVER);
    Spectrum chain = session.rightmost(Problem.of(Matrix.diagonal(-1, -1, -1), onward).system(), 1);
    session.rightmost(new Problem(Matrix.diagonal(-1, -2, -3), List.of()).system(), 1);
    Eigenvector vector = chain.vector(chain.roots().get(0)).orElseThrow();
    assertEquals(1, vector.re(2));
    assertEquals(0, entry(vector, 0).abs() + entry(vector, 1).abs(), 1e-11);
  }

  private static Complex entry(Eigenvector vector, int state) {
    return new Complex(vector.re(state), vector.im(state));
  }
}
