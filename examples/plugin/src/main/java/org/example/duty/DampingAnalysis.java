package org.example.duty;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.LoopFamily;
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
    List<List<Mode>> modes = new ArrayList<>();
    double count = request.panels().size();
    for (Panel panel : request.panels()) {
      RunContext stage = context.stage(modes.size() / count, (modes.size() + 1) / count);
      modes.add(solve(panel, solvers, stage));
    }
    return new DampingMap(request, List.copyOf(modes), solvers.used());
  }

  /** Returns the leading modes row by row. */
  private static List<Mode> solve(Panel panel, SolverChoice solvers, RunContext context) {
    Sweep across = panel.sweeps().get(0);
    Sweep up = panel.sweeps().get(1);
    Mode[] modes = new Mode[Math.multiplyExact(across.points(), up.points())];
    context.inParallel(
        up.points(),
        () -> {
          // A family and a session belong to one thread.
          LoopFamily loops =
              panel
                  .model()
                  .loops(List.of(across.parameter(), up.parameter()), context.cancellation());
          LoopSession session = solvers.session();
          return row -> {
            for (int column = 0; column < across.points(); column++) {
              double x = across.value(column);
              double y = up.value(row);
              Spectrum spectrum;
              try {
                spectrum = session.rightmost(loops.at(x, y), 1);
              } catch (InvalidSystemException e) {
                spectrum = Spectrum.invalid(e.getMessage());
              }
              modes[row * across.points() + column] = Mode.leading(x, y, spectrum);
            }
          };
        });
    return List.of(modes);
  }
}
