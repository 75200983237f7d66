package org.tauscope.core.system;

import java.util.List;
import org.tauscope.core.kernel.Delay;

/**
 * The true system x' = field(t, x, delayed x) + Σ lines, for simulation. One thread uses it.
 *
 * @param states the names of the states
 * @param field the plant's right-hand side
 * @param delays the delays through which the plant sees its own past
 * @param lines the controller
 * @param equilibrium the state that the controller should hold; empty if none was found
 */
public record Dynamics(
    List<String> states,
    VectorField field,
    List<Delay> delays,
    List<DelayLine> lines,
    List<Double> equilibrium) {
  /** Copies the lists. */
  public Dynamics {
    states = List.copyOf(states);
    delays = List.copyOf(delays);
    lines = List.copyOf(lines);
    equilibrium = List.copyOf(equilibrium);
  }
}
