package org.tauscope.analyses.internal.map;

import java.util.List;
import org.tauscope.analyses.internal.frequency.GainMeasure;
import org.tauscope.analyses.internal.map.boundary.BoundaryTracer;
import org.tauscope.analyses.internal.stability.Findings;
import org.tauscope.analyses.internal.stability.GridResolution;
import org.tauscope.analyses.internal.stability.RootsAtZero;
import org.tauscope.analyses.internal.stability.SolvedPanel;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.Progress;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.result.Boundary;
import org.tauscope.core.result.Grid;
import org.tauscope.core.result.MapPanel;
import org.tauscope.core.result.PackedGrid;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.system.Regime;

/** The analysis {@code map}: the leading root over one or two sweeps. */
public final class MapAnalysis implements Analysis {
  /** The share of the heap that grids may fill; pictures and files need the rest. */
  private static final double HEAP_SHARE = 0.7;

  /** The share of the progress that grids take; boundaries take the rest. */
  private static final double GRID_SHARE = 0.95;

  @Override
  public Result run(AnalysisRequest request, RunContext context) {
    if (GainMeasure.of(request.panels().get(0), context.cancellation()).isPresent()) {
      return MeasuredMap.of(verdicts(request, context.stage(0, 0.1)), context.stage(0.1, 1));
    }
    return verdicts(request, context);
  }

  private static MapOutcome verdicts(AnalysisRequest request, RunContext context) {
    requireRoom(request);
    SolverChoice solvers = context.solvers(request);
    List<SolvedPanel<MapPanel>> grids =
        context
            .stage(0, GRID_SHARE)
            .eachPanel(request, (panel, stage) -> solve(panel, solvers, stage));
    int spareThreads = Math.max(1, context.threads() / grids.size());
    RunContext eachOutline =
        new RunContext(
            context.contributions(), spareThreads, Progress.NONE, context.cancellation());
    List<SolvedPanel<MapPanel>> panels =
        context
            .stage(GRID_SHARE, 1)
            .map(grids.size(), i -> outlined(grids.get(i), solvers, eachOutline));
    return new MapOutcome(request, panels, solvers.used());
  }

  private static SolvedPanel<MapPanel> outlined(
      SolvedPanel<MapPanel> solved, SolverChoice solvers, RunContext context) {
    MapPanel map = solved.panel();
    Panel panel = map.panel();
    ParameterSpace space = ParameterSpace.of(panel.model(), panel.sweeps(), solvers, context);
    GridResolution resolution = new GridResolution(space, map.grid());
    Findings findings = resolution.findings();
    if (map.grid().count(Status.STABLE) == 0) {
      findings = RootsAtZero.advice(space).and(findings);
    }
    if (!MapTables.hasBoundary(panel)) {
      return new SolvedPanel<>(map, solved.counted(), findings);
    }
    Boundary boundary = BoundaryTracer.trace(space, map, resolution.coarseEdges(), context);
    return new SolvedPanel<>(
        new MapPanel(panel, map.regime(), map.grid(), null, boundary),
        solved.counted() && space.isCounted(),
        findings);
  }

  private static SolvedPanel<MapPanel> solve(
      Panel panel, SolverChoice solvers, RunContext context) {
    ParameterSpace space = ParameterSpace.of(panel.model(), panel.sweeps(), solvers, context);
    Regime regime = space.regime();
    boolean compared =
        regime == Regime.PERIODIC
            && panel.sweeps().size() == 1
            && ParameterSpace.samples(space.loops(), space.ranges()).stream()
                .anyMatch(loop -> loop.features().contains(Feature.MOVING_DELAY));
    Grid grid = GridSolver.solve(space, context.stage(0, compared ? 0.95 : 1));
    if (!compared) {
      return new SolvedPanel<>(
          new MapPanel(panel, regime, grid, null, Boundary.NONE), space.isCounted(), Findings.NONE);
    }
    // A solver named for the periodic system need not handle its limit, so the choice is automatic.
    AnalysisRequest automatic = new AnalysisRequest("map", "limit", null, List.of(panel));
    ParameterSpace fast =
        ParameterSpace.of(panel.model(), panel.sweeps(), context.solvers(automatic), context);
    Grid limit = GridSolver.solve(fast.map(LinearLoop::highFrequencyLimit), context.stage(0.95, 1));
    return new SolvedPanel<>(
        new MapPanel(panel, regime, grid, limit, Boundary.NONE),
        space.isCounted() && fast.isCounted(),
        Findings.NONE);
  }

  private static void requireRoom(AnalysisRequest request) {
    double points = 0;
    for (Panel panel : request.panels()) {
      points += panel.sweeps().stream().mapToDouble(Sweep::points).reduce(1, (a, b) -> a * b);
    }
    double room = HEAP_SHARE * Runtime.getRuntime().maxMemory() / PackedGrid.BYTES_PER_POINT;
    room = Math.min(room, Integer.MAX_VALUE / 4.0);
    if (points > room) {
      throw new AnalysisException(
          "the map has "
              + Numbers.brief(points)
              + " points, but the memory holds at most "
              + Numbers.rounded(room, 2)
              + "; use fewer points or panels");
    }
  }
}
