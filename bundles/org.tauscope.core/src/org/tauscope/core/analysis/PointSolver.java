package org.tauscope.core.analysis;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.LoopChange;
import org.tauscope.core.study.LoopFamily;

/**
 * Solves the loops of a {@link ParameterSpace} at chosen values of its parameters. Where there is
 * no loop the answer is {@link Spectrum#invalid}, with the cause. Neighbouring points are cheapest.
 * One thread uses an instance, and each call checks for cancellation.
 */
public final class PointSolver {
  private final LoopFamily family;
  private final LoopSession session;
  private final Cancellation cancellation;
  private final AtomicBoolean uncounted;
  private @Nullable LinearLoop loop;
  private int solves;

  PointSolver(
      LoopFamily family, LoopSession session, Cancellation cancellation, AtomicBoolean uncounted) {
    this.family = family;
    this.session = session;
    this.cancellation = cancellation;
    this.uncounted = uncounted;
  }

  /** Returns the leading root and the verdict. */
  public Spectrum leading(double... values) {
    return rightmost(1, values);
  }

  /** Returns at least {@code count} roots, as {@link LoopSession#rightmost} does. */
  public Spectrum rightmost(int count, double... values) {
    cancellation.check();
    solves++;
    loop = null;
    try {
      LinearLoop built = family.at(values);
      loop = built;
      return noted(session.rightmost(built, count));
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

  /**
   * Returns how many roots of the last loop lie right of the imaginary axis.
   *
   * @param known what the last call returned; more roots are sought only if it does not tell
   * @param most how many roots may be sought
   * @return empty if there is no verdict, or the number could not be confirmed with so many
   */
  public OptionalInt unstableCount(Spectrum known, int most) {
    LinearLoop last = loop;
    if (last == null || !known.status().hasValue() || known.unstableCount().isPresent()) {
      return known.unstableCount();
    }
    LoopSession limited =
        (same, count) -> count > most ? known : noted(session.rightmost(same, count));
    return limited.allUnstable(last, 2 * known.size() + 2).unstableCount();
  }

  /** Bounds how the loop changes between two points, as {@link LoopFamily#change} does. */
  public Optional<LoopChange> change(double[] from, double[] to) {
    return family.change(from, to, new double[from.length]);
  }

  /** Returns the loop of the last call; null if there was none. */
  public @Nullable LinearLoop loop() {
    return loop;
  }

  /** Returns how many points have been asked for. */
  public int solves() {
    return solves;
  }

  private Spectrum noted(Spectrum spectrum) {
    // Reading first keeps the threads from writing to one cache line at every point.
    if (!spectrum.isCounted() && spectrum.status().hasValue() && !uncounted.get()) {
      uncounted.set(true);
    }
    return spectrum;
  }
}
