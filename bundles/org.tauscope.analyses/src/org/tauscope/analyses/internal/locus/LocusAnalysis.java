package org.tauscope.analyses.internal.locus;

import java.util.List;
import org.tauscope.analyses.internal.stability.Findings;
import org.tauscope.analyses.internal.stability.GridResolution;
import org.tauscope.analyses.internal.stability.RootsAtZero;
import org.tauscope.analyses.internal.stability.SolvedPanel;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.result.Grid;
import org.tauscope.core.result.LocusPanel;
import org.tauscope.core.result.PackedGrid;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.system.Regime;

/**
 * The analysis {@code locus}. Every value is solved in full, so no root is lost on the way. Between
 * two values the step is halved until it is plain which root has become which.
 */
public final class LocusAnalysis implements Analysis {
  private static final int DEFAULT_COUNT = 6;

  /** Floquet exponents cost far more than roots, so their steps are halved less often. */
  private static final int PERIODIC_FEWER_HALVINGS = 2;

  /** The steps of the sweep that share a solver, whatever the thread count. */
  private static final int RUN = 8;

  /** Points times roots; beyond it the branches would not fit in a small heap. */
  private static final double MOST_ROOTS = 1e6;

  @Override
  public Result run(AnalysisRequest request, RunContext context) {
    double roots =
        request.panels().stream()
            .mapToDouble(p -> (double) count(p) * p.sweeps().get(0).points())
            .sum();
    if (roots > MOST_ROOTS) {
      throw new AnalysisException(
          "the locus asks for "
              + Numbers.brief(roots)
              + " roots, but the limit is "
              + Numbers.brief(MOST_ROOTS)
              + "; use fewer points or a smaller count");
    }
    SolverChoice solvers = context.solvers(request);
    List<SolvedPanel<LocusPanel>> panels =
        context.eachPanel(request, (panel, stage) -> solve(panel, solvers, stage));
    return new LocusOutcome(request, panels, solvers.used());
  }

  private static int count(Panel panel) {
    return (int) panel.settings().number("count", DEFAULT_COUNT);
  }

  private static SolvedPanel<LocusPanel> solve(
      Panel panel, SolverChoice solvers, RunContext context) {
    ParameterSpace space = ParameterSpace.of(panel.model(), panel.sweeps(), solvers, context);
    Sweep sweep = panel.sweeps().get(0);
    int count = count(panel);
    List<LocusRoots> values =
        space.inRuns(
            context.stage(0, 0.5),
            sweep.points(),
            RUN,
            (solver, i) -> LocusRoots.take(solver, sweep.value(i), i, count));
    int steps = values.size() - 1;
    Regime regime = space.regime();
    int fewerHalvings = regime == Regime.PERIODIC ? PERIODIC_FEWER_HALVINGS : 0;
    List<List<LocusStep>> paths =
        space.inRuns(
            context.stage(0.5, 1),
            steps,
            steps < StepHalving.SMOOTH ? 1 : RUN,
            (solver, i) ->
                new StepHalving(solver, count, steps, fewerHalvings)
                    .between(values.get(i), values.get(i + 1)));
    PackedGrid.Builder leading = new PackedGrid.Builder(panel.sweeps());
    BranchBuilder branches = new BranchBuilder();
    for (LocusRoots solved : values) {
      leading.set(solved.index(), 0, solved.spectrum(count));
      if (solved.index() == 0 || paths.get(solved.index() - 1).isEmpty()) {
        branches.begin(solved);
      } else {
        paths.get(solved.index() - 1).forEach(branches::extend);
      }
    }
    Grid grid = leading.build();
    Findings findings = new GridResolution(space, grid).findings();
    return new SolvedPanel<>(
        new LocusPanel(panel, regime, branches.shown(), grid),
        space.isCounted(),
        grid.count(Status.STABLE) == 0 ? RootsAtZero.advice(space).and(findings) : findings);
  }
}
