package org.tauscope.core.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.internal.equilibrium.SteadySlots;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.expression.Varies;

/** The system without its controller, as parts of a program. Immutable. */
public final class Plant {
  /**
   * One link of the linearised plant.
   *
   * @param target group 0 holds the states, and each algebraic signal is a further group
   * @param matrix for equations, at the states in the frame
   * @param delay null for the present value
   */
  record LinkParts(int target, int source, Part<Matrix> matrix, @Nullable Part<Delay> delay) {}

  /** The term matrix · x(t - delay). */
  public record DelayedMatrixParts(Part<Matrix> matrix, Part<Delay> delay) {}

  final List<String> states;
  final List<LinkParts> links;

  /** The slot of t. */
  final int time;

  /** The slot of the period, which holds NaN if none is stated. */
  final int period;

  /** Both null if the plant is given as matrices. */
  final @Nullable EquationSlots equations;

  final @Nullable SteadySlots steady;

  /** Why there is no linearisation at any values; empty if there may be one. */
  final String obstacle;

  Plant(
      List<String> states,
      List<LinkParts> links,
      int time,
      int period,
      @Nullable EquationSlots equations,
      @Nullable SteadySlots steady,
      String obstacle) {
    this.states = List.copyOf(states);
    this.links = List.copyOf(links);
    this.time = time;
    this.period = period;
    this.equations = equations;
    this.steady = steady;
    this.obstacle = obstacle;
  }

  /** Returns the plant x' = a x + Σ terms, with the slots of t and of its period. */
  public static Plant ofMatrices(
      List<String> states, Part<Matrix> a, List<DelayedMatrixParts> terms, int time, int period) {
    List<LinkParts> links = new ArrayList<>(List.of(new LinkParts(0, 0, a, null)));
    terms.forEach(term -> links.add(new LinkParts(0, 0, term.matrix(), term.delay())));
    return new Plant(states, links, time, period, null, null, "");
  }

  /**
   * Returns the plant of some equations, and records their linearisation at rest.
   *
   * @param guess the slots of the states near which the equilibrium lies
   */
  public static Plant ofEquations(
      Parts parts, EquationSlots equations, int[] guess, int time, int period) {
    return new RestLinearisation(parts, equations, time, period).plant(guess);
  }

  /** Returns the names of the states. */
  public List<String> states() {
    return states;
  }

  /** Returns whether the time enters its rates or delays. */
  public boolean dependsOnTime(Tape tape) {
    if (equations == null) {
      return links.stream().anyMatch(link -> link.matrix().varies(Varies.TIME));
    }
    return Arrays.stream(Tape.join(equations.values(), equations.variableLags()))
        .anyMatch(slot -> tape.varies(slot, Varies.TIME));
  }

  List<Part<?>> linkParts() {
    List<Part<?>> parts = new ArrayList<>();
    for (LinkParts link : links) {
      parts.add(link.matrix());
      if (link.delay() != null) {
        parts.add(link.delay());
      }
    }
    return parts;
  }
}
