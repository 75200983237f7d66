package org.tauscope.kernels.internal;

import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Transform;

/**
 * The distribution of (1 + sin φ) / 2, with the density 1 / (π sqrt(u (1 - u))) and G(z) =
 * exp(-z/2) I0(z/2).
 */
enum ArcsineDistribution implements Distribution {
  INSTANCE;

  @Override
  public void transform(double re, double im, Transform out) {
    ScaledBessel.evaluate(re / 2, im / 2, out);
    out.set(out.re(), out.im(), out.slopeRe() / 2, out.slopeIm() / 2);
  }

  @Override
  public double density(double u) {
    return u > 0 && u < 1 ? 1 / (Math.PI * Math.sqrt(u * (1 - u))) : 0;
  }

  @Override
  public Distribution mirrored() {
    return this;
  }
}
