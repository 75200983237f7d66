package org.tauscope.simulation.internal.integration;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses between the explicit and the implicit method as a run goes on. It starts with the
 * explicit one and changes once that has been ill suited for a while. Each change that soon proves
 * wrong makes it more patient.
 */
final class MethodChoice {
  private static final int STEPS_TO_IMPLICIT = 15;
  private static final int STEPS_TO_EXPLICIT = 60;

  /** While all is well, the method is asked only once in so many steps. */
  private static final int ASKED_EVERY = 8;

  /** With fewer explicit steps to go, a change is not worth its cost. */
  private static final double FEW_STEPS = 1000;

  /** An implicit step costs about as much as so many explicit ones. */
  private static final double IMPLICIT_COST = 3;

  private final Integrator explicit;
  private final Supplier<Integrator> factory;
  private final Set<String> used = new LinkedHashSet<>();
  private @Nullable Integrator implicit;
  private Integrator current;
  private double patience = 1;
  private int doubts;
  private int steps;
  private double covered;
  private double explicitSize;

  MethodChoice(Integrator explicit, Supplier<Integrator> implicit) {
    this.explicit = explicit;
    factory = implicit;
    current = explicit;
    used.add(explicit.name());
  }

  Integrator current() {
    return current;
  }

  boolean isImplicit() {
    return current != explicit;
  }

  /** Returns the names of the methods that were used, in that order. */
  List<String> used() {
    return List.copyOf(used);
  }

  /** Notes that a step of some size was accepted whole, and how much time is left. */
  void accepted(double size, double timeLeft) {
    if (steps == 1) {
      used.add(current.name());
    }
    covered += size;
    if (++steps % ASKED_EVERY == 0 || doubts > 0) {
      doubts = current.isIllSuited() ? doubts + 1 : isImplicit() ? 0 : Math.max(0, doubts - 1);
    }
    current.accepted();
    if (isImplicit() && doubts >= STEPS_TO_EXPLICIT) {
      patience = covered < IMPLICIT_COST * steps * explicitSize ? 4 * patience : 1;
      change();
    } else if (!isImplicit()
        && doubts >= patience * STEPS_TO_IMPLICIT
        && timeLeft > FEW_STEPS * size) {
      explicitSize = size;
      change();
    }
  }

  /** Changes to the other method. */
  void change() {
    implicit = implicit == null ? factory.get() : implicit;
    current = isImplicit() ? explicit : implicit;
    current.restart();
    doubts = 0;
    steps = 0;
    covered = 0;
  }
}
