package org.tauscope.core.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.Dynamics;
import org.tauscope.core.system.VectorField;

/**
 * The true system: the plant's {@link Equations} under the controller. The equation of each group
 * of signals is the plant's share, if it has one, plus the links that have it as their target.
 * Group 0 holds the states, and group 1 the plant's algebraic signals if there are any. One thread
 * uses an instance.
 */
public final class ClosedLoop {
  private final Equations equations;
  private final List<DelayLine> lines;
  private final List<SignalGroup> groups;
  private final List<Link> links;

  private ClosedLoop(Equations equations, List<DelayLine> lines) {
    this.equations = equations;
    this.lines = List.copyOf(lines);
    List<SignalGroup> own = new ArrayList<>();
    SignalGroup.append(own, SignalGroup.Kind.INTEGRATED, equations.states().size());
    if (!equations.algebraicSignals().isEmpty()) {
      SignalGroup.append(own, SignalGroup.Kind.ALGEBRAIC, equations.algebraicSignals().size());
    }
    LineLowering lowered =
        new LineLowering(List.copyOf(own), List.of(), LineLowering.ratesOf(equations), lines);
    groups = lowered.groups();
    links = lowered.links();
  }

  /** Returns a plant under some lines. */
  public static ClosedLoop of(Equations equations, List<DelayLine> lines) {
    return new ClosedLoop(equations, lines);
  }

  /**
   * Returns the loop that a {@link Dynamics} describes. Its derivatives are finite differences.
   *
   * @param period as {@link Equations#period()}
   */
  public static ClosedLoop of(Dynamics dynamics, double period) {
    return new ClosedLoop(new FieldEquations(dynamics, period), dynamics.lines());
  }

  /** Returns the plant. */
  public Equations equations() {
    return equations;
  }

  /** Returns the plant's groups, then those that the lines add. */
  public List<SignalGroup> groups() {
    return groups;
  }

  /** Returns the number of signals in all groups. */
  public int signals() {
    return SignalGroup.total(groups);
  }

  /** Returns the links of each line in turn. Those with the target 0 sum to the control force. */
  public List<Link> links() {
    return links;
  }

  /** Returns the controller as the user gave it, for words and pictures. */
  public List<DelayLine> lines() {
    return lines;
  }

  /**
   * Returns the loop for small deviations from a solution. That it is one is not checked. The
   * result calls these equations under a lock, so this instance should then be left alone.
   *
   * @throws InvalidSystemException if the linearisation is neither constant nor periodic
   */
  public LinearLoop linearisedAt(OperatingPoint point) {
    return new Linearisation(equations, point).plant().controlledBy(lines);
  }

  /**
   * Returns this loop as a {@link Dynamics}, if that can describe it in full.
   *
   * @param equilibrium the state that the controller should hold; empty if none is known
   */
  public Optional<Dynamics> asDynamics(List<Double> equilibrium) {
    if (!equations.algebraicSignals().isEmpty()
        || IntStream.range(0, equations.delays().size()).anyMatch(equations::isVariable)) {
      return Optional.empty();
    }
    double[] arguments = new double[equations.arguments()];
    int n = equations.states().size();
    VectorField field =
        (time, state, delayed, rate) -> {
          for (int a = 0; a < arguments.length; a++) {
            int delay = equations.delayOf(a);
            int signal = equations.signalOf(a);
            double[] signals = delay == Equations.PRESENT ? state : delayed[delay];
            arguments[a] = signal < n ? signals[signal] : 0;
          }
          equations.evaluate(time, arguments, rate);
        };
    return Optional.of(
        new Dynamics(equations.states(), field, equations.delays(), lines, equilibrium));
  }
}
