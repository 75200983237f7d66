package org.tauscope.analyses.internal.stability;

import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.SystemFamily;
import org.tauscope.core.system.LinearSystem;

/** Solves a model at chosen values of some of its parameters. One thread uses an instance. */
public final class PointSolver {
  private final SystemFamily family;
  private final SolverSession session;
  private final Cancellation cancellation;
  private @Nullable LinearSystem system;
  private int solves;

  PointSolver(SystemFamily family, SolverSession session, Cancellation cancellation) {
    this.family = family;
    this.session = session;
    this.cancellation = cancellation;
  }

  /** Returns the leading root and the verdict. */
  public Spectrum leading(double... values) {
    return rightmost(1, values);
  }

  /** Returns at least {@code count} roots, or {@link Spectrum#invalid} if there is no system. */
  public Spectrum rightmost(int count, double... values) {
    cancellation.check();
    solves++;
    system = null;
    try {
      LinearSystem built = family.at(values);
      system = built;
      return session.rightmost(built, count);
    } catch (InvalidSystemException e) {
      return Spectrum.invalid(e.reason());
    }
  }

  /** Returns {@code wanted} roots if they can be confirmed, and otherwise {@code needed}. */
  public Spectrum preferably(int wanted, int needed, double... values) {
    Spectrum spectrum = rightmost(wanted, values);
    return spectrum.status() == Status.FAILED && needed < wanted
        ? rightmost(needed, values)
        : spectrum;
  }

  /** Returns the system of the last call; null if there was none. */
  public @Nullable LinearSystem system() {
    return system;
  }

  /** Returns how many systems have been asked for. */
  public int solves() {
    return solves;
  }
}
