package org.tauscope.simulation.internal.behaviour;

import java.util.Locale;

/** What a solution does in the long run. */
public enum Behaviour {
  /** It has come to rest. */
  REST,
  /** It repeats. */
  PERIODIC,
  /** It stays bounded and goes on without repeating: chaotic or quasi-periodic. */
  IRREGULAR,
  /** It grows without bound. */
  DIVERGED,
  /** It has not settled, or the run does not show how. */
  TRANSIENT,
  /** The integration could not go on. */
  FAILED,
  /** The parameters describe no system. */
  INVALID;

  /** Returns the word in result files. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
