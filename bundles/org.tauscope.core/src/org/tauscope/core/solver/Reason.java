package org.tauscope.core.solver;

import java.util.Locale;

/** Why a spectrum has no verdict, or fewer roots than were asked for. More may be added. */
public enum Reason {
  /** Nothing is lacking. */
  NONE,
  /** No such system exists. */
  NO_SYSTEM,
  /** The loop holds a kind of term that the solver does not handle. */
  UNSUPPORTED,
  /** A rate or a delay lies outside the range of the arithmetic. */
  OUT_OF_RANGE,
  /** The limit on work or memory was reached. */
  WORK_LIMIT,
  /** The roots that were found do not match their count. */
  COUNT_MISMATCH,
  /** Refinement did not settle, or left fewer digits than usual. */
  NOT_CONVERGED,
  /** The frequencies of the loop have no common period. */
  NO_COMMON_PERIOD,
  /** Only a half-plane could be searched. */
  HALF_PLANE,
  /** The system has no more roots. */
  NO_MORE_ROOTS,
  /** A root that was declared trivial does not lie at zero. */
  NO_TRIVIAL_ROOT,
  /** A plug-in threw an exception or gave no number. */
  PLUG_IN_FAULT,
  /** Another cause, which the note alone gives. */
  OTHER;

  /** Returns the word that result files use, such as {@code work-limit}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
