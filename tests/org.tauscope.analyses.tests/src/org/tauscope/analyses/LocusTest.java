package org.tauscope.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.analyses.Runs.CONTEXT;
import static org.tauscope.analyses.Runs.assertSays;
import static org.tauscope.analyses.Runs.range;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.result.LocusPanel;
import org.tauscope.core.result.LocusPanel.Branch;
import org.tauscope.core.result.LocusPanel.Point;
import org.tauscope.core.result.LocusResult;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;

class LocusTest {
  /**
   * The roots of x' = -k x(t - 1) are the branches of Lambert's W(-k). On each complex one, Im s +
   * arg s is a constant odd multiple of π. The two real roots collide at k = 1 / e.
   */
  @Property(tries = 10, seed = "31")
  void branchesAreThoseOfLambertsFunctionOnAnyGrid(
      @ForAll @IntRange(min = 2, max = 40) int points, @ForAll boolean reversed) {
    Formula lambert = Formula.of(1, p -> Formula.scalar(0, -p[0], 1));
    LocusPanel locus = locus(lambert, reversed ? range(0, 9, 0, points) : range(0, 0, 9, points));
    assertEquals(6, locus.branches().size());
    Set<Long> labels = new TreeSet<>();
    for (Branch branch : locus.branches()) {
      Set<Long> own = new TreeSet<>();
      for (Point s : branch.points()) {
        assertEquals(s.value(), Math.hypot(s.re(), s.im()) * Math.exp(s.re()), 1e-6);
        if (Math.abs(s.im()) > 1e-6) {
          own.add(Math.round((s.im() + Math.atan2(s.im(), s.re())) / Math.PI));
        }
      }
      assertEquals(1, own.size());
      labels.addAll(own);
      assertTrue(branch.points().stream().filter(s -> s.index() >= 0).count() >= points - 1);
    }
    assertEquals(Set.of(-5L, -3L, -1L, 1L, 3L, 5L), labels);
  }

  /** A step of the delay by a whole period brings each root near to where another was. */
  @Test
  void aCoarseSweepFindsTheSameBranchesAsAFineOne() {
    Formula focus = Formula.of(1, p -> Formula.focus(0.1, 0.3, 0.2, Delay.fixed(p[0])));
    List<Branch> coarse = locus(focus, range(0, 1, 9, 3)).branches();
    List<Branch> fine = locus(focus, range(0, 1, 9, 2000)).branches();
    for (int b = 0; b < 6; b++) {
      Point expected = last(fine.get(b));
      Point actual = last(coarse.get(b));
      assertEquals(expected.value(), actual.value(), 0.07);
      assertEquals(0, Math.hypot(expected.re() - actual.re(), expected.im() - actual.im()), 0.05);
    }
  }

  @Test
  void aRootThatComesInFromTheLeftGetsABranchOfItsOwn() {
    Formula rising = Formula.of(1, p -> Formula.modes(-1, -1.1, -1.2, -1.3, -1.4, -1.5, p[0]));
    LocusPanel locus = locus(rising, range(0, -3, 0, 7));
    assertEquals(8, locus.branches().size());
    for (Branch branch : locus.branches()) {
      branch.points().forEach(s -> assertEquals(last(branch).im(), s.im(), 1e-9));
    }
    assertEquals(7, last(locus.branches().get(6)).im(), 1e-9);
    assertEquals(-1.4, locus.branches().get(6).points().get(0).value(), 0.05);
  }

  @Test
  void aMultipleRootFillsAsManyRows() {
    Formula twins =
        Formula.of(1, p -> LinearSystem.of(Matrix.diagonal(p[0], p[0]), List.of(), List.of()));
    assertEquals(
        List.of(
            List.of("p0", "branch", "re", "im"),
            List.of(-2.0, 1, -2.0, 0.0),
            List.of(-2.0, 2, -2.0, 0.0),
            List.of(1.0, 1, 1.0, 0.0),
            List.of(1.0, 2, 1.0, 0.0)),
        Runs.rows(Runs.run(CONTEXT, "locus", twins, range(0, -2, 1, 2)).tables().get(0)));
  }

  @Test
  void branchesStopWhereThereIsNoSystem() {
    Formula gap = Formula.of(1, p -> Formula.scalar(p[0], 0, Math.abs(p[0]) - 0.5));
    LocusResult result = (LocusResult) Runs.run(CONTEXT, "locus", gap, range(0, -2, 2, 5));
    assertEquals(
        List.of(-1.0, 2.0),
        result.panels().get(0).branches().stream().map(b -> last(b).value()).toList());
    assertSays("1 point is invalid, at p₀ = 0", result);
  }

  private static Point last(Branch branch) {
    return branch.points().get(branch.points().size() - 1);
  }

  private static LocusPanel locus(Model model, Sweep sweep) {
    LocusResult result = (LocusResult) Runs.run(CONTEXT, "locus", model, sweep);
    assertFalse(result.hasFailures(), () -> result.summary().toString());
    return result.panels().get(0);
  }
}
