package org.tauscope.simulation.internal.integration;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.Link;
import org.tauscope.numerics.polynomial.PiecewisePolynomial;

/** The solution within the step that was just taken. Each array is overwritten by the next call. */
public final class StepView {
  private final RightHandSide equations;
  private final LoopEquations loop;
  private final History history;
  private final HeldBranches branches;
  private final SlidingMotion sliding;
  private final @Nullable DelayOperator firstLine;
  private final double[] values;
  private final double[] rates;
  private final double[] outputs;
  private final Map<Integer, Tap> references = new HashMap<>();
  private Step step = new Step(0, 0, false, false);

  StepView(
      RightHandSide equations,
      History history,
      HeldBranches branches,
      SlidingMotion sliding,
      @Nullable DelayOperator firstLine) {
    this.equations = equations;
    this.history = history;
    this.branches = branches;
    this.sliding = sliding;
    this.firstLine = firstLine;
    loop = equations.loop();
    values = new double[loop.signals()];
    rates = new double[loop.signals()];
    outputs = new double[loop.plant().outputs().size()];
  }

  void show(Step taken) {
    step = taken;
  }

  /** Returns the start of the step. */
  public double from() {
    return step.from();
  }

  /** Returns the end of the step. */
  public double to() {
    return step.to();
  }

  /** Returns whether the equations may jump at the end of the step. */
  public boolean endsAtBreak() {
    return step.beforeBreak();
  }

  /** Returns one state at a time. */
  public double state(double time, int state) {
    PiecewisePolynomial pieces = history.pieces();
    return pieces.value(pieces.end(), state, pieces.share(pieces.end(), time));
  }

  /** Returns the states at a time, followed by other signals. */
  public double[] states(double time) {
    PiecewisePolynomial pieces = history.pieces();
    double share = pieces.share(pieces.end(), time);
    for (int i = 0; i < values.length; i++) {
      values[i] = pieces.value(pieces.end(), i, share);
    }
    return values;
  }

  /** Returns what all lines add to the rate of each state. */
  public double[] force(double time) {
    return loop.control(step.inside(time), states(time), false, rates);
  }

  /** Returns the plant's outputs. Exactly on a switch they take the value that the spec says. */
  public double[] outputs(double time) {
    double inside = step.inside(time);
    double[] present = states(time);
    if (sliding.isActive()) {
      equations.evaluate(inside, present, rates);
      sliding.mean(
          side -> loop.plant().observe(time, loop.arguments().at(inside, present), side), outputs);
    } else {
      double[] arguments = loop.arguments().at(inside, present);
      branches.release();
      loop.plant().observe(time, arguments, outputs);
      branches.restore();
    }
    return outputs;
  }

  /** Returns a state as the first line sees it through its delay; without a line, the state. */
  public double reference(double time, int state) {
    DelayOperator delay = firstLine;
    if (delay == null) {
      return state(time, state);
    }
    references
        .computeIfAbsent(state, i -> new Tap(delay, history, new int[] {i}, new int[] {0}, false))
        .read(step.inside(time), states(time), rates);
    return rates[0];
  }

  /** Returns the first state through the plant's delay, else through the line's, else its rate. */
  public double companion(double time) {
    int argument = delayedArgument(loop.plant());
    if (argument >= 0) {
      return loop.arguments().at(step.inside(time), states(time))[argument];
    }
    if (firstLine != null) {
      return reference(time, 0);
    }
    equations.evaluate(step.inside(time), states(time), rates);
    return rates[0];
  }

  /** Returns the link through which the first line reads the delayed states. */
  public static Optional<Link> referenceLink(ClosedLoop loop) {
    return loop.links().stream().filter(link -> link.line() == 0 && link.source() == 0).findFirst();
  }

  /** Returns the first argument that is the first state through a delay, or -1. */
  public static int delayedArgument(Equations plant) {
    for (int a = plant.states().size(); a < plant.arguments(); a++) {
      if (plant.signalOf(a) == 0) {
        return a;
      }
    }
    return -1;
  }
}
