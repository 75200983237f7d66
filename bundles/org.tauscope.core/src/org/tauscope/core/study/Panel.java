package org.tauscope.core.study;

import java.util.List;

/**
 * One combination of an analysis's {@code each} clauses.
 *
 * @param labels the values of the {@code each} parameters, in the order of the clauses
 * @param model the model with these and the {@code with} clauses applied
 * @param sweeps the {@code sweep} clauses
 * @param varied the {@code vary} clauses, without points
 * @param settings the other clauses
 */
public record Panel(
    List<Binding> labels, Model model, List<Sweep> sweeps, List<Sweep> varied, Settings settings) {
  /** Copies the lists. */
  public Panel {
    labels = List.copyOf(labels);
    sweeps = List.copyOf(sweeps);
    varied = List.copyOf(varied);
  }

  /** Returns the same panel with other sweeps. */
  public Panel withSweeps(List<Sweep> others) {
    return new Panel(labels, model, others, varied, settings);
  }
}
