package org.tauscope.analyses.internal.optimum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.tauscope.analyses.internal.frequency.GainMeasure;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.PointSolver;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.solver.Status;

/**
 * Minimises a measure over the stable part of a box. A survey finds the basins, and the simplex
 * method descends from the best few. Outside the stable domain it goes for a lower leading real
 * part, which leads it in.
 */
final class MeasureSearch {
  private static final int SURVEY = 128;
  private static final int RUN = 16;
  private static final int STARTS = 3;

  /** Points for each parameter, in each of a descent's rounds. */
  private static final int DESCENT = 100;

  /** A simplex of this size has placed a smooth minimum as well as seven digits can. */
  private static final double COLLAPSED = 1e-6;

  private static final double APART = 0.05;

  /** A score above that of every stable point. */
  private static final double UNSTABLE = 1e4;

  /**
   * A point with its measure.
   *
   * @param value NaN unless the point is stable and the measure is confirmed
   */
  record MeasuredTrial(Trial trial, double value) {
    /** Returns the measure's logarithm, or a greater number that rises with the real part. */
    double score() {
      double re =
          trial.spectrum().status().hasValue()
              ? Math.max(0, trial.spectrum().re())
              : Double.MAX_VALUE;
      return Double.isNaN(value)
          ? UNSTABLE + Math.log(re + Double.MIN_NORMAL)
          : Math.max(-1e3, Math.min(1e3, Math.log(value)));
    }

    boolean hasFailed() {
      Status status = trial.spectrum().status();
      return status == Status.FAILED || (status == Status.STABLE && Double.isNaN(value));
    }
  }

  private static final Comparator<MeasuredTrial> BEST_FIRST =
      Comparator.comparingDouble(MeasuredTrial::score);

  private final ParameterSpace space;
  private final GainMeasure measure;
  private final int size;
  private int failures;

  MeasureSearch(ParameterSpace space, GainMeasure measure) {
    this.space = space;
    this.measure = measure;
    size = space.ranges().size();
  }

  MeasuredTrial at(PointSolver solver, double[] shares) {
    Trial trial = Trial.at(solver, space.ranges(), shares);
    LinearLoop loop = solver.loop();
    return new MeasuredTrial(
        trial,
        loop != null && trial.spectrum().status() == Status.STABLE ? measure.at(loop) : Double.NaN);
  }

  /** Returns the distinct minima that have a measure, best first. */
  List<MeasuredTrial> run(double[] guess, RunContext context) {
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(size);
    List<double[]> points =
        Stream.concat(
                Stream.of(guess), Stream.generate(sobol::nextVector).limit((long) SURVEY * size))
            .toList();
    List<MeasuredTrial> survey =
        space.inRuns(
            context.stage(0, 0.3), points.size(), RUN, (solver, i) -> at(solver, points.get(i)));
    failures = (int) survey.stream().filter(MeasuredTrial::hasFailed).count();
    List<MeasuredTrial> ranked = survey.stream().sorted(BEST_FIRST).toList();
    double radius = Math.pow(6.0 / SURVEY, 1.0 / size) / 2;
    List<MeasuredTrial> starts = unbeaten(ranked, radius).limit(STARTS).toList();
    List<MeasuredTrial> ends =
        context.stage(0.3, 1).map(starts.size(), i -> descend(starts.get(i), radius / 2));
    return unbeaten(ends.stream().sorted(BEST_FIRST).toList(), APART)
        .filter(end -> !Double.isNaN(end.value()))
        .toList();
  }

  /** Returns how many points of the survey could not be confirmed. */
  int failures() {
    return failures;
  }

  private static Stream<MeasuredTrial> unbeaten(List<MeasuredTrial> ranked, double radius) {
    return IntStream.range(0, ranked.size())
        .filter(
            i ->
                ranked.subList(0, i).stream()
                    .noneMatch(better -> better.trial().isNear(ranked.get(i).trial(), radius)))
        .mapToObj(ranked::get);
  }

  /** A simplex that has gone flat at a kink moves on when it is set up again. */
  private MeasuredTrial descend(MeasuredTrial start, double step) {
    PointSolver solver = space.open();
    MeasuredTrial[] best = {start};
    for (double width : new double[] {step, step / 30}) {
      Descent.simplex(
          free -> {
            MeasuredTrial tried = at(solver, Arrays.stream(free).map(Descent::share).toArray());
            best[0] = tried.score() < best[0].score() ? tried : best[0];
            return tried.score();
          },
          Descent.free(best[0].trial()),
          width,
          COLLAPSED,
          DESCENT * size);
    }
    return best[0];
  }
}
