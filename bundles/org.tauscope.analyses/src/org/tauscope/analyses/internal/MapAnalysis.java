package org.tauscope.analyses.internal;

import java.util.List;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.result.Boundary;
import org.tauscope.core.result.Grid;
import org.tauscope.core.result.MapPanel;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.system.Regime;

/** The analysis {@code map}: the leading root over one or two sweeps. */
public final class MapAnalysis implements Analysis {
  /** The share of the heap that grids may fill; pictures and files need the rest. */
  private static final double HEAP_SHARE = 0.7;

  @Override
  public Result run(AnalysisRequest request, RunContext context) {
    requireRoom(request);
    SolverChoice solvers = context.solvers(request);
    List<MapPanel> panels =
        Tasks.eachPanel(request, context, (panel, stage) -> solve(panel, solvers, stage));
    return new MapOutcome(request, panels, solvers.used());
  }

  private static MapPanel solve(Panel panel, SolverChoice solvers, RunContext context) {
    Subject subject = Subject.of(panel.model(), panel.sweeps(), solvers, context);
    Regime regime = subject.regime();
    boolean compared =
        regime == Regime.PERIODIC
            && panel.sweeps().size() == 1
            && subject.samples().stream()
                .anyMatch(system -> system.delays().stream().anyMatch(Delay::isTimeVarying));
    if (!compared) {
      return new MapPanel(panel, regime, GridSolver.solve(subject, context), null, Boundary.NONE);
    }
    Grid grid = GridSolver.solve(subject, context.stage(0, 0.95));
    // A solver named for the periodic system need not handle its limit, so the choice is automatic.
    AnalysisRequest automatic = new AnalysisRequest("map", "limit", null, List.of(panel));
    Subject fast = Subject.of(panel.model(), panel.sweeps(), context.solvers(automatic), context);
    Grid limit = GridSolver.solve(fast.highFrequencyLimit(), context.stage(0.95, 1));
    return new MapPanel(panel, regime, grid, limit, Boundary.NONE);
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
