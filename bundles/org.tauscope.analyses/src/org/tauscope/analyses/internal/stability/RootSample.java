package org.tauscope.analyses.internal.stability;

import java.util.Arrays;
import org.tauscope.core.analysis.PointSolver;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.numerics.continuation.RootMatcher;

/** The rightmost roots at one value of a parameter, with the delays that make them turn. */
public final class RootSample {
  /** The greatest phase, in radians, by which a delayed term may turn between two samples. */
  private static final double MOST_TURN = 0.5;

  /** A root is deep if its mode changes by more than this many e-folds over the longest delay. */
  private static final double DEEP = 5;

  private static final RootMatcher<Root> MATCHER = RootMatcher.inPlane(Root::re, Root::im);

  private final Sample sample;
  private final double[] lags;
  private final double longest;

  private RootSample(Sample sample, double[] lags) {
    this.sample = sample;
    this.lags = lags;
    longest = Arrays.stream(lags).max().orElse(0);
  }

  /** Solves for {@code wanted} roots, or if they cannot be confirmed, for {@code needed}. */
  public static RootSample take(PointSolver solver, double value, int wanted, int needed) {
    Sample sample =
        new Sample(value, Sample.withoutVectors(solver.preferably(wanted, needed, value)));
    LinearLoop loop = solver.loop();
    return new RootSample(sample, loop == null ? new double[0] : lags(loop));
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

  /**
   * Returns whether a root lies far from the imaginary axis on the scale of the delays. Such roots
   * run off to infinity as a gain or a delay vanishes, faster than any step could follow.
   */
  public boolean isDeep(Root root) {
    return Math.abs(root.re()) * longest > DEEP;
  }

  /**
   * Returns whether the delays differ so little that no root can have gone round a loop. The factor
   * exp(-s τ) is periodic in τ, so roots alone may look the same at two distant delays.
   */
  public boolean isInPhaseWith(RootSample other) {
    double change = 0;
    for (int i = 0; i < Math.min(lags.length, other.lags.length); i++) {
      change = Math.max(change, Math.abs(lags[i] - other.lags[i]));
    }
    return change * Math.max(frequency(), other.frequency()) <= MOST_TURN;
  }

  /** Returns what measures the distances between these roots and those of a neighbour. */
  public RootMatcher<Root> matcher() {
    return MATCHER;
  }

  /** Returns the distance from a root to the nearest listed one that is more than a blur away. */
  public double separation(Root root, double blur) {
    return matcher()
        .separation(root, spectrum().roots(), other -> blur + root.error() + other.error());
  }

  private double frequency() {
    double highest = 0;
    for (Root root : spectrum().roots()) {
      highest = isDeep(root) ? highest : Math.max(highest, Math.abs(root.im()));
    }
    return highest;
  }

  /** Returns the shortest and the longest lag of each link. */
  private static double[] lags(LinearLoop loop) {
    double[] lags = new double[2 * loop.links().size()];
    for (int i = 0; i < lags.length; i += 2) {
      Link link = loop.links().get(i / 2);
      Delay delay = link.delay();
      lags[i] = link.latency() + delay.shortest();
      lags[i + 1] =
          link.latency() + (Double.isFinite(delay.longest()) ? delay.longest() : delay.mean());
    }
    return lags;
  }
}
