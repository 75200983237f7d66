package org.tauscope.analyses.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.analyses.paper.Paper.LAMBDA;
import static org.tauscope.analyses.paper.Paper.OMEGA;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.result.Interval;
import org.tauscope.core.result.IntervalsResult;

/** Checks each of the paper's formulas for the least gain against the first stable interval. */
class LeastGainTest {
  @ParameterizedTest
  @CsvSource({
    "sawtooth,1,0",
    "sawtooth,3,0",
    "sawtooth,1,0.5",
    "sawtooth,2,0.5",
    "sine,1,0.9",
    "sine,2,0.3",
    "square,3,0.3",
    "square,2,0.9",
    "square,2,1"
  })
  void withoutPhaseOrLatencyItIsExact(String wave, int delay, double eps) {
    assertEquals(LAMBDA / contrast(wave, delay, eps), least(line("K", wave, delay, eps, "")), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"sawtooth,2,0", "square,1,1", "square,3,1"})
  void whereItsDenominatorVanishesNoGainWorks(String wave, int delay, double eps) {
    assertEquals(List.of(), intervals(line("K", wave, delay, eps, "")));
  }

  /** Their error is of the first order, as Ω moves off ω, and so falls with phase or latency. */
  @ParameterizedTest
  @CsvSource({"sawtooth,1,0.5", "sine,2,0.5", "square,1,0.3"})
  void withPhaseOrLatencyItIsAnApproximation(String wave, int delay, double eps) {
    for (double angle : new double[] {0.1, 0.01}) {
      double printed = LAMBDA / contrast(wave, delay, eps) / Math.cos(angle);
      String phase = "coupling = rotation(" + angle + ")";
      assertEquals(1, least(line("K", wave, delay, eps, phase)) / printed, 0.3 * angle);
      String latency = "latency = " + angle / OMEGA;
      assertEquals(1, least(line("K", wave, delay, eps, latency)) / printed, 0.3 * angle);
    }
  }

  /** The value 0.0916 comes from a separate solver that agrees with DDE-BIFTOOL. */
  @Test
  void atAQuarterOfPiTheApproximationIsSixPerCentLow() {
    assertEquals(0.0864, LAMBDA / contrast("sawtooth", 1, 0.5) / Math.cos(Math.PI / 4), 5e-5);
    assertEquals(0.0916, least(line("K", "sawtooth", 1, 0.5, "coupling = rotation(pi / 4)")), 5e-5);
  }

  @ParameterizedTest
  @CsvSource({"2,2", "1,2", "2,3", "3,1"})
  void twoLinesShareTheWork(int first, int second) {
    double rest = LAMBDA - 0.02 * contrast("square", second, 0.3);
    assertEquals(
        rest / contrast("sawtooth", first, 0.5),
        least(line("K", "sawtooth", first, 0.5, "") + line("0.02", "square", second, 0.3, "")),
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, -0.02})
  void twoFixedDelaysNeedHalfTheGrowthRate(double other) {
    String first = line("K", "sine", 1, 0, "");
    assertEquals(LAMBDA / 2, least(first + line("" + other, "sine", 2, 0, "")), 1e-9);
    assertEquals(LAMBDA / 2 - other, least(first + line("" + other, "sine", 3, 0, "")), 1e-9);
    assertTrue(
        intervals(line("K", "sine", 2, 0, "") + line("" + other, "sine", 4, 0, "")).isEmpty());
  }

  /** 1 + χ at an odd number of half periods, and 1 - χ at an even one. */
  private static double contrast(String wave, int halfPeriods, double eps) {
    return 1 + (halfPeriods % 2 == 1 ? 1 : -1) * Paper.chi(wave, OMEGA * eps);
  }

  private static String line(String gain, String wave, int delay, double eps, String more) {
    return "line "
        + (gain.equals("K") ? "swept" : "other")
        + " { gain = "
        + gain
        + " delay = "
        + wave
        + "("
        + delay
        + ", "
        + eps
        + ") "
        + more
        + " }\n";
  }

  private static double least(String lines) {
    return intervals(lines).get(0).from().value();
  }

  private static List<Interval> intervals(String lines) {
    String spec = Paper.FOCUS + lines + "param K = 1 intervals gains { sweep K from 0 to 2 }";
    return ((IntervalsResult) Paper.run(spec)).panels().get(0).intervals();
  }
}
