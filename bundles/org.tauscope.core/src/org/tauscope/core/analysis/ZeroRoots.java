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

/**
 * Applies what is known of a loop's roots at zero to its spectrum. Those that the operating point
 * implies get an error that reaches zero. The trivial ones are checked to be there, and left out.
 */
final class ZeroRoots {
  /** How far, against the loop's own rates, the error of an operating point may move a root. */
  private static final double OFFSET = 1e-10;

  /** An orbit is known to fewer digits than an equilibrium. */
  private static final double ORBIT_OFFSET = 1e-6;

  private ZeroRoots() {}

  static Spectrum solve(LoopSession session, LinearLoop loop, int count) {
    OperatingPoint point = loop.point();
    int trivial = point.trivialModes();
    double offset = offset(loop);
    Spectrum all = session.rightmost(loop, count + Math.max(trivial, point.nullity()));
    while (all.status().hasValue()) {
      // Until the list has passed zero, the root nearest to it may be another one.
      boolean passed =
          all.bound() < -offset
              || all.roots().stream().anyMatch(root -> root.re() + root.error() < -offset);
      List<Root> roots = byDistance(all.roots(), passed ? point.nullity() : 0);
      int missing = remove(roots, trivial, offset);
      if (missing == 0 && (passed || point.nullity() == 0)) {
        return all.withRoots(roots);
      }
      if (passed) {
        return Spectrum.failed(
            Reason.NO_TRIVIAL_ROOT,
            "'trivial' is %s, but the number of roots at zero is %s"
                .formatted(trivial, trivial - missing));
      }
      Spectrum more = session.rightmost(loop, 2 * all.size() + 2);
      if (more.size() <= all.size() && !(more.bound() < -offset)) {
        return Spectrum.failed(
            Reason.NO_TRIVIAL_ROOT, "the roots could not be confirmed as far as those at zero");
      }
      all = more;
    }
    return all;
  }

  /**
   * Sorts the roots by their distance from zero, and widens the errors of the nearest to reach it.
   */
  private static List<Root> byDistance(List<Root> roots, int atZero) {
    List<Root> sorted = new ArrayList<>(roots);
    sorted.sort(Comparator.comparingDouble(ZeroRoots::size));
    for (int k = 0, left = atZero; k < sorted.size(); k++) {
      Root root = sorted.get(k);
      boolean conjugate =
          k > 0 && atZero > 0 && root.im() != 0 && sorted.get(k - 1).im() == -root.im();
      if (left <= 0 && !(conjugate && sorted.get(k - 1).error() >= size(root))) {
        break;
      }
      sorted.set(k, new Root(root.re(), root.im(), root.multiplicity(), root.error() + size(root)));
      left -= root.multiplicity();
    }
    return sorted;
  }

  /** Takes out the roots nearest to zero, and returns how many were not there. */
  private static int remove(List<Root> byDistance, int trivial, double offset) {
    int missing = trivial;
    for (Root root : List.copyOf(byDistance)) {
      if (missing > 0 && size(root) <= root.error() + offset) {
        int taken = Math.min(missing, root.multiplicity());
        missing -= taken;
        byDistance.remove(root);
        if (taken < root.multiplicity()) {
          // The listed place is the mean of a cluster, so what is left of it may lie on either
          // side.
          double error = root.error() + root.multiplicity() * size(root);
          byDistance.add(new Root(root.re(), root.im(), root.multiplicity() - taken, error));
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
