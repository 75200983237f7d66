package org.tauscope.analyses.internal.orbit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.PeriodicOrbit;
import org.tauscope.core.orbit.OrbitGuess;
import org.tauscope.core.orbit.OrbitSearch;
import org.tauscope.core.orbit.TrialRuns;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;

/** The analysis {@code orbit}: each panel's periodic orbit, its profile and its multipliers. */
public final class OrbitAnalysis implements Analysis {
  private static final int DEFAULT_COUNT = 6;

  /** The free motion that is drawn behind the orbit lasts so many of its periods. */
  private static final int FREE_PERIODS = 60;

  private static final int ROWS_PER_PERIOD = 120;

  @Override
  public Result run(AnalysisRequest request, RunContext context) {
    SolverChoice solvers = context.solvers(request);
    List<Panel> panels = request.panels();
    List<SolvedOrbit> solved =
        context.map(panels.size(), i -> solve(panels.get(i), solvers.session(), context));
    return new OrbitOutcome(
        request, solved, Stream.concat(Stream.of("collocation"), solvers.used().stream()).toList());
  }

  private static SolvedOrbit solve(Panel panel, LoopSession session, RunContext context) {
    Model model = panel.model();
    TrialRuns runs = new TrialRuns(context.contributions(), context.cancellation());
    LinearLoop loop;
    try {
      loop =
          model.seeksOrbit()
              ? model.loops(List.of(), context.cancellation()).at()
              : unguided(model, runs, context);
    } catch (InvalidSystemException none) {
      return new SolvedOrbit(model, null, Spectrum.invalid(none.reason()), List.of(), 0, 0);
    }
    int count = (int) panel.settings().number("count", 0);
    Spectrum spectrum = session.allUnstable(loop, count > 0 ? count : DEFAULT_COUNT);
    // Multipliers that nobody asked for must not cost the verdict.
    spectrum =
        count == 0 && spectrum.status() == Status.FAILED ? session.rightmost(loop, 1) : spectrum;
    PeriodicOrbit orbit = loop.point().periodicOrbit().orElseThrow();
    Equations plant = model.closedLoop(orbit.period()).equations();
    double[] start = orbit.state(0);
    Arrays.setAll(start, i -> start[i] + 0.02 * (orbit.maximum(i) - orbit.minimum(i)) / (i + 1));
    List<double[]> free =
        runs.run(
            ClosedLoop.of(plant, List.of()),
            start,
            FREE_PERIODS * orbit.period(),
            FREE_PERIODS * ROWS_PER_PERIOD,
            1e-6);
    double step = orbit.period() / ROWS_PER_PERIOD;
    double lag =
        plant.delays().stream()
            .mapToDouble(Delay::mean)
            .filter(mean -> mean > step)
            .findFirst()
            .orElse(orbit.period() / 4);
    return new SolvedOrbit(model, loop, spectrum, free, step, lag);
  }

  /** Without a guess in the system, the orbit is whichever a simulation comes near. */
  private static LinearLoop unguided(Model model, TrialRuns runs, RunContext context) {
    ClosedLoop loop = model.closedLoop();
    double[] unknown = new double[model.states().size()];
    Arrays.fill(unknown, Double.NaN);
    return OrbitSearch.find(
            period -> loop, new OrbitGuess(unknown, Double.NaN), runs, context.cancellation())
        .noting(
            "The system has no 'orbit near', so this orbit was found from a simulation, and the other analyses are not about it.")
        .linearised(loop.equations())
        .controlledBy(loop.lines());
  }
}
