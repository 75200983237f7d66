package org.tauscope.core.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.internal.equilibrium.EquilibriumBranch;
import org.tauscope.core.internal.equilibrium.SteadySlots;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.expression.Varies;

/** The system without its controller, as parts of a program. Immutable. */
public final class Plant {
  /**
   * One link of the linearised plant.
   *
   * @param target group 0 holds the states, and each algebraic signal is a further group; the ports
   *     are linked only if there is an input
   * @param matrix for equations, at the states in the frame
   * @param delay null for the present value
   */
  record LinkParts(int target, int source, Part<Matrix> matrix, @Nullable Part<Delay> delay) {}

  /** The term matrix · x(t - delay). */
  public record DelayedMatrixParts(Part<Matrix> matrix, Part<Delay> delay) {}

  /**
   * The linearisation, as it follows from the steady state in the frame.
   *
   * @param steady null if the plant is given as matrices
   * @param obstacle why there is none at any values; empty if there may be one
   * @param guards parts that only check, and are needed for it alone
   */
  record AtRest(
      List<LinkParts> links, @Nullable SteadySlots steady, String obstacle, List<Part<?>> guards) {}

  final List<String> states;
  final AtRest rest;
  final List<LinkParts> links;
  final @Nullable SteadySlots steady;

  /** The slot of t. */
  final int time;

  /** The slot of the period, which holds NaN if none is stated. */
  final int period;

  /** Null if the plant is given as matrices. */
  final @Nullable EquationSlots equations;

  private final Target target;

  private Plant(
      List<String> states,
      AtRest rest,
      Target target,
      int time,
      int period,
      @Nullable EquationSlots equations) {
    this.states = List.copyOf(states);
    this.rest = rest;
    this.target = target;
    this.time = time;
    this.period = period;
    this.equations = equations;
    links = List.copyOf(rest.links());
    steady = rest.steady();
  }

  /**
   * Returns the plant x' = a x + Σ terms, with the slots of t and of its period.
   *
   * @param trivial how many roots lie at zero
   */
  public static Plant ofMatrices(
      List<String> states,
      Part<Matrix> a,
      List<DelayedMatrixParts> terms,
      int trivial,
      int time,
      int period) {
    List<LinkParts> links = new ArrayList<>(List.of(new LinkParts(0, 0, a, null)));
    terms.forEach(term -> links.add(new LinkParts(0, 0, term.matrix(), term.delay())));
    return new Plant(
        states,
        new AtRest(links, null, "", List.of()),
        new Target(new int[0], trivial, null),
        time,
        period,
        null);
  }

  /**
   * Returns the plant of some equations, and records their linearisation. For a rotating solution,
   * they must not hold t or algebraic signals, and each delay must have its value in a slot.
   */
  public static Plant ofEquations(
      Parts parts, EquationSlots equations, Target target, int time, int period) {
    int n = equations.states().size();
    Target.Rotation rotation = target.rotation();
    AtRest rest;
    if (rotation == null) {
      rest =
          new RestLinearisation(parts, equations, n, time, period)
              .record("equilibrium", target.guess(), new int[0]);
    } else {
      RotatingEquations frame = new RotatingEquations(parts, equations, rotation);
      AtRest turning =
          new RestLinearisation(parts, frame.equations(target.guess()), n, time, period)
              .record(
                  "rotating solution",
                  Tape.join(target.guess(), new int[] {rotation.frequency()}),
                  frame.force());
      rest =
          new AtRest(
              turning.links(), turning.steady(), "", List.of(frame.symmetryGuard(target.guess())));
    }
    return new Plant(equations.states(), rest, target, time, period, equations);
  }

  /** Returns the operating point of a plant that is given as matrices. */
  OperatingPoint origin() {
    return OperatingPoint.origin().withTrivialModes(target.trivial());
  }

  /** Returns the operating point at a solution of the steady equations. */
  OperatingPoint point(EquilibriumBranch.SteadyState found, double[] numbers) {
    Target.Rotation rotation = target.rotation();
    if (rotation != null) {
      RotatingEquations.requireAmplitude(rotation, found.state(), k -> numbers[target.guess()[k]]);
    }
    if (found.degenerate() && target.trivial() > 0) {
      throw new InvalidSystemException(
          "'trivial' needs a family of equilibria, but this one is isolated and lies on a bifurcation, so its root at zero decides its stability");
    }
    int n = states.size();
    OperatingPoint point =
        rotation == null
            ? OperatingPoint.equilibrium(found.state().subList(0, n))
            : OperatingPoint.rotating(
                found.state().subList(0, n), found.state().get(n), rotation.turning());
    return point
        .withTrivialModes(point.trivialModes() + target.trivial())
        .withNullity(point.nullity() + found.nullity());
  }

  /** Returns null unless the plant is analysed at an orbit. */
  Target.@Nullable Orbit orbit() {
    return target.orbit();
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
