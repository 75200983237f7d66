package org.tauscope.core.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;

/** Checks that a loop's trivial roots lie at zero, and leaves them out of its spectrum. */
final class TrivialRoots {
  /** How far, against the loop's own rates, the error of an operating point may move a root. */
  private static final double OFFSET = 1e-10;

  /** An orbit is known to fewer digits than an equilibrium. */
  private static final double ORBIT_OFFSET = 1e-6;

  private TrivialRoots() {}

  static Spectrum without(LoopSession session, LinearLoop loop, int count) {
    int trivial = loop.point().trivialModes();
    double offset = offset(loop);
    Spectrum all = session.rightmost(loop, count + trivial);
    while (all.status().hasValue()) {
      List<Root> rest = new ArrayList<>(all.roots());
      int missing = remove(rest, trivial, offset);
      if (missing == 0) {
        return all.withRoots(rest);
      }
      if (all.bound() < -offset) {
        return Spectrum.failed(
            Reason.NO_TRIVIAL_ROOT,
            "'trivial' is %s, but the number of roots at zero is %s"
                .formatted(trivial, trivial - missing));
      }
      Spectrum more = session.rightmost(loop, 2 * all.size() + 2);
      if (more.size() <= all.size()) {
        return Spectrum.failed(
            Reason.NO_TRIVIAL_ROOT, "the roots could not be confirmed as far as the trivial ones");
      }
      all = more;
    }
    return all;
  }

  /** Takes out the roots nearest to zero, and returns how many were not there. */
  private static int remove(List<Root> roots, int trivial, double offset) {
    int missing = trivial;
    for (Root root :
        roots.stream().sorted(Comparator.comparingDouble(TrivialRoots::size)).toList()) {
      if (missing > 0 && size(root) <= root.error() + offset) {
        int taken = Math.min(missing, root.multiplicity());
        missing -= taken;
        roots.remove(root);
        if (taken < root.multiplicity()) {
          // The listed place is the mean of a cluster, so what is left of it may lie on either
          // side.
          double error = root.error() + root.multiplicity() * size(root);
          roots.add(new Root(root.re(), root.im(), root.multiplicity() - taken, error));
        }
      }
    }
    return missing;
  }

  private static double size(Root root) {
    return Math.hypot(root.re(), root.im());
  }

  /** The diagonal entries are rates in any units of the states, which the others are not. */
  private static double offset(LinearLoop loop) {
    if (loop.point().kind() == OperatingPoint.Kind.ORBIT) {
      return ORBIT_OFFSET / loop.point().period();
    }
    double rate = 0;
    double lag = 0;
    for (Link link : loop.links()) {
      lag = Math.max(lag, link.latency() + link.delay().mean());
      for (int i = 0; link.target() == 0 && link.source() == 0 && i < loop.states(); i++) {
        rate = Math.max(rate, Math.abs(link.gain() * link.matrix().get(i, i)));
      }
    }
    return OFFSET * (lag > 0 ? Math.min(rate, 1 / lag) : rate);
  }
}
