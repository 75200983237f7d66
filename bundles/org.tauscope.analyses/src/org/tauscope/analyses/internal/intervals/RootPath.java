package org.tauscope.analyses.internal.intervals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tauscope.analyses.internal.stability.RootSample;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.numerics.continuation.RootMatcher;
import org.tauscope.numerics.linear.Modulus;

/** One root in three successive samples, and what that says about its path between them. */
final class RootPath {
  /** The margin to the axis, in units of the path's bend, that a straight path needs. */
  private static final double BENDS = 4;

  /** The greatest bend of a straight path, as a share of its length. */
  private static final double STRAIGHT = 0.1;

  /** The greatest bend of a path that crosses the axis once, as a share of its way across. */
  private static final double STEADY = 0.05;

  /** The greatest way of an exponent that stays unstable, as a share of the base frequency. */
  private static final double MOST_OF_BASE = 1.0 / 6;

  private final List<RootSample> rootSamples;
  private final Root[] roots = new Root[3];
  private final double length;
  private final double bend;

  /** The frequency modulo which Floquet exponents are defined; infinity for roots. */
  private final double base;

  /** Follows a root of the sample with the index {@code anchor} into the other two. */
  RootPath(List<RootSample> rootSamples, int anchor, Root root) {
    this.rootSamples = rootSamples;
    roots[anchor] = root;
    for (int i = anchor + 1; i < roots.length; i++) {
      roots[i] = partner(roots[i - 1], rootSamples.get(i - 1), rootSamples.get(i));
    }
    for (int i = anchor - 1; i >= 0; i--) {
      roots[i] = partner(roots[i + 1], rootSamples.get(i + 1), rootSamples.get(i));
    }
    double noise = roots[0].error() + roots[1].error() + roots[2].error();
    double start = rootSamples.get(0).value();
    double share = (rootSamples.get(1).value() - start) / (rootSamples.get(2).value() - start);
    double re = roots[0].re() + share * (roots[2].re() - roots[0].re()) - roots[1].re();
    base = rootSamples.stream().mapToDouble(sample -> sample.phases().base()).min().orElseThrow();
    double before = Math.IEEEremainder(roots[0].im() - roots[1].im(), base);
    double after = Math.IEEEremainder(roots[2].im() - roots[1].im(), base);
    double im = before + share * (after - before);
    double way =
        Modulus.of(roots[0].re() - roots[1].re(), before)
            + Modulus.of(roots[2].re() - roots[1].re(), after);
    length = Math.max(0, way - noise);
    bend = Math.max(0, Math.sqrt(re * re + im * im) - noise);
  }

  /** Returns how far the root moves, beyond its errors. */
  double length() {
    return length;
  }

  /** Returns whether the root stays left of the imaginary axis. */
  boolean staysLeft() {
    return keeps(Arrays.stream(roots).mapToDouble(r -> -r.re()).min().orElseThrow());
  }

  /** Returns whether the root is never left of the axis by more than some times its error. */
  boolean staysRight(double errors) {
    // However large a real multiplier is on either side, it is small where it changes its sign.
    return length <= MOST_OF_BASE * base
        && keeps(
            Arrays.stream(roots).mapToDouble(r -> r.re() + errors * r.error()).min().orElseThrow());
  }

  /** Returns whether the real part changes steadily, with the sign of {@code direction}. */
  boolean drifts(double direction) {
    double across = Math.signum(direction) * (roots[2].re() - roots[0].re());
    return across > 0 && bend <= STEADY * across && isAlone(across / BENDS);
  }

  /**
   * A root keeps a margin if it moves less than that. One that moves further must do so on a nearly
   * straight path, and away from other roots, which could deflect it between the samples.
   */
  private boolean keeps(double margin) {
    return length <= margin
        || (BENDS * bend < margin && bend <= STRAIGHT * length && isAlone(margin / BENDS));
  }

  /** Roots nearer than the blur are too close to push this one across the margin. */
  private boolean isAlone(double blur) {
    return IntStream.range(0, roots.length)
        .allMatch(i -> 2 * length <= rootSamples.get(i).separation(roots[i], blur));
  }

  /** The nearest listed root, or the nearest place where an unlisted one may be. */
  private static Root partner(Root root, RootSample own, RootSample sample) {
    Spectrum spectrum = sample.spectrum();
    int nearest =
        sample
            .matcher(own)
            .nearest(root, spectrum.roots(), Math.max(0, root.re() - spectrum.bound()));
    return nearest != RootMatcher.NONE
        ? spectrum.roots().get(nearest)
        : new Root(Math.min(root.re(), spectrum.bound()), root.im(), 1, root.error());
  }
}
