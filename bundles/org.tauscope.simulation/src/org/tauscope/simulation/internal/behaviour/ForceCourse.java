package org.tauscope.simulation.internal.behaviour;

/**
 * What becomes of the control force, measured by its greatest component.
 *
 * @param peak its greatest size in the whole run
 * @param late its greatest size late in the run
 */
public record ForceCourse(Fate fate, double peak, double late) {
  static final ForceCourse NONE = new ForceCourse(Fate.NONE, Double.NaN, Double.NaN);

  /** Whether the control is noninvasive. */
  public enum Fate {
    /** There is no force to speak of. */
    NONE,
    /** It has fallen to the error of the integration, or far and is still falling. */
    DIES_OUT,
    /** It falls steadily, but is not yet small. */
    FALLING,
    /** It is steady on a motion that has settled. */
    PERSISTS,
    /** The run does not show. */
    UNSETTLED
  }
}
