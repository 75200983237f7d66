package org.tauscope.simulation.internal;

import static org.tauscope.core.Numbers.brief;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.tauscope.core.Cancellation;
import org.tauscope.core.result.Trajectory.Ending;

/** Takes steps from 0 to the end: chooses their sizes, and decides when to give up. */
final class Integration {
  /** The budget, in attempted steps; reading the history counts as well. */
  private static final double MOST_STEPS = 1e7;

  private static final double READS_PER_STEP = 200;

  /** Growth over the starting size from which a solution counts as divergent. */
  private static final double DIVERGENT = 1e30;

  /** An error this far over the allowed one betrays a jump that no kink announced. */
  private static final double ABRUPT = 100;

  /** Across a jump, the embedded estimate can be too low by about this factor. */
  private static final double WARINESS = 30;

  /** How it ended, when, and after how many accepted steps. */
  record Outcome(Ending ending, double time, int steps, String note) {}

  private final Setup setup;
  private final ClosedLoop loop;
  private final ErrorScale scale;
  private final Stepper stepper;
  private final Kinks kinks;
  private double time;
  private int steps;
  private int attempts;

  Integration(Setup setup) {
    this.setup = setup;
    loop = new ClosedLoop(setup);
    scale = new ErrorScale(setup);
    stepper = new Stepper(loop, scale);
    kinks = new Kinks(loop.paths(), setup);
  }

  Outcome run(List<Samples> outputs, Cancellation cancellation, DoubleConsumer progress) {
    double[] values = loop.padded(setup.initial());
    double longest = Math.min(setup.longestStep(), kinks.longestStep());
    double size = 1e-4 * longest;
    boolean afterRejection = false;
    double suspectUntil = 0;
    while (time < setup.until()) {
      cancellation.check();
      if (++attempts % 256 == 0) {
        progress.accept(time / setup.until());
        Optional<Outcome> spent = checkBudget();
        if (spent.isPresent()) {
          return spent.get();
        }
      }
      double kink = kinks.next();
      double end = time + 1.05 * size >= kink ? kink : time + size;
      double estimate = stepper.attempt(time, end, values);
      suspectUntil = estimate > ABRUPT && Double.isFinite(estimate) ? end : suspectUntil;
      double error = time < suspectUntil ? WARINESS * estimate : estimate;
      if (!(error <= 1)) {
        size = (end - time) * (Double.isFinite(error) ? Math.max(0.1, factor(error)) : 0.4);
        afterRejection = true;
        if (size < 32 * Math.ulp(Math.max(time, 1e-30 * setup.until()))) {
          return stuck(Double.isNaN(error));
        }
        continue;
      }
      double proposed = (end - time) * Math.min(afterRejection ? 1 : 5, factor(error));
      // A step that a kink cut short says little about the size that would do.
      size = Math.min(longest, end == kink ? Math.max(size, proposed) : proposed);
      size = Math.max(size, 32 * Math.ulp(end));
      afterRejection = false;
      outputs.forEach(output -> output.record(end, stepper, loop));
      System.arraycopy(stepper.next(), 0, values, 0, values.length);
      Optional<Outcome> ended = advance(end, end == kink, values);
      if (ended.isPresent()) {
        return ended.get();
      }
    }
    return new Outcome(Ending.COMPLETE, time, steps, "");
  }

  private static double factor(double error) {
    return 0.85 * Math.pow(error, -0.2);
  }

  private Optional<Outcome> advance(double end, boolean atKink, double[] values) {
    time = end;
    steps++;
    scale.update(values);
    loop.panels().stepEnded(time, atKink);
    if (atKink) {
      kinks.reach(time);
    }
    if (time < setup.until() && scale.growth() > DIVERGENT && isHuge(values)) {
      return Optional.of(
          diverged("by t = " + brief(time) + " it has grown by 30 orders of magnitude"));
    }
    if (!loop.history().accept()) {
      return Optional.of(
          failed("the longest delay spans more steps than fit in memory. " + advice()));
    }
    return Optional.empty();
  }

  /** A start from next to nothing may grow by any factor before a nonlinearity holds it. */
  private static boolean isHuge(double[] values) {
    for (double value : values) {
      if (Math.abs(value) > 1e20) {
        return true;
      }
    }
    return false;
  }

  private Optional<Outcome> checkBudget() {
    double work = attempts + (double) loop.history().reads() / READS_PER_STEP;
    double most = setup.mayLoosen() ? MOST_STEPS / 40 : MOST_STEPS;
    boolean hopeless = work > most / 20 && work * setup.until() > 5 * most * time;
    return work > most || hopeless
        ? Optional.of(
            failed(
                "reaching t = "
                    + brief(setup.until())
                    + " would take more work than the limit of 10 million steps allows. "
                    + advice()))
        : Optional.empty();
  }

  private String advice() {
    return kinks.longestStep() < setup.until() / 1000
        ? "Lower 'until', raise 'tolerance', or use frequency = inf for a fast modulation"
        : "Lower 'until' or raise 'tolerance'; a very fast time scale in the system forces short"
            + " steps too";
  }

  private Outcome stuck(boolean undefined) {
    if (scale.growth() > 1e5 && !undefined) {
      return diverged("it becomes infinite at about t = " + brief(time));
    }
    return failed(
        undefined
            ? "the equations give no number there, as for the root or logarithm of a negative state"
            : "the equations are singular there, and no step is short enough");
  }

  private Outcome diverged(String how) {
    return new Outcome(Ending.DIVERGED, time, steps, "The solution diverges: " + how + ".");
  }

  private Outcome failed(String cause) {
    String note = "The simulation stopped at t = " + brief(time) + ": " + cause + ".";
    return new Outcome(Ending.FAILED, time, steps, note);
  }
}
