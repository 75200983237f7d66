package org.example.duty;

import java.util.List;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;

/**
 * Maps the damping ratio of the leading root over two parameters. A stability map says how fast a
 * disturbance dies out; this one says how much it rings meanwhile.
 */
public final class DampingAnalysis implements Analysis {
  @Override
  public Result run(AnalysisRequest request, RunContext context) {
    SolverChoice solvers = context.solvers(request);
    List<List<Mode>> modes =
        context.eachPanel(request, (panel, stage) -> solve(panel, solvers, stage));
    return new DampingMap(request, modes, solvers.used());
  }

  /** Returns the leading modes row by row. The rows are solved in parallel. */
  private static List<Mode> solve(Panel panel, SolverChoice solvers, RunContext context) {
    Sweep across = panel.sweeps().get(0);
    Sweep up = panel.sweeps().get(1);
    return ParameterSpace.of(panel.model(), panel.sweeps(), solvers, context)
        .inRuns(
            context,
            Math.multiplyExact(across.points(), up.points()),
            across.points(),
            (solver, index) -> {
              double x = across.value(index % across.points());
              double y = up.value(index / across.points());
              return Mode.leading(x, y, solver.leading(x, y));
            });
  }
}
