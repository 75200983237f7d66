package org.tauscope.analyses.campaign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tauscope.core.result.Interval;
import org.tauscope.core.result.IntervalsPanel;
import org.tauscope.core.result.IntervalsResult;

/** The start of {@link IntervalsCampaign}. */
class RandomFamiliesTest {
  static LongStream seeds() {
    // In the last, a sample next to a slow crossing has the wrong sign within its error.
    return LongStream.concat(LongStream.range(0, 40), LongStream.of(283));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theIntervalsAreThoseOfTheClosedForm(long seed) {
    KnownFamily family = new RandomFamilies(seed).draw();
    IntervalsResult result = family.search();
    assertFalse(result.hasFailures(), () -> family.spec() + result.summary());
    assertEquals(Optional.empty(), family.objection(result.panels().get(0)), family.spec());
  }

  @Test
  void aMissingIntervalIsNoticed() {
    KnownFamily family = new RandomFamilies(1).draw();
    IntervalsPanel found = family.search().panels().get(0);
    List<Interval> fewer = found.intervals().subList(1, found.intervals().size());
    assertTrue(
        family
            .objection(
                new IntervalsPanel(
                    found.panel(), found.regime(), fewer, found.gaps(), found.growth()))
            .isPresent());
  }
}
