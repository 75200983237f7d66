package org.tauscope.floquet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.floquet.Systems.NO_FILTER;
import static org.tauscope.floquet.Systems.delay;
import static org.tauscope.floquet.Systems.focus;
import static org.tauscope.floquet.Systems.line;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Distributions;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.system.DelayedTerm;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;

/** A constant system has any period, and its exponents are then its characteristic roots. */
class AgainstRootsTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private static void assertSameRoots(LinearSystem system, double period, int count) {
    Spectrum roots = Systems.solver("roots").rightmost(system, count);
    LinearSystem periodic = Systems.asPeriodic(system, period);
    Spectrum leader = Systems.solver("floquet").rightmost(periodic, 1);
    assertEquals(
        roots.re(), leader.re(), leader.roots().get(0).error() + roots.roots().get(0).error());
    Spectrum exponents = Systems.solver("floquet").rightmost(periodic, count);
    assertTrue(
        exponents.roots().stream().mapToInt(Root::multiplicity).sum() >= count, "" + exponents);
    for (Root root : roots.roots()) {
      double im = Math.IEEEremainder(root.im(), 2 * Math.PI / period);
      assertTrue(
          root.re() < exponents.bound() - 1e-6 * Math.abs(root.re())
              || exponents.roots().stream()
                  .anyMatch(
                      found ->
                          Math.hypot(found.re() - root.re(), found.im() - im)
                                  <= found.error() + root.error()
                              && found.error() < 1e-6 * Math.abs(root.re())
                              && found.multiplicity() == root.multiplicity()),
          root + " is not among " + exponents);
    }
  }

  private static LinearSystem delayed(Matrix a, Matrix b) {
    return LinearSystem.of(a, List.of(new DelayedTerm(b, Delay.fixed(1))), List.of());
  }

  @Test
  void periodsShorterAndLongerThanTheDelay() {
    for (double period : new double[] {0.07, 1.1, 30.3}) {
      assertSameRoots(focus(line(1, Delay.fixed(1.2))), period, 6);
    }
  }

  @Test
  void memoryFilterAndLatency() {
    assertSameRoots(focus(line(0.1, Delay.fixed(1), 0, 0.35, NO_FILTER)), 0.3, 2);
    assertSameRoots(focus(line(0.9, delay("sine", 1, 0.5, INF), 0.1, 0, 8)), 0.3, 4);
    assertSameRoots(focus(line(0.8, delay("sawtooth", 2, 0.6, INF), 0.05, -0.3, 5)), 0.7, 4);
  }

  @Test
  void rootsCloseToThePileOfAStrongMemoryAreFound() {
    assertSameRoots(focus(line(1, Delay.fixed(1), 0, 0.7, NO_FILTER)), 0.3, 2);
  }

  @Test
  void everyKindOfDistribution() {
    Delay peak = Delay.distributed(Distributions.ofDensity(s -> 1 - Math.abs(s - 1), 0, 2), 0, 2);
    for (Delay delay : List.of(delay("gamma", 1, 4.5), delay("square", 1, 1, INF), peak)) {
      assertSameRoots(focus(line(0.9, delay)), 0.45, 2);
    }
  }

  @Test
  void doubleRootsKeepTheirMultiplicity() {
    assertSameRoots(delayed(Matrix.diagonal(-1, -1), Matrix.diagonal(0.5, 0.5)), 0.3, 4);
    assertSameRoots(delayed(Matrix.of(1, 1, 0), Matrix.of(1, 1, -1 / Math.E)), 0.3, 2);
  }

  /** Two roots lie 2.8e-4 to 0.09 apart, so a small residual says little about either. */
  @Test
  void nearlyDoubleRootsKeepTheirAccuracy() {
    for (double offset : new double[] {1e-8, -1e-6, 1e-3}) {
      assertSameRoots(delayed(Matrix.of(1, 1, 0), Matrix.of(1, 1, (offset - 1) / Math.E)), 0.3, 2);
    }
  }

  @Test
  void stiffAndNilpotentSystems() {
    assertSameRoots(
        delayed(Matrix.of(2, 2, -1e4, 1e4, 1, -2), Matrix.of(2, 2, 0, 0, -1, 0)), 0.3, 4);
    assertSameRoots(delayed(Matrix.diagonal(-1, -2), Matrix.of(2, 2, 0, 1, 0, 0)), 0.3, 2);
  }

  @Test
  void unitsOfTimeAndOfTheStatesDoNotMatter() {
    Matrix a = Matrix.of(2, 2, 1e8, 3e24, -3e-6, 1e8);
    assertSameRoots(LinearSystem.of(a, List.of(), List.of(line(1e9, Delay.fixed(1e-9)))), 3e-10, 4);
  }
}
