package org.tauscope.solvers.benchmark;

import java.util.List;
import java.util.Locale;
import org.tauscope.core.Cancellation;
import org.tauscope.core.analysis.Progress;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.registry.Contributions;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.result.Grid;
import org.tauscope.core.result.MapPanel;
import org.tauscope.core.result.MapResult;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.Sweep;
import org.tauscope.dsl.SpecReader;
import org.tauscope.solvers.reference.Collocation;

/**
 * Times whole maps, from the spec's text to the traced boundary, beside the eigenvalues of a
 * collocation matrix. Each time is the least of several runs, so compilation is left out on both
 * sides.
 */
public final class MapBenchmark {
  private static final int RUNS = 3;
  private static final int COARSE = 10;

  private MapBenchmark() {}

  /** Prints one table row for each workload that is named, or for all. */
  public static void main(String[] names) {
    System.out.println(
        "| map | µs a point | baseline, µs | ratio | evaluations a point | two threads | largest difference | failed |");
    System.out.println("|---|---|---|---|---|---|---|---|");
    for (Workload workload : Workload.all()) {
      if (names.length == 0 || List.of(names).contains(workload.name())) {
        measure(workload);
      }
    }
  }

  private static void measure(Workload workload) {
    int side = workload.p().points();
    double points = (double) side * side;
    double alone = Double.POSITIVE_INFINITY;
    double paired = Double.POSITIVE_INFINITY;
    // Taking turns lets both meet the same spells of a busy machine.
    for (int round = 0; round < RUNS; round++) {
      alone = Math.min(alone, leastMicros(() -> map(workload, side, Registry.installed(), 1)));
      paired = Math.min(paired, leastMicros(() -> map(workload, side, Registry.installed(), 2)));
    }
    CountingSolvers counting = new CountingSolvers();
    Grid fine = map(workload, side, counting, 1).grid();

    MapPanel coarse = map(workload, COARSE, Registry.installed(), 1);
    Sweep p = coarse.panel().sweeps().get(0);
    Sweep q = coarse.panel().sweeps().get(1);
    double baseline = 0;
    double difference = 0;
    for (int i = 0; i < COARSE * COARSE; i++) {
      Collocation matrix =
          new Collocation(workload.at(p.value(i % COARSE), q.value(i / COARSE)), workload.degree());
      baseline += leastMicros(matrix::eigenvalues) / (COARSE * COARSE);
      double leading = matrix.eigenvalues().get(0).getReal();
      difference =
          Math.max(difference, Math.abs(leading - coarse.grid().re(i % COARSE, i / COARSE)));
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %.0f | %.0f | %.1f | %.2f × | %.0e | %d |%n",
        workload.name(),
        alone / points,
        baseline,
        baseline * points / alone,
        counting.evaluations() / points,
        alone / paired,
        difference,
        fine.count(Status.FAILED));
  }

  private static MapPanel map(
      Workload workload, int side, Contributions contributions, int threads) {
    var study = new SpecReader(contributions).read(workload.spec(side)).study().orElseThrow();
    RunContext context = new RunContext(contributions, threads, Progress.NONE, Cancellation.NEVER);
    return ((MapResult) context.run(study.analyses().get(0))).panels().get(0);
  }

  private static double leastMicros(Runnable work) {
    long least = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      work.run();
      least = Math.min(least, System.nanoTime() - start);
    }
    return least / 1e3;
  }
}
