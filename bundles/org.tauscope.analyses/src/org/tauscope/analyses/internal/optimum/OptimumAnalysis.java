package org.tauscope.analyses.internal.optimum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tauscope.analyses.internal.frequency.GainMeasure;
import org.tauscope.analyses.internal.intervals.Coverage;
import org.tauscope.analyses.internal.intervals.IntervalSearch;
import org.tauscope.analyses.internal.stability.Findings;
import org.tauscope.analyses.internal.stability.RootsAtZero;
import org.tauscope.analyses.internal.stability.SolvedPanel;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.PointSolver;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.figure.Points;
import org.tauscope.core.result.Interval;
import org.tauscope.core.result.OptimumPanel;
import org.tauscope.core.result.OptimumPanel.Optimum;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.system.Regime;

/** The analysis {@code optimize}: the fastest decay, and how far each parameter may drift. */
public final class OptimumAnalysis implements Analysis {
  /** Points of a section on either side of the best point. */
  private static final int SECTION = 100;

  private static final int SECTION_OF_EXPONENTS = 25;

  /** The roots reported at an optimum: enough to see them merge. */
  private static final int ROOTS = 4;

  @Override
  public Result run(AnalysisRequest request, RunContext context) {
    SolverChoice solvers = context.solvers(request);
    Optional<GainMeasure> measure = GainMeasure.of(request.panels().get(0), context.cancellation());
    if (measure.isPresent()) {
      List<MeasureOutcome.Minima> minima =
          context.eachPanel(
              request,
              (panel, stage) -> MeasureOutcome.Minima.of(panel, guess(panel), solvers, stage));
      return new MeasureOutcome(request, measure.get(), minima, solvers.used());
    }
    List<SolvedPanel<OptimumPanel>> panels =
        context.eachPanel(request, (panel, stage) -> solve(panel, solvers, stage));
    return new OptimumOutcome(request, panels, solvers.used());
  }

  private static SolvedPanel<OptimumPanel> solve(
      Panel panel, SolverChoice solvers, RunContext context) {
    List<Sweep> ranges = panel.varied();
    ParameterSpace space = ParameterSpace.of(panel.model(), ranges, solvers, context);
    Regime regime = space.regime();
    GlobalSearch search = new GlobalSearch(space, regime);
    List<Optimum> optima =
        search.run(guess(panel), context.stage(0, 0.9)).stream()
            .map(trial -> confirmed(space, trial))
            .sorted(Comparator.comparingDouble(optimum -> optimum.spectrum().re()))
            .toList();
    List<IntervalSearch.Drift> drifts = List.of();
    List<Points> sections = List.of();
    if (!optima.isEmpty()) {
      List<Double> best = optima.get(0).values();
      int states = panel.model().states().size();
      if (optima.get(0).spectrum().status() == Status.STABLE) {
        drifts =
            context
                .stage(0.9, 0.97)
                .map(
                    ranges.size(),
                    i ->
                        new IntervalSearch(space.along(i, widened(ranges.get(i)), best), states)
                            .around(best.get(i)));
      }
      int points = regime == Regime.PERIODIC ? SECTION_OF_EXPONENTS : SECTION;
      sections =
          context
              .stage(0.97, 1)
              .map(
                  ranges.size(),
                  i -> section(space.along(i, ranges.get(i), best), best.get(i), points));
    }
    List<Interval> intervals = drifts.stream().map(IntervalSearch.Drift::interval).toList();
    Findings findings =
        drifts.stream()
            .map(IntervalSearch.Drift::coverage)
            .reduce(Coverage::plus)
            .map(coverage -> coverage.findings("the stretch searched for drift"))
            .orElseGet(() -> RootsAtZero.advice(space));
    return new SolvedPanel<>(
        new OptimumPanel(
            panel, regime, optima, intervals, sections, search.remarks(), search.solves()),
        space.isCounted(),
        optima.isEmpty() ? findings : RoundedOptimum.of(space, optima.get(0)).and(findings));
  }

  /** Returns the spec's own values as shares of the ranges, moved into the box. */
  private static double[] guess(Panel panel) {
    return panel.varied().stream()
        .mapToDouble(
            r ->
                (ParameterSpace.ownValue(panel.model(), r.parameter()) - r.low())
                    / (r.high() - r.low()))
        .map(share -> Double.isNaN(share) ? 0.5 : Math.max(0, Math.min(1, share)))
        .toArray();
  }

  /** Solves again from scratch, so that the result is what {@code roots} gives at that point. */
  private static Optimum confirmed(ParameterSpace space, Trial trial) {
    double[] values = trial.values(space.ranges());
    Spectrum again = space.open().preferably(ROOTS, 1, values);
    return new Optimum(
        Arrays.stream(values).boxed().toList(),
        again.status().hasValue() ? again : trial.spectrum());
  }

  /** Bounds limit a design, not its drift, so that is followed a range's length beyond each. */
  private static Sweep widened(Sweep range) {
    double length = range.high() - range.low();
    return new Sweep(range.parameter(), range.low() - length, range.high() + length, 0);
  }

  /** Returns the leading real part over a range, with points that crowd towards the cusp. */
  private static Points section(ParameterSpace space, double best, int points) {
    Sweep range = space.ranges().get(0);
    double[] values =
        IntStream.rangeClosed(-points, points)
            .mapToDouble(
                k ->
                    best
                        + Math.pow((double) k / points, 2)
                            * ((k < 0 ? range.low() : range.high()) - best))
            .distinct()
            .toArray();
    PointSolver solver = space.open();
    return Points.of(
        values, Arrays.stream(values).map(value -> solver.leading(value).re()).toArray());
  }
}
