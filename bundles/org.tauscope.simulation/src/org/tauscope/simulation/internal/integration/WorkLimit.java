package org.tauscope.simulation.internal.integration;

import static org.tauscope.core.Numbers.brief;

import org.tauscope.core.Cancellation;
import org.tauscope.numerics.Budget;
import org.tauscope.simulation.internal.integration.StopException.Kind;

/** Counts the work of an integration, and stops one that cannot finish, with advice. */
final class WorkLimit {
  private static final double READS_PER_STEP = 200;

  /** So many switches within so small a share of the run are taken to accumulate. */
  private static final int CROWD = 2000;

  private static final double CROWDED_SHARE = 1e-3;

  private final InitialValueProblem problem;
  private final Budget budget;
  private final double origin;
  private final boolean fastModulation;
  private int steps;
  private int switches;
  private int located;
  private double crowdStart;

  WorkLimit(
      InitialValueProblem problem,
      double origin,
      boolean fastModulation,
      Cancellation cancellation) {
    this.problem = problem;
    this.origin = origin;
    this.fastModulation = fastModulation;
    budget = new Budget(problem.mostSteps(), cancellation::check);
    crowdStart = origin;
  }

  /** Returns the number of accepted steps. */
  int steps() {
    return steps;
  }

  int switches() {
    return switches;
  }

  void countStep() {
    steps++;
  }

  /** Counts a switch; only those that depend on the state can chatter. */
  void countSwitch(double time, boolean byClock) {
    switches++;
    if (byClock || ++located % CROWD != 0) {
      return;
    }
    if (time - crowdStart < CROWDED_SHARE * problem.until()) {
      throw new StopException(
          Kind.FAILED,
          "the equations switch too fast there to be followed (chattering). Give the switch a"
              + " delay or a smooth form, such as tanh(x / 0.001) for sign(x)");
    }
    crowdStart = time;
  }

  /** Charges some attempts and reads. A run that clearly cannot finish is stopped early. */
  void charge(double time, int attempts, long reads) {
    try {
      budget.spend(attempts + (double) reads / READS_PER_STEP);
      if (budget.spent() > problem.mostSteps() / 20) {
        budget.expect(budget.spent() * ((problem.until() - origin) / (time - origin) / 5 - 1));
      }
    } catch (Budget.ExhaustedException exhausted) {
      throw exceeded(
          "reaching t = "
              + brief(problem.until())
              + " would take more work than the limit of "
              + brief(problem.mostSteps() / 1e6)
              + " million steps allows");
    }
  }

  /** Returns the stop for a limit that has been reached. */
  StopException exceeded(String cause) {
    return new StopException(Kind.OUT_OF_WORK, cause + ". " + advice());
  }

  private String advice() {
    if (switches > steps / 8) {
      return "The equations switch very often; lower 'until', or give the switch a smooth form";
    }
    return fastModulation
        ? "Lower 'until', raise 'tolerance', or use frequency = inf for a fast modulation"
        : "Lower 'until' or raise 'tolerance'; a very fast oscillation in the system forces short"
            + " steps too";
  }
}
