package org.tauscope.floquet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.floquet.Systems.NO_FILTER;
import static org.tauscope.floquet.Systems.delay;
import static org.tauscope.floquet.Systems.focus;
import static org.tauscope.floquet.Systems.line;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;

/** What the solver says where it cannot give exponents in full. */
class LimitsTest {
  private final SolverSession floquet = Systems.solver("floquet");

  private void assertFails(String advice, LinearSystem system) {
    Spectrum found = floquet.rightmost(system, 1);
    assertEquals(Status.FAILED, found.status());
    assertTrue(found.note().contains(advice), found.note());
  }

  @Test
  void incommensurateFrequenciesGetAdvice() {
    LinearSystem system =
        focus(line(0.5, delay("sine", 2, 0.5, 3)), line(0.3, delay("sawtooth", 1, 0.5, Math.PI)));
    assertFails("the frequencies 3 and 3.141593 have no common period", system);
    assertFails("in a ratio of small whole numbers", system);
  }

  @Test
  void extremeFrequenciesGetAdvice() {
    for (double frequency : new double[] {1e5, 1e12, 1e300}) {
      assertFails("set frequency = inf", focus(line(1, delay("sine", 2, 0.5, frequency))));
      assertFails("raise the frequency", focus(line(1, delay("square", 2, 0.5, 1 / frequency))));
    }
  }

  @Test
  void delayOfVeryManyOscillationsGetsAdvice() {
    assertFails("the delay spans too many", focus(line(1, delay("sine", 1e7, 0.5, 3))));
  }

  @Test
  void coefficientWithoutValueFails() {
    assertFails(
        "not a finite number", Systems.periodic(7, t -> Matrix.of(1, 1, Math.sqrt(Math.cos(t)))));
  }

  /** The root solver finds no root right of -0.49 here. */
  @Test
  void endlessDelayLeavesOnlyAHalfPlane() {
    LinearSystem system = Systems.asPeriodic(focus(line(0.9, delay("gamma", 1, 0.5))), 1);
    Spectrum found = floquet.rightmost(system, 1);
    assertEquals(Status.STABLE, found.status());
    assertEquals(List.of(), found.roots());
    assertEquals(-0.25, found.bound());
  }

  @Test
  void roughForceIsReportedWithItsLargerError() {
    Spectrum found =
        floquet.rightmost(focus(line(0.8, delay("sine", 2, 0.6, 10), 0.05, 0.3, NO_FILTER)), 1);
    assertEquals(Status.STABLE, found.status());
    assertTrue(found.note().contains("accurate only to"), found.note());
  }

  @Test
  void cancelledSearchHasNoVerdict() {
    int[] polls = {0};
    SolverSession cancelled = Systems.solver("floquet", () -> ++polls[0] > 50);
    LinearSystem system = focus(line(1, delay("sine", 2, 0.5, 40)));
    assertThrows(CancellationException.class, () -> cancelled.rightmost(system, 1));
  }
}
