package org.tauscope.core.kernel;

import java.util.List;

/**
 * The shape of a delay: a probability distribution of u on [0, 1], or on [0, ∞) if it has no end. A
 * {@link Delay} shifts and stretches it. Implementations are immutable and thread-safe; {@code
 * Distributions} derives one from a density or from weighted points.
 */
public interface Distribution {
  /**
   * Computes G(z) = ∫ exp(-z u) dρ(u) and G'(z) at z = re + i im, for re above {@link #abscissa()}.
   * The error is at most {@link #accuracy()} · (1 + |z|) · G(re).
   */
  void transform(double re, double im, Transform out);

  /** Returns the density at u of the part that {@link #atoms()} leaves; 0 outside the support. */
  double density(double u);

  /** Returns the points that carry weight of their own, ascending. */
  default List<Atom> atoms() {
    return List.of();
  }

  /** Returns the places inside the support where the density is not smooth, ascending. */
  default List<Double> breakpoints() {
    return List.of();
  }

  /** Returns the end of the support: 1, or infinity. */
  default double end() {
    return 1;
  }

  /** Returns the real part right of which the transform converges; finite only without an end. */
  default double abscissa() {
    return Double.NEGATIVE_INFINITY;
  }

  /**
   * Returns an upper bound of G''(x) / -G'(x) at a real x. The end of the support is one, so only a
   * distribution without an end must override this.
   */
  default double reach(double x) {
    return end();
  }

  /**
   * Returns a factor by which G, G' and G'' are all smaller in size than at the real point x,
   * wherever Re z = x and |Im z| ≥ y. The default, 1, always holds; less speeds up counts near the
   * {@link #abscissa()}.
   */
  default double falloff(double x, double y) {
    return 1;
  }

  /** Returns the relative accuracy of {@link #transform}; it enters each root's error estimate. */
  default double accuracy() {
    return 1e-15;
  }

  /** Returns the distribution of 1 - u. Symmetric distributions return themselves. */
  default Distribution mirrored() {
    return new MirroredDistribution(this);
  }
}
