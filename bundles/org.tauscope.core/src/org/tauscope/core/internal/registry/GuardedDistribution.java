package org.tauscope.core.internal.registry;

import java.util.List;
import org.tauscope.core.Numbers;
import org.tauscope.core.kernel.Atom;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Transform;

/** A foreign kernel's distribution, which stops the analysis when it throws or returns NaN. */
record GuardedDistribution(Distribution distribution, Guard guard) implements Distribution {
  /** Beyond this |Re z| a sound formula may overflow into NaN, which solvers expect. */
  private static final double OVERFLOW = 300;

  private static final double WEIGHT_TOLERANCE = 1e-8;

  void requireWeightOne() {
    Transform weight = new Transform();
    transform(0, 0, weight);
    if (Math.hypot(weight.re() - 1, weight.im()) > Math.max(WEIGHT_TOLERANCE, accuracy())) {
      throw guard.fault("has the total weight " + Numbers.rounded(weight.re(), 10) + ", not 1");
    }
  }

  @Override
  public void transform(double re, double im, Transform out) {
    guard.call(
        () -> {
          distribution.transform(re, im, out);
          return out;
        });
    if (Double.isNaN(out.re() + out.im() + out.slopeRe() + out.slopeIm())
        && Math.abs(re) < OVERFLOW
        && Double.isFinite(im)
        && re > abscissa()) {
      throw guard.fault(
          "returned NaN as its transform at "
              + Numbers.brief(re)
              + " + "
              + Numbers.brief(im)
              + "i");
    }
  }

  @Override
  public double density(double u) {
    return number("density", guard.call(() -> distribution.density(u)));
  }

  @Override
  public List<Atom> atoms() {
    return guard.call(distribution::atoms);
  }

  @Override
  public List<Double> breakpoints() {
    return guard.call(distribution::breakpoints);
  }

  @Override
  public double end() {
    return number("end", guard.call(distribution::end));
  }

  @Override
  public double abscissa() {
    return number("abscissa", guard.call(distribution::abscissa));
  }

  @Override
  public double reach(double x) {
    return guard.call(() -> distribution.reach(x));
  }

  @Override
  public double falloff(double x, double y) {
    return guard.call(() -> distribution.falloff(x, y));
  }

  @Override
  public double accuracy() {
    return number("accuracy", guard.call(distribution::accuracy));
  }

  @Override
  public Distribution mirrored() {
    Distribution mirrored = guard.call(distribution::mirrored);
    return mirrored == distribution ? this : new GuardedDistribution(mirrored, guard);
  }

  private double number(String what, double value) {
    if (Double.isNaN(value)) {
      throw guard.fault("returned NaN as its " + what);
    }
    return value;
  }
}
