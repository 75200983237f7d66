package org.tauscope.simulation.internal.behaviour;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.SignalGroup;
import org.tauscope.numerics.polynomial.Partition;
import org.tauscope.simulation.internal.behaviour.ForceCourse.Fate;
import org.tauscope.simulation.internal.integration.InitialValueProblem;
import org.tauscope.simulation.internal.integration.StepObserver;
import org.tauscope.simulation.internal.integration.StepView;

/** Follows how far each state ranges over a whole run, and how the control force goes. */
public final class Excursions implements StepObserver {
  private static final int PARTS = 64;

  /** A force that is still falling has died out below this share of its peak. */
  private static final double SMALL = 1e-3;

  private static final double FALLING = 0.7;

  private final InitialValueProblem problem;
  private final double[] lows;
  private final double[] highs;
  private final double[] forces = new double[PARTS];
  private final boolean controlled;

  /** Starts before the first step. */
  public Excursions(InitialValueProblem problem) {
    this.problem = problem;
    lows = Partition.unboxed(problem.initial());
    highs = lows.clone();
    controlled =
        problem.loop().links().stream().anyMatch(link -> link.gain() != 0)
            && problem.start() < problem.until();
  }

  @Override
  public void taken(StepView step) {
    double[] states = step.states(step.to());
    for (int i = 0; i < lows.length; i++) {
      lows[i] = Math.min(lows[i], states[i]);
      highs[i] = Math.max(highs[i], states[i]);
    }
    if (controlled && step.from() >= problem.start()) {
      note(step, (step.from() + step.to()) / 2);
      note(step, step.to());
    }
  }

  private void note(StepView step, double time) {
    int part = Math.min(PARTS - 1, (int) (PARTS * (time - problem.start()) / controlledTime()));
    for (double force : step.force(time)) {
      forces[part] = Math.max(forces[part], Math.abs(force));
    }
  }

  private double controlledTime() {
    return problem.until() - problem.start();
  }

  /** Returns the distance between the least and the greatest value of a state. */
  double of(int state) {
    return highs[state] - lows[state];
  }

  /** Judges the force on a motion whose states are of some sizes at the end. */
  ForceCourse force(Motion motion, double[] sizes) {
    if (!controlled) {
      return new ForceCourse(Fate.NONE, 0, 0);
    }
    double cycle = motion.period() > 0 ? Math.ceil(PARTS * motion.period() / controlledTime()) : 0;
    int width = (int) Math.min(PARTS / 4, Math.max(PARTS / 8, cycle));
    double peak = greatest(0, PARTS);
    double late = greatest(PARTS - width, PARTS);
    double before = greatest(PARTS - 2 * width, PARTS - width);
    boolean falling =
        late < FALLING * before
            && before < FALLING * greatest(PARTS - 3 * width, PARTS - 2 * width);
    Fate fate;
    if (peak == 0) {
      fate = Fate.NONE;
    } else if (late <= noise(sizes) || motion.behaviour() == Behaviour.REST) {
      fate = Fate.DIES_OUT;
    } else if (falling) {
      fate = late < SMALL * peak ? Fate.DIES_OUT : Fate.FALLING;
    } else {
      boolean settled = motion.behaviour() != Behaviour.TRANSIENT && late > FALLING * before;
      fate = settled ? Fate.PERSISTS : Fate.UNSETTLED;
    }
    return new ForceCourse(fate, peak, late);
  }

  /** Returns the force that the errors of the integration alone would cause. */
  private double noise(double[] sizes) {
    // A filter or a memory is as great as what feeds it, and later groups feed earlier ones.
    List<SignalGroup> groups = problem.loop().groups();
    double[] fed = new double[groups.size()];
    for (int target = groups.size() - 1; target >= 0; target--) {
      double relaxation = 1;
      for (Link link : problem.loop().links()) {
        if (link.target() == target && link.source() == target && target > 0) {
          relaxation =
              groups.get(target).isIntegrated() ? Math.abs(link.gain()) : 1 - Math.abs(link.gain());
        } else if (link.target() == target) {
          fed[target] =
              Math.max(
                  fed[target],
                  greatestTerm(
                      link, column -> link.source() == 0 ? sizes[column] : fed[link.source()]));
        }
      }
      fed[target] /= relaxation;
    }
    return Math.min(1e-4, 30 * problem.tolerance()) * fed[0];
  }

  private static double greatestTerm(Link link, IntToDoubleFunction sizes) {
    double[] most = {0};
    link.matrix()
        .forEachNonzero(
            (row, column, value) ->
                most[0] =
                    Math.max(most[0], Math.abs(link.gain() * value) * sizes.applyAsDouble(column)));
    return most[0];
  }

  private double greatest(int from, int to) {
    return Arrays.stream(forces, from, to).max().orElse(0);
  }
}
