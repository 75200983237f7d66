package org.tauscope.analyses.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.result.Grid;
import org.tauscope.core.result.MapPanel;
import org.tauscope.core.result.MapResult;
import org.tauscope.core.solver.Status;

/** Checks on the example specs what the paper's text says about its figures. */
class ClaimsTest {
  @Test
  void aDeeperSawtoothEnlargesTheDomain() {
    assertRising(Paper.maps(2));
    assertRising(Paper.maps(13).subList(0, 4));
    assertRising(Paper.maps(13).subList(4, 8));
    assertRising(Paper.maps(16));
  }

  @Test
  void aSquareWaveGainsFasterAtFirstAndThenLoses() {
    String shallow =
        Paper.spec(3)
            .replace("points 300", "points 43")
            .replace("0.5, 0.9", "0.15")
            .replace("in sine,", "in sawtooth,");
    assertRising(((MapResult) Paper.run(shallow)).panels());
    assertRising(List.of(Paper.maps(3).get(3), Paper.maps(3).get(2)));
    assertRising(List.of(Paper.maps(14).get(1), Paper.maps(14).get(0)));
    assertRising(List.of(Paper.maps(15).get(3), Paper.maps(15).get(2)));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 10, 11, 12})
  void latencyShrinksTheDomain(int figure) {
    List<MapPanel> maps = Paper.maps(figure);
    assertRising(List.of(maps.get(3), maps.get(2), maps.get(1), maps.get(0)));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 7, 10, 11, 12})
  void inTheLastPanelOnlyAModulatedDelayWorks(int figure) {
    Grid grid = Paper.maps(figure).get(3).grid();
    assertTrue(
        IntStream.range(0, grid.columns()).allMatch(i -> grid.status(i, 0) == Status.UNSTABLE));
    assertTrue(grid.count(Status.STABLE) > 0);
  }

  /** The value comes from a separate solver that agrees with DDE-BIFTOOL. */
  @Test
  void theSawtoothBarelyOvercomesTheLongestLatency() {
    int unitGain = (Paper.POINTS - 1) / 6;
    assertEquals(-0.016, Paper.maps(10).get(3).grid().re(unitGain, Paper.POINTS - 1), 5e-4);
  }

  private static void assertRising(List<MapPanel> maps) {
    for (int i = 1; i < maps.size(); i++) {
      assertTrue(share(maps.get(i - 1)) < share(maps.get(i)), "" + maps.get(i).panel().labels());
    }
  }

  private static double share(MapPanel map) {
    double stable = map.grid().count(Status.STABLE);
    return stable / (stable + map.grid().count(Status.UNSTABLE));
  }
}
