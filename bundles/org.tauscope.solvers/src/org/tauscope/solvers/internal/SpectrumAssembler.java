package org.tauscope.solvers.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tauscope.core.Numbers;
import org.tauscope.core.solver.Eigenvectors;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.solvers.internal.search.KnownRoot;
import org.tauscope.solvers.internal.search.RootTracker;

/** Joins the confirmed roots of all factors into the system's spectrum. */
final class SpectrumAssembler {
  private final List<Root> upper = new ArrayList<>();
  private final List<Root> listed = new ArrayList<>();

  Spectrum join(RootTracker[] trackers, int count, Eigenvectors vectors) {
    double bound = Double.NEGATIVE_INFINITY;
    for (RootTracker tracker : trackers) {
      bound = Math.max(bound, tracker.bound());
    }
    upper.clear();
    for (RootTracker tracker : trackers) {
      List<KnownRoot> roots = tracker.roots();
      for (int i = 0; i < roots.size() && roots.get(i).re() > bound; i++) {
        insert(upper, inUpperHalfPlane(roots.get(i), tracker.factor().isReal()));
      }
    }
    listed.clear();
    int total = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < upper.size(); i++) {
      Root root = upper.get(i);
      if (total >= count && !anyReaches(upper, i, lowest)) {
        return Spectrum.counted(listed(), root.re() + root.error(), Reason.NONE, "", vectors);
      }
      lowest = total < count ? root.re() - root.error() : lowest;
      listed.add(root);
      total += root.multiplicity();
      if (root.im() != 0) {
        listed.add(new Root(root.re(), -root.im(), root.multiplicity(), root.error()));
        total += root.multiplicity();
      }
    }
    return total >= count
        ? Spectrum.counted(listed(), bound, Reason.NONE, "", vectors)
        : shortOf(listed(), total, bound, vectors);
  }

  /** Returns a real part left of which nothing is listed, whatever factors join these. */
  static double reach(List<RootTracker> solved, int count) {
    double reach = Double.NEGATIVE_INFINITY;
    List<Root> roots = new ArrayList<>();
    for (RootTracker tracker : solved) {
      reach = Math.max(reach, tracker.bound());
      tracker.roots().forEach(root -> roots.add(inUpperHalfPlane(root, tracker.factor().isReal())));
    }
    roots.sort(Comparator.comparingDouble(Root::re).reversed());
    int total = 0;
    for (Root root : roots) {
      total += (root.im() == 0 ? 1 : 2) * root.multiplicity();
      if (total >= count) {
        return Math.max(reach, root.re() - root.error());
      }
    }
    return reach;
  }

  /** Most points of a map list one pair, which this copies with one allocation. */
  private List<Root> listed() {
    return listed.size() == 2 ? List.of(listed.get(0), listed.get(1)) : List.copyOf(listed);
  }

  private static Spectrum shortOf(
      List<Root> listed, int total, double bound, Eigenvectors vectors) {
    if (bound == Double.NEGATIVE_INFINITY) {
      return Spectrum.counted(
          listed,
          bound,
          Reason.NO_MORE_ROOTS,
          "The system has only " + total + (total == 1 ? " root." : " roots."),
          vectors);
    }
    String halfPlane = "only the half-plane Re s > " + Numbers.brief(bound) + " can be searched";
    if (listed.isEmpty() && !(bound < 0)) {
      return Spectrum.failed(
          Reason.HALF_PLANE, halfPlane + ", since further left the roots are too many to count");
    }
    return Spectrum.counted(
        listed,
        bound,
        Reason.HALF_PLANE,
        "Fewer roots are listed than were asked for: "
            + halfPlane
            + ". Further left lies a pole or branch point of the feedback, or the roots are too many to count, or rounding hides them.",
        vectors);
  }

  /** Roots whose real parts cannot be told from the last wanted one's are listed with it. */
  private static boolean anyReaches(List<Root> roots, int from, double re) {
    for (int i = from; i < roots.size(); i++) {
      if (roots.get(i).re() + roots.get(i).error() >= re) {
        return true;
      }
    }
    return false;
  }

  /** A complex factor's root on the real axis meets that of the conjugate factor. */
  private static Root inUpperHalfPlane(KnownRoot root, boolean realFactor) {
    double im = Math.abs(root.im());
    if (!realFactor && im <= root.error()) {
      return new Root(root.re(), 0, 2 * root.multiplicity(), root.error() + im);
    }
    return new Root(root.re(), im, root.multiplicity(), root.error());
  }

  /**
   * Keeps the list by falling real part, and makes one root of two that lie within their errors.
   */
  private static void insert(List<Root> roots, Root root) {
    int at = roots.size();
    for (int i = roots.size() - 1; i >= 0; i--) {
      Root other = roots.get(i);
      double apart = Math.abs(other.re() - root.re()) + Math.abs(other.im() - root.im());
      if (apart <= other.error() + root.error() && (other.im() == 0) == (root.im() == 0)) {
        double error = Math.max(other.error(), root.error() + apart);
        roots.set(
            i, new Root(other.re(), other.im(), other.multiplicity() + root.multiplicity(), error));
        return;
      }
      at = other.re() < root.re() ? i : at;
    }
    roots.add(at, root);
  }
}
