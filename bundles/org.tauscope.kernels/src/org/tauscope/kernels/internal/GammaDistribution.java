package org.tauscope.kernels.internal;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Transform;

/**
 * The gamma distribution with mean 1 and shape k, with G(z) = (1 + z/k)^-k for Re z &gt; -k. The
 * logarithm is taken through log1p, so a large shape loses no accuracy.
 */
record GammaDistribution(double shape) implements Distribution {
  @Override
  public void transform(double re, double im, Transform out) {
    double x = re / shape;
    double y = im / shape;
    double norm = (1 + x) * (1 + x) + y * y;
    double logSize = (norm < 0.5 ? Math.log(norm) : FastMath.log1p(x * (2 + x) + y * y)) / 2;
    out.set(1, 0, 0, 0);
    out.delayBy(shape, logSize, FastMath.atan2(y, 1 + x));
    double factorRe = -(1 + x) / norm;
    double factorIm = y / norm;
    out.set(
        out.re(),
        out.im(),
        out.re() * factorRe - out.im() * factorIm,
        out.re() * factorIm + out.im() * factorRe);
  }

  @Override
  public double density(double u) {
    if (u <= 0) {
      return u == 0 && shape == 1 ? 1 : 0;
    }
    return Math.exp(shape * (Math.log(shape * u) - u) - Gamma.logGamma(shape)) / u;
  }

  @Override
  public double end() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double abscissa() {
    return -shape;
  }

  @Override
  public double reach(double x) {
    return (shape + 1) / (shape + x);
  }

  @Override
  public double falloff(double x, double y) {
    double slant = y / (shape + x);
    return Math.exp(-shape / 2 * FastMath.log1p(slant * slant));
  }

  @Override
  public double accuracy() {
    return 1e-14;
  }
}
