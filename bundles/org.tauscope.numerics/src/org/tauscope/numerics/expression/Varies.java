package org.tauscope.numerics.expression;

/** Bits that say with what, beside the parameters, a compiled value changes. */
public final class Varies {
  /** With the state of the system, now or earlier. */
  public static final int STATE = 1;

  /** With the time t. */
  public static final int TIME = 2;

  /** With the argument of a waveform or a density. */
  public static final int ARGUMENT = 4;

  /** With a parameter that the analysis at hand sweeps or varies. */
  public static final int SWEEP = 8;

  /** With the branch that is held on a switching surface. */
  public static final int BRANCH = 16;

  private Varies() {}
}
