package org.tauscope.simulation.internal.behaviour;

/**
 * A {@link Behaviour} in more detail.
 *
 * @param period that of a cycle, of the one that it nears, or of the states that do not drift;
 *     otherwise NaN
 * @param error how far the motion may still be from that cycle, over its amplitude
 */
public record Motion(Kind kind, double period, double error) {
  /** The cases that the summary tells apart. */
  public enum Kind {
    /** At rest. */
    REST(Behaviour.REST),
    /** At rest, but only for want of a disturbance. */
    UNSTABLE_REST(Behaviour.REST),
    /** On a cycle. */
    CYCLE(Behaviour.PERIODIC),
    /** Bounded, and a neighbouring solution parts from it. */
    CHAOS(Behaviour.IRREGULAR),
    /** Steady on average, without repeating, and a neighbouring solution stays near. */
    TORUS(Behaviour.IRREGULAR),
    /** Nearly at rest beside an unstable equilibrium. */
    LINGERING(Behaviour.TRANSIENT),
    /** Each oscillation is like the last, but they still change. */
    NEARLY_PERIODIC(Behaviour.TRANSIENT),
    /** A state moves on steadily one way, as a phase does. */
    DRIFTING(Behaviour.TRANSIENT),
    /** Some states move on one way, and the others repeat. */
    DRIFTING_CYCLE(Behaviour.TRANSIENT),
    /** None of these. */
    UNSETTLED(Behaviour.TRANSIENT),
    /** See {@link Behaviour#DIVERGED}. */
    DIVERGED(Behaviour.DIVERGED),
    /** See {@link Behaviour#FAILED}. */
    FAILED(Behaviour.FAILED),
    /** See {@link Behaviour#INVALID}. */
    INVALID(Behaviour.INVALID);

    private final Behaviour behaviour;

    Kind(Behaviour behaviour) {
      this.behaviour = behaviour;
    }
  }

  static Motion of(Kind kind) {
    return new Motion(kind, Double.NaN, Double.NaN);
  }

  /** Returns the class that result files name. */
  public Behaviour behaviour() {
    return kind.behaviour;
  }
}
