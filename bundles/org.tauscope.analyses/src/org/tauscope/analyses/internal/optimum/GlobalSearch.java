package org.tauscope.analyses.internal.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.result.Remark;
import org.tauscope.core.result.Remarks;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.system.Regime;

/**
 * Minimises the leading real part over a box. A survey of the whole box finds the basins, a short
 * descent ranks them, and the best few are followed to the end. Every search has a fixed seed and a
 * solver of its own, so the outcome is the same on every run and with any number of threads.
 */
final class GlobalSearch {
  /** Points of the survey for each parameter. */
  private static final int SURVEY = 1024;

  /** Successive points of the survey that share a solver. */
  private static final int RUN = 32;

  /** The points of the survey, for each parameter, that a start must beat in its neighbourhood. */
  private static final int NEIGHBOURS = 6;

  /** Starts of short searches, times parameters. */
  private static final int STARTS = 384;

  private static final int CONTENDERS = 8;
  private static final int ROAMING = 2;
  private static final int FINALISTS = 2;
  private static final int ROUNDS = 8;

  /** The least gain, relative to typical real parts, that is worth another round. */
  private static final double GAIN = 1e-6;

  /** Solves for each parameter: of a short simplex search and a short evolution, then long ones. */
  private static final int SHORT_SIMPLEX = 50;

  private static final int EXPLORATION = 500;
  private static final int POLISH = 200;
  private static final int EVOLUTION = 3000;

  /** Floquet exponents cost a thousand times more than roots, and get this much less effort. */
  private static final int EFFORT_DIVISOR = 8;

  /** Searches that end within this share of each range have found the same optimum. */
  private static final double SAME = 0.01;

  private final ParameterSpace space;
  private final List<Sweep> ranges;
  private final int size;
  private final int divisor;
  private final int surveyed;
  private final double radius;
  private final Remarks remarks = new Remarks();
  private List<Trial> survey = List.of();
  private int solves;

  GlobalSearch(ParameterSpace space, Regime regime) {
    this.space = space;
    ranges = space.ranges();
    size = ranges.size();
    divisor = regime == Regime.PERIODIC ? EFFORT_DIVISOR : 1;
    surveyed = SURVEY * size / divisor;
    radius = Math.pow((double) NEIGHBOURS * size / surveyed, 1.0 / size) / 2;
  }

  /**
   * Returns the distinct optima, best first; none if no point of the survey has a verdict.
   *
   * @param guess the shares of a point that is tried among the others
   */
  List<Trial> run(double[] guess, RunContext context) {
    List<Trial> ranked = survey(guess, context.stage(0, 0.2));
    if (ranked.isEmpty()) {
      return ranked;
    }
    double scale = scale(ranked);
    List<Trial> starts = starts(ranked);
    List<Trial> basins =
        descend(
            context.stage(0.2, 0.3),
            starts.size(),
            i ->
                new Descent(space, scale, starts.get(i)).simplex(radius / 2, SHORT_SIMPLEX * size));
    int contenders = Math.min(basins.size(), Math.max(2, CONTENDERS / divisor));
    // In many dimensions the survey is sparse, so some evolutions range over the whole box.
    int roaming = size < 2 || divisor > 1 ? 0 : ROAMING;
    List<Trial> valleys =
        descend(
            context.stage(0.3, 0.7),
            contenders + roaming,
            i ->
                explore(new Descent(space, scale, basins.get(i % contenders)), i >= contenders, i));
    return refined(valleys, scale, context.stage(0.7, 1));
  }

  /** Searches on from the best few optima, and again for as long as that improves the best. */
  private List<Trial> refined(List<Trial> valleys, double scale, RunContext context) {
    List<Trial> optima = valleys;
    int rounds = Math.max(1, ROUNDS / divisor);
    for (int round = 0; round < rounds; round++) {
      List<Trial> before = optima;
      int seed = (round + 1) * CONTENDERS * ROAMING;
      int finalists = Math.min(before.size(), Math.max(1, FINALISTS / divisor));
      List<Trial> finished =
          descend(
              context.stage((double) round / rounds, (round + 1.0) / rounds),
              finalists,
              i -> finish(new Descent(space, scale, before.get(i)), seed + i));
      optima = distinct(Stream.concat(finished.stream(), before.stream().skip(finalists)));
      if (optima.get(0).score() > before.get(0).score() - GAIN * scale) {
        break;
      }
    }
    context.progress().report(1);
    return optima;
  }

