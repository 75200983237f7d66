package org.tauscope.floquet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Spectrum;

/**
 * The long comparison of random periodic systems: {@code releng/measure periodic [SYSTEMS
 * [FIRST_SEED]]}.
 */
public final class PeriodicCampaign {
  private static final List<String> COLUMNS =
      List.of(
          "systems",
          "stable",
          "unstable",
          "marginal",
          "failed",
          "not counted",
          "no exponent",
          "fewer digits",
          "wrong");

  private PeriodicCampaign() {}

  /**
   * Prints each failure and disagreement, and a tally; the exit status is 1 if the solver falls
   * short.
   */
  public static void main(String[] arguments) {
    int systems = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20_000;
    long first = arguments.length > 1 ? Long.parseLong(arguments[1]) : 0;
    Map<String, int[]> tally = new TreeMap<>();
    int[] total = new int[COLUMNS.size()];
    // One session for all, so that each system starts from the guesses of an unrelated one.
    LoopSession session = Specs.floquet();
    for (long seed = first; seed < first + systems; seed++) {
      Trial trial = Trial.draw(seed);
      Spectrum spectrum = trial.solve(session);
      List<String> marks = new ArrayList<>(List.of("systems", spectrum.status().label()));
      Optional<String> objection =
          spectrum.status().hasValue() ? trial.objection(spectrum) : Optional.empty();
      if (spectrum.status().hasValue()) {
        marks.add(spectrum.isCounted() ? "" : "not counted");
        marks.add(spectrum.roots().isEmpty() ? "no exponent" : "");
        marks.add(spectrum.reason() == Reason.NOT_CONVERGED ? "fewer digits" : "");
        marks.add(objection.isPresent() ? "wrong" : "");
      }
      if (objection.isPresent() || !spectrum.status().hasValue()) {
        System.out.println(
            "seed " + seed + ", " + trial.kind() + ": " + objection.orElse(spectrum.toString()));
      }
      int[] row = tally.computeIfAbsent(trial.kind(), kind -> new int[COLUMNS.size()]);
      for (int column = 0; column < row.length; column++) {
        row[column] += marks.contains(COLUMNS.get(column)) ? 1 : 0;
        total[column] += marks.contains(COLUMNS.get(column)) ? 1 : 0;
      }
    }
    System.out.println(COLUMNS);
    tally.forEach((kind, row) -> System.out.println(Arrays.toString(row) + " " + kind));
    System.out.println(Arrays.toString(total) + " in all");
    System.exit(
        total[COLUMNS.indexOf("wrong")] == 0 && total[COLUMNS.indexOf("failed")] < systems * 1e-4
            ? 0
            : 1);
  }
}
