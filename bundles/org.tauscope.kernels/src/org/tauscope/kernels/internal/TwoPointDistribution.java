package org.tauscope.kernels.internal;

import java.util.List;
import org.tauscope.core.kernel.Atom;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Transform;

/** Half the weight at 0 and half at 1, with G(z) = (1 + exp(-z)) / 2, accurate to rounding. */
enum TwoPointDistribution implements Distribution {
  INSTANCE;

  @Override
  public void transform(double re, double im, Transform out) {
    out.set(0.5, 0, 0, 0);
    out.delayBy(1, re, im);
    out.set(out.re() + 0.5, out.im(), out.slopeRe(), out.slopeIm());
  }

  @Override
  public double density(double u) {
    return 0;
  }

  @Override
  public List<Atom> atoms() {
    return List.of(new Atom(0, 0.5), new Atom(1, 0.5));
  }

  @Override
  public Distribution mirrored() {
    return this;
  }
}
