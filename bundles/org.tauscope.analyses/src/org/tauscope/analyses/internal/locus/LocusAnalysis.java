package org.tauscope.analyses.internal.locus;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.analyses.internal.stability.PackedGrid;
import org.tauscope.analyses.internal.stability.ParameterSpace;
import org.tauscope.analyses.internal.stability.PointSolver;
import org.tauscope.analyses.internal.stability.Tasks;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.result.LocusPanel;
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

  /** The least number of steps over a sweep, so that a few points still give smooth curves. */
  private static final int SMOOTH = 128;

  /** How often a step may be halved; at a collision no step is short enough. */
  private static final int MOST_HALVINGS = 10;

  /** Floquet exponents cost far more than roots, so their steps are halved less often. */
  private static final int PERIODIC_THRIFT = 2;

  /** The solves that one panel may spend between the values of its sweep. */
  private static final int BUDGET = 100_000;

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
    List<LocusPanel> panels =
        Tasks.eachPanel(request, context, (panel, stage) -> solve(panel, solvers, stage));
    return new LocusOutcome(request, panels, solvers.used());
  }

  private static int count(Panel panel) {
    return (int) panel.settings().number("count", DEFAULT_COUNT);
  }

  private static LocusPanel solve(Panel panel, SolverChoice solvers, RunContext context) {
    ParameterSpace space = ParameterSpace.of(panel.model(), panel.sweeps(), solvers, context);
    Sweep sweep = panel.sweeps().get(0);
    int count = count(panel);
    List<LocusRoots> values =
        Tasks.inRuns(
            context.stage(0, 0.5),
            space,
            sweep.points(),
            RUN,
            (solver, i) -> LocusRoots.take(solver, sweep.value(i), i, count));
    int steps = values.size() - 1;
    Regime regime = space.regime();
    int thrift = regime == Regime.PERIODIC ? PERIODIC_THRIFT : 0;
    List<List<Pairing>> paths =
        Tasks.inRuns(
            context.stage(0.5, 1),
            space,
            steps,
            steps < SMOOTH ? 1 : RUN,
            (solver, i) ->
                new Step(solver, count, steps, thrift).between(values.get(i), values.get(i + 1)));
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
    return new LocusPanel(panel, regime, branches.shown(), leading.build());
  }

  /** The way from one value of the sweep to the next. */
  private static final class Step {
    private final PointSolver solver;
    private final int count;
    private final int leastHalvings;
    private final int mostHalvings;
    private final int lastSolve;
    private final List<Pairing> pairings = new ArrayList<>();

    Step(PointSolver solver, int count, int steps, int thrift) {
      this.solver = solver;
      this.count = count;
      leastHalvings = Integer.SIZE - Integer.numberOfLeadingZeros(((SMOOTH - 1) / steps) >> thrift);
      mostHalvings = leastHalvings + MOST_HALVINGS - 2 * thrift;
      lastSolve = solver.solves() + Math.max(2 * MOST_HALVINGS, BUDGET / steps);
    }

    /** Returns the pairings that lead to the later value; none if either has no verdict. */
    List<Pairing> between(LocusRoots from, LocusRoots to) {
      if (from.hasValue() && to.hasValue()) {
        halve(from, to, 0);
      }
      return pairings;
    }

    private void halve(LocusRoots from, LocusRoots to, int halvings) {
      Pairing pairing = new Pairing(from, to);
      boolean wanted = halvings < leastHalvings || !pairing.isClear();
      if (wanted && halvings < mostHalvings && solver.solves() < lastSolve) {
        double value = (from.rootSample().value() + to.rootSample().value()) / 2;
        LocusRoots middle = LocusRoots.take(solver, value, -1, count);
        if (middle.hasValue()) {
          halve(from, middle, halvings + 1);
          halve(middle, to, halvings + 1);
          return;
        }
      }
      pairings.add(pairing);
    }
  }
}
