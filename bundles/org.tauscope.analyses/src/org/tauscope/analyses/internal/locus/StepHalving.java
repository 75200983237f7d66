package org.tauscope.analyses.internal.locus;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.analyses.internal.stability.RootSample;
import org.tauscope.core.analysis.PointSolver;

/** Halves the way from one value of the sweep to the next, until each root is recognised. */
final class StepHalving {
  /** The least number of steps over a sweep, so that a few points still give smooth curves. */
  static final int SMOOTH = 128;

  /** How often a step may be halved; at a collision no step is short enough. */
  private static final int MOST_HALVINGS = 10;

  /** The same where the expressions may hide a spike or a switch within it. */
  private static final int MOST_FOR_EXPRESSIONS = 36;

  /** The solves that one panel may spend between the values of its sweep. */
  private static final int BUDGET = 100_000;

  private final PointSolver solver;
  private final int count;
  private final int leastHalvings;
  private final int mostHalvings;
  private final int lastSolve;
  private final List<LocusStep> taken = new ArrayList<>();

  StepHalving(PointSolver solver, int count, int steps, int fewerHalvings) {
    this.solver = solver;
    this.count = count;
    leastHalvings =
        Integer.SIZE - Integer.numberOfLeadingZeros(((SMOOTH - 1) / steps) >> fewerHalvings);
    mostHalvings = leastHalvings + MOST_HALVINGS - 2 * fewerHalvings;
    lastSolve = solver.solves() + Math.max(2 * MOST_HALVINGS, BUDGET / steps);
  }

  /** Returns the steps that lead to the later value; none if either has no verdict. */
  List<LocusStep> between(LocusRoots from, LocusRoots to) {
    if (from.hasValue() && to.hasValue()) {
      halve(from, to, 0);
    }
    return taken;
  }

  private void halve(LocusRoots from, LocusRoots to, int halvings) {
    LocusStep step = new LocusStep(from, to);
    boolean wanted = halvings < leastHalvings || !step.isClear();
    boolean hides = halvings < MOST_FOR_EXPRESSIONS && !isResolved(from, to);
    if ((hides || (wanted && halvings < mostHalvings)) && solver.solves() < lastSolve) {
      double value = (from.rootSample().value() + to.rootSample().value()) / 2;
      LocusRoots middle = LocusRoots.take(solver, value, -1, count);
      if (middle.hasValue()) {
        halve(from, middle, halvings + 1);
        halve(middle, to, halvings + 1);
        return;
      }
    }
    taken.add(step);
  }

  private boolean isResolved(LocusRoots from, LocusRoots to) {
    return solver
        .change(new double[] {from.rootSample().value()}, new double[] {to.rootSample().value()})
        .map(change -> change.turn() <= RootSample.RESOLVED / 2)
        .orElse(true);
  }
}
