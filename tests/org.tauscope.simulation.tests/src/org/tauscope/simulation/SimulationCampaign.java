package org.tauscope.simulation;

import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import org.tauscope.simulation.ExponentReferee.Judgement;
import org.tauscope.simulation.ExponentReferee.Verdict;

/** The long comparison with exponents: {@code releng/measure simulations [N [FIRST_SEED]]}. */
public final class SimulationCampaign {
  private SimulationCampaign() {}

  /** Prints each disagreement and a tally; the exit status is 1 if any run is wrong or fails. */
  public static void main(String[] arguments) {
    int runs = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 2000;
    long seed = arguments.length > 1 ? Long.parseLong(arguments[1]) : 0;
    Map<Verdict, Integer> tally = new EnumMap<>(Verdict.class);
    Map<String, Integer> kinds = new TreeMap<>();
    double worst = 0;
    for (int compared = 0; compared < runs; seed++) {
      RandomLoops.Loop loop = new RandomLoops(seed).draw();
      Judgement judgement = ExponentReferee.judge(loop);
      tally.merge(judgement.verdict(), 1, Integer::sum);
      if (judgement.verdict() != Verdict.NOT_COMPARABLE) {
        compared++;
        kinds.merge(loop.kind(), 1, Integer::sum);
        worst = Math.max(worst, judgement.residual());
      }
      if (judgement.verdict() == Verdict.WRONG || judgement.verdict() == Verdict.FAILED) {
        System.out.println("seed " + seed + ": " + judgement.note());
      }
    }
    System.out.println(runs + " runs: " + tally + ", greatest residual " + worst + ", " + kinds);
    System.exit(tally.getOrDefault(Verdict.AGREES, 0) == runs ? 0 : 1);
  }
}
