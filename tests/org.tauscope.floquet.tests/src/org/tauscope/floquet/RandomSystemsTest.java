package org.tauscope.floquet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;

/** The first systems of the {@link PeriodicCampaign}, and those that it has caught faults with. */
class RandomSystemsTest {
  private final LoopSession session = Specs.floquet();

  private Spectrum assertRight(long seed) {
    Trial trial = Trial.draw(seed);
    Spectrum spectrum = trial.solve(session);
    assertTrue(spectrum.status().hasValue(), "seed " + seed + ": " + spectrum);
    assertEquals(Optional.empty(), trial.objection(spectrum), "seed " + seed);
    return spectrum;
  }

  private boolean isRightInFull(long seed) {
    Spectrum spectrum = assertRight(seed);
    return spectrum.isCounted() && spectrum.reason() != Reason.NOT_CONVERGED;
  }

  @Test
  void allAgreeWithTheirReferencesAndNearlyAllAreCountedInFull() {
    long full = LongStream.range(0, 250).filter(this::isRightInFull).count();
    assertTrue(full >= 245, full + " of 250");
  }

  @Test
  void pulsesBehindADelayAndLongDelaysWithSeveralExponents() {
    LongStream.of(561, 942).forEach(this::assertRight);
  }

  @Test
  void aHistoryOfWhichTheMemoryHoldsOnlyAFewCopies() {
    assertTrue(assertRight(11280).isCounted());
  }

  @Test
  void aMemoryBehindADensityDoesNotRepeatABurst() {
    assertTrue(assertRight(8153).isCounted());
  }

  @Test
  void echoesThatAreTooManyToFollowAreAddedToTheError() {
    for (long seed : new long[] {17364, 19244}) {
      Spectrum spectrum = assertRight(seed);
      assertFalse(spectrum.isCounted());
      assertTrue(spectrum.note().contains("repeats a short pulse"), spectrum.note());
    }
  }

  @Test
  void entriesWhoseTermsCancelToNoise() {
    assertTrue(assertRight(5061).isCounted());
  }

  @Test
  void aLeaderCloseToAPileAndASliverOfAnElementUnderMemory() {
    LongStream.of(14353, 19583).forEach(seed -> assertTrue(assertRight(seed).isCounted()));
  }

  @Test
  void errorsCoverTheTailThatIsCutOffAnEndlessDelay() {
    LongStream.of(11173, 13924).forEach(this::assertRight);
  }

  @Test
  void crowdedExponentsAreConvergedButNotCounted() {
    assertFalse(assertRight(740).isCounted());
  }

  /** Here Hill's determinant has nearly one zero for 25 and 49 harmonics, and another for more. */
  @Test
  void theRefereeDoesNotTrustOneSmallStep() {
    assertRight(9509);
  }

  /** One seed for each kind of referee. */
  @Test
  void theRefereesObjectToAMissingAndToAShiftedExponent() {
    for (long seed : new long[] {1, 5, 6, 8, 9}) {
      Trial trial = Trial.draw(seed);
      Spectrum right = trial.solve(session);
      List<Root> shifted =
          right.roots().stream()
              .map(root -> new Root(root.re() + 1e-3, root.im(), root.multiplicity(), root.error()))
              .toList();
      assertTrue(trial.objection(right.withRoots(shifted)).isPresent(), "seed " + seed);
      Spectrum empty = Spectrum.of(List.of(), Math.min(-0.01, right.re() - 0.01), "");
      assertTrue(trial.objection(empty).isPresent(), "seed " + seed);
    }
  }
}
