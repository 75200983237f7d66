package org.tauscope.solvers.internal.structure;

import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Transform;

/**
 * The distribution of p u + q v, p + q = 1, for independent u and v: two delays in a row. Its
 * transform is the product G(p z) H(q z). It never leaves the root solver, which reads no density.
 */
record Convolution(Distribution first, double p, Distribution second, double q)
    implements Distribution {

  /** Returns the sum of two delays and a constant. */
  static Delay of(Delay one, Delay other, double latency) {
    double width = one.width() + other.width();
    Distribution shape = one.width() == 0 ? other.distribution() : one.distribution();
    if (one.width() > 0 && other.width() > 0) {
      shape =
          new Convolution(shape, one.width() / width, other.distribution(), other.width() / width);
    }
    return Delay.distributed(shape, one.shortest() + other.shortest() + latency, width);
  }

  @Override
  public void transform(double re, double im, Transform out) {
    first.transform(p * re, p * im, out);
    double valueRe = out.re();
    double valueIm = out.im();
    double slopeRe = p * out.slopeRe();
    double slopeIm = p * out.slopeIm();
    second.transform(q * re, q * im, out);
    double crossRe = slopeRe * out.re() - slopeIm * out.im();
    double crossIm = slopeRe * out.im() + slopeIm * out.re();
    out.multiply(valueRe, valueIm);
    out.set(out.re(), out.im(), q * out.slopeRe() + crossRe, q * out.slopeIm() + crossIm);
  }

  @Override
  public double density(double u) {
    throw new UnsupportedOperationException("two delays in a row have only a transform");
  }

  @Override
  public double end() {
    return Math.max(first.end(), second.end());
  }

  @Override
  public double abscissa() {
    return Math.max(first.abscissa() / p, second.abscissa() / q);
  }

  /** Each mean is at most its reach, so E[(a + b)²] ≤ (reach a + reach b) E[a + b]. */
  @Override
  public double reach(double x) {
    return p * first.reach(p * x) + q * second.reach(q * x);
  }

  @Override
  public double falloff(double x, double y) {
    return first.falloff(p * x, p * y) * second.falloff(q * x, q * y);
  }

  @Override
  public double accuracy() {
    return first.accuracy() + second.accuracy();
  }
}
