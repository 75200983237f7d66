package org.tauscope.analyses.internal.stability;

import org.jspecify.annotations.Nullable;
import org.tauscope.core.analysis.PointSolver;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.numerics.continuation.RootMatcher;

/** The rightmost roots at one value of a parameter, with the loop that they belong to. */
public final class RootSample {
  /** The greatest {@link LoopChange#turn()} of a step whose ends and middle show all of it. */
  public static final double RESOLVED = 1;

  /** The greatest phase, in radians, by which a delayed term may turn between two samples. */
  private static final double MOST_TURN = 0.5;

  /** The same for a Floquet multiplier. */
  private static final double MOST_MULTIPLIER_TURN = 1;

  /** A root is deep if its mode changes by more than this many e-folds over the longest delay. */
  private static final double DEEP = 5;

  /** The share of its distance from the axis by which a mode that is not watched may move. */
  private static final double UNWATCHED_SHARE = 0.25;

  private final Sample sample;
  private final @Nullable LinearLoop loop;
  private final LoopPhases phases;
  private final double longest;
  private final RootMatcher<Root> matcher;
  private @Nullable FrozenModes modes;

  private RootSample(Sample sample, @Nullable LinearLoop loop, LoopPhases phases) {
    this.sample = sample;
    this.loop = loop;
    this.phases = phases;
    longest = phases.longest();
    matcher = RootMatcher.modulo(Root::re, Root::im, phases.base());
    modes = phases.modes();
  }

  /** Solves for {@code wanted} roots, or if they cannot be confirmed, for {@code needed}. */
  public static RootSample take(PointSolver solver, double value, int wanted, int needed) {
    Sample sample = new Sample(value, solver.preferably(wanted, needed, value).withoutVectors());
    LinearLoop loop = sample.status().hasValue() ? solver.loop() : null;
    return new RootSample(sample, loop, loop == null ? LoopPhases.NONE : LoopPhases.of(loop));
  }

  /** Returns this sample in a form that can be kept by the thousand. */
  public RootSample withoutLoop() {
    return new RootSample(sample, null, phases);
  }

  /** Returns the value with its spectrum. */
  public Sample sample() {
    return sample;
  }

  /** Returns the value of the parameter. */
  public double value() {
    return sample.value();
  }

  /** Returns the roots and the verdict. */
  public Spectrum spectrum() {
    return sample.spectrum();
  }

  /** Returns the verdict. */
  public Status status() {
    return sample.status();
  }

  /** Returns the loop; null if there is no verdict. */
  public @Nullable LinearLoop loop() {
    return loop;
  }

  /** Returns its delays and frequencies. */
  public LoopPhases phases() {
    return phases;
  }

  /**
   * Returns whether a root lies far from the imaginary axis on the scale of the delays. Such roots
   * run off to infinity as a gain or a delay vanishes, faster than any step could follow.
   */
  public boolean isDeep(Root root) {
    return Math.abs(root.re()) * longest > DEEP;
  }

  /** Returns whether the loops differ so little that no root can have gone round unseen. */
  public boolean isInPhaseWith(RootSample other) {
    // Multipliers that are all tiny may turn as they like.
    double greatestGrowth = Math.max(growthPerPeriod(), other.growthPerPeriod());
    return phases.delayTurn(other.phases, Math.max(frequency(), other.frequency())) <= MOST_TURN
        && (greatestGrowth < -DEEP || phases.multiplierTurn(other.phases) <= MOST_MULTIPLIER_TURN);
  }

  /**
   * Returns whether the loop's frozen modes move so slowly that none is likely to bring a root from
   * behind the listed ones to the axis.
   */
  public boolean isSteadyBehind(RootSample other) {
    double distance = Math.min(Math.abs(spectrum().bound()), Math.abs(other.spectrum().bound()));
    if (Double.isInfinite(distance)) {
      return true;
    }
    FrozenModes own = modes();
    FrozenModes others = other.modes();
    return own == null || others == null || own.hasRatesNear(others, distance, UNWATCHED_SHARE);
  }

  /**
   * Returns what measures the distances between these roots and those of a neighbour: for Floquet
   * exponents, modulo the base frequency.
   */
  public RootMatcher<Root> matcher(RootSample neighbour) {
    return neighbour.phases.base() < phases.base() ? neighbour.matcher : matcher;
  }

  /** Returns the distance from a root to the nearest listed one that is more than a blur away. */
  public double separation(Root root, double blur) {
    return matcher.separation(
        root, spectrum().roots(), other -> blur + root.error() + other.error());
  }

  private @Nullable FrozenModes modes() {
    // Two threads may both make them, with one result.
    FrozenModes known = modes == null && loop != null ? new FrozenModes(loop) : modes;
    modes = known;
    return known;
  }

  private double growthPerPeriod() {
    return sample.re() * 2 * Math.PI / phases.base();
  }

  private double frequency() {
    double highest = 0;
    for (Root root : spectrum().roots()) {
      highest = isDeep(root) ? highest : Math.max(highest, Math.abs(root.im()));
    }
    return highest;
  }
}
