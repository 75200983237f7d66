package org.tauscope.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.solvers.reference.Referee;
import org.tauscope.solvers.reference.Referee.Outcome;
import org.tauscope.solvers.reference.Specimen;
import org.tauscope.solvers.reference.SystemKind;

/** A short campaign, and proof that it catches a solver that is broken on purpose. */
class CampaignTest {
  private final ByteArrayOutputStream log = new ByteArrayOutputStream();
  private final PrintStream out = new PrintStream(log, true, StandardCharsets.UTF_8);
  private int spoiled;

  @Test
  void solverPasses() {
    assertTrue(new Campaign(Specimen::solve, out).run(0, 500), log::toString);
  }

  /**
   * Roots that rounding nearly hides, errors in stiff and rank-one systems, and a root by a pole.
   */
  @ParameterizedTest
  @ValueSource(longs = {3719, 4544, 10450, 22967, 31706, 41957, 46521, 53861, 957469})
  void hardSeedIsConfirmed(long seed) {
    Specimen specimen = SystemKind.at(seed).draw(seed);
    Spectrum spectrum = specimen.solve(Campaign.wanted(seed));
    assertEquals(Optional.empty(), Referee.judge(specimen.factors(), spectrum).objection());
  }

  /** Collocation of a low degree makes this fault: it cannot see the faster pair. */
  @Test
  void solverThatDropsAFastPairIsCaughtEachTime() {
    assertCaught(
        roots -> {
          double slowest = Math.abs(roots.get(roots.size() - 1).im());
          return roots.stream().filter(root -> Math.abs(root.im()) <= slowest).toList();
        });
  }

  @Test
  void solverThatMisplacesARootByTenTimesItsErrorIsCaughtEachTime() {
    assertCaught(
        roots ->
            roots.stream()
                .map(r -> new Root(r.re() + 10 * r.error(), r.im(), r.multiplicity(), r.error()))
                .toList());
  }

  @Test
  void solverThatOverlooksMultiplicityIsCaughtEachTime() {
    assertCaught(roots -> roots.stream().map(r -> new Root(r.re(), r.im(), 1, r.error())).toList());
  }

  /** The broken solver gives a note, so that only the reference can find it out. */
  private void assertCaught(UnaryOperator<List<Root>> fault) {
    Campaign campaign =
        new Campaign(
            (specimen, count) -> {
              Spectrum right = specimen.solve(count);
              List<Root> roots = right.roots().isEmpty() ? List.of() : fault.apply(right.roots());
              spoiled += roots.equals(right.roots()) ? 0 : 1;
              return Spectrum.of(roots, right.bound(), "Fewer roots may be listed.");
            },
            out);
    assertFalse(campaign.run(0, 250));
    assertTrue(spoiled >= 5, "only " + spoiled + " answers were spoiled");
    assertEquals(spoiled, campaign.count(Outcome.WRONG), log::toString);
  }
}
