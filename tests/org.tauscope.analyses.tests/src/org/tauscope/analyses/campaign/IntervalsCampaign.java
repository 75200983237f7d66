package org.tauscope.analyses.campaign;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tauscope.core.result.IntervalsResult;

/**
 * The long comparison with closed forms: {@code releng/measure intervals [SEARCHES [FIRST_SEED]]}.
 */
public final class IntervalsCampaign {
  /** What the searches of one kind have given. */
  private static final class Tally {
    int searches;
    int intervals;
    int values;
    int wrong;
    int failed;
    double seconds;
  }

  private IntervalsCampaign() {}

  /** Prints each wrong or failed search and a tally; the exit status is 1 if there is any. */
  public static void main(String[] arguments) {
    int searches = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 2000;
    long first = arguments.length > 1 ? Long.parseLong(arguments[1]) : 0;
    Map<RandomFamilies.Kind, Tally> tallies = new TreeMap<>();
    for (long seed = first; seed < first + searches; seed++) {
      RandomFamilies families = new RandomFamilies(seed);
      KnownFamily family = families.draw();
      Tally tally = tallies.computeIfAbsent(families.kind(), kind -> new Tally());
      double start = cpuSeconds();
      IntervalsResult result = family.search();
      Optional<String> objection = family.objection(result.panels().get(0));
      tally.seconds += cpuSeconds() - start;
      tally.searches++;
      tally.values += result.panels().get(0).growth().size();
      tally.intervals += result.panels().get(0).intervals().size();
      tally.wrong += objection.isPresent() ? 1 : 0;
      tally.failed += result.hasFailures() ? 1 : 0;
      if (objection.isPresent() || result.hasFailures()) {
        System.out.printf(
            "seed %d: %s%n%s%s%n",
            seed, objection.orElse("failed"), family.spec(), result.summary());
      }
    }
    tallies.forEach(
        (kind, own) ->
            System.out.printf(
                Locale.ROOT,
                "%-16s %5d searches %7d intervals %8d values %3d wrong %3d failed %7.1f s%n",
                kind,
                own.searches,
                own.intervals,
                own.values,
                own.wrong,
                own.failed,
                own.seconds));
    System.exit(tallies.values().stream().allMatch(own -> own.wrong + own.failed == 0) ? 0 : 1);
  }

  private static double cpuSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }
}
