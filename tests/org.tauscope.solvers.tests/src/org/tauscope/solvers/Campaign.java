package org.tauscope.solvers;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.solvers.reference.Problem;
import org.tauscope.solvers.reference.RandomProblems;
import org.tauscope.solvers.reference.Referee;

/** The long comparison with collocation: {@code releng/measure trust [SYSTEMS [FIRST_SEED]]}. */
public final class Campaign {
  private Campaign() {}

  /** Prints each disagreement and a tally; the exit status is 1 if the solver falls short. */
  public static void main(String[] arguments) {
    int systems = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100_000;
    long first = arguments.length > 1 ? Long.parseLong(arguments[1]) : 0;
    Map<String, Integer> tally = new TreeMap<>(Map.of("disagreements", 0, "failed", 0));
    for (long seed = first; seed < first + systems; seed++) {
      Problem problem = new RandomProblems(seed).any(8);
      Spectrum spectrum = problem.solve(1 + (int) (seed % 3));
      tally.merge(spectrum.status().label(), 1, Integer::sum);
      tally.merge(
          "within 1e-3 of the boundary", Math.abs(spectrum.re()) < 1e-3 ? 1 : 0, Integer::sum);
      tally.merge(
          "no root in the half-plane searched",
          spectrum.status().hasValue() && spectrum.roots().isEmpty() ? 1 : 0,
          Integer::sum);
      Optional<String> objection =
          spectrum.status() == Status.FAILED
              ? Optional.empty()
              : Referee.objection(problem, spectrum);
      if (objection.isPresent() || spectrum.status() == Status.FAILED) {
        tally.merge("disagreements", objection.isPresent() ? 1 : 0, Integer::sum);
        System.out.println("seed " + seed + ": " + objection.orElse("failed: " + spectrum.note()));
      }
    }
    System.out.println(systems + " systems: " + tally);
    System.exit(tally.get("disagreements") == 0 && tally.get("failed") < systems * 1e-4 ? 0 : 1);
  }
}