  /** Returns the invalid and failed points of the survey, and the solver's notes on the others. */
  List<Remark> remarks() {
    return remarks.list(i -> Arrays.stream(survey.get(i).values(ranges)).boxed().toList());
  }

  int solves() {
    return solves;
  }

  private Descent explore(Descent descent, boolean roaming, int seed) {
    int budget = EXPLORATION * size / Math.min(divisor, 4);
    if (roaming) {
      descent.evolve(0.3, 3 * population(), 2 * budget, seed);
    } else {
      descent.evolve(radius / 4, population(), budget, seed);
    }
    return descent.simplex(radius / 100, SHORT_SIMPLEX * size).snap();
  }

  private Descent finish(Descent descent, int seed) {
    descent.evolve(radius / 100, population(), EVOLUTION * size / divisor, seed);
    // A simplex that has gone flat in a valley moves on when it is set up again.
    for (double step = radius / 100; step > 1e-8; step /= 1000) {
      descent.simplex(step, (divisor == 1 ? POLISH : SHORT_SIMPLEX) * size);
    }
    return descent.snap();
  }

  private int population() {
    return 8 + size;
  }

  /** Returns the points of a Sobol sequence that have a verdict, best first. */
  private List<Trial> survey(double[] guess, RunContext context) {
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(size);
    List<double[]> points = new ArrayList<>(List.of(guess));
    for (int i = 0; i < surveyed; i++) {
      points.add(sobol.nextVector());
    }
    // Bounds are often generous, so more points crowd towards them.
    for (int i = 0; i < surveyed / 4; i++) {
      points.add(Arrays.stream(sobol.nextVector()).map(Descent::share).toArray());
    }
    // Neighbours are cheaper to solve than strangers.
    points.sort(Comparator.comparingDouble(point -> point[0]));
    survey =
        space.inRuns(
            context, points.size(), RUN, (solver, i) -> Trial.at(solver, ranges, points.get(i)));
    for (int i = 0; i < survey.size(); i++) {
      remarks.add(i, survey.get(i).spectrum());
    }
    solves += survey.size();
    return survey.stream()
        .filter(t -> t.spectrum().status().hasValue())
        .sorted(Trial.BEST_FIRST)
        .toList();
  }

  /** Returns the best of the points that no neighbour beats. */
  private List<Trial> starts(List<Trial> ranked) {
    return IntStream.range(0, ranked.size())
        .filter(i -> ranked.subList(0, i).stream().noneMatch(t -> t.isNear(ranked.get(i), radius)))
        .limit(STARTS / size / divisor)
        .mapToObj(ranked::get)
        .toList();
  }

  /** Runs searches, and returns where they ended, best first and without repeats. */
  private List<Trial> descend(RunContext context, int count, IntFunction<Descent> search) {
    List<Descent> descents = context.map(count, search);
    solves += descents.stream().mapToInt(Descent::solves).sum();
    return distinct(descents.stream().map(Descent::best));
  }

  private static List<Trial> distinct(Stream<Trial> trials) {
    List<Trial> distinct = new ArrayList<>();
    for (Trial trial : trials.sorted(Trial.BEST_FIRST).toList()) {
      if (distinct.stream().noneMatch(other -> other.isNear(trial, SAME))) {
        distinct.add(trial);
      }
    }
    return distinct;
  }

  private static double scale(List<Trial> ranked) {
    double scale =
        Math.abs(ranked.get(0).score()) + Math.abs(ranked.get(ranked.size() / 2).score());
    return scale > 0 ? scale : 1;
  }
}
