package org.tauscope.core.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.PeriodicOrbit;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;

/**
 * Takes the shift along a computed orbit out of its spectrum, and adds the orbit's own error to
 * that of each exponent. How far the trivial one lies from zero is a measure of that error too.
 */
final class TrivialExponent {
  /** How far from zero, times the period, the trivial exponent may be found. */
  private static final double OFFSET = 1e-4;

  /** An exponent this near to zero, times the period, may all but form a Jordan block with it. */
  private static final double NEAR = 1e-2;

  private TrivialExponent() {}

  static Spectrum solve(LoopSession session, LinearLoop loop, PeriodicOrbit orbit, int count) {
    double unit = 1 / orbit.period();
    int trivial = loop.point().trivialModes();
    Spectrum all = session.rightmost(loop, count + trivial);
    if (!all.status().hasValue()) {
      return all;
    }
    List<Root> roots = new ArrayList<>(all.roots());
    roots.sort(Comparator.comparingDouble(TrivialExponent::size));
    double offset = 0;
    if (trivial > 0
        && !roots.isEmpty()
        && size(roots.get(0)) <= roots.get(0).error() + OFFSET * unit) {
      offset = remove(roots, NEAR * unit);
    } else if (trivial > 0 && !(all.bound() > -OFFSET * unit && all.status() == Status.UNSTABLE)) {
      return Spectrum.failed(
          Reason.NO_TRIVIAL_ROOT,
          "the exponent of the shift along the orbit is not found at zero, so the orbit is too sensitive for its exponents to be trusted");
    }
    double error = offset + orbit.error() * unit;
    roots.replaceAll(
        root -> new Root(root.re(), root.im(), root.multiplicity(), root.error() + error));
    return all.withRoots(roots);
  }

  /**
   * Removes the first root, and returns the error that this shows. Two roots that nearly meet are
   * each far less certain than their sum, which is the other one if one is zero.
   */
  private static double remove(List<Root> roots, double near) {
    Root zero = roots.remove(0);
    if (zero.multiplicity() > 1) {
      int left = zero.multiplicity() - 1;
      roots.add(
          new Root(
              zero.re() * zero.multiplicity() / left, zero.im(), left, zero.error() + size(zero)));
      return 0;
    }
    Root next = roots.isEmpty() ? null : roots.get(0);
    if (next == null || next.multiplicity() > 1 || next.im() != -zero.im() || size(next) > near) {
      return size(zero);
    }
    roots.set(0, new Root(next.re() + zero.re(), 0, 1, next.error() + size(zero)));
    return 0;
  }

  private static double size(Root root) {
    return Math.hypot(root.re(), root.im());
  }
}
