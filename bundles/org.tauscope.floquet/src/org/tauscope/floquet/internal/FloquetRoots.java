package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.core.Numbers;
import org.tauscope.core.solver.Eigenvectors;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.numerics.linear.Modulus;

/**
 * Turns exponents into the roots of a spectrum. With ν = 2π over the period, an exponent is defined
 * only up to multiples of iν; the one with an imaginary part in (-ν/2, ν/2] is given.
 */
final class FloquetRoots {
  private FloquetRoots() {}

  static Spectrum spectrum(PartSpectrum all, int count, double period, Eigenvectors vectors) {
    List<Exponent> exponents = all.exponents();
    int kept = Math.min(count, exponents.size());
    while (kept < exponents.size() && mayBeAmongFirst(exponents, kept)) {
      kept++;
    }
    double bound = all.bound();
    for (int k = kept; k < exponents.size(); k++) {
      bound = Math.max(bound, exponents.get(k).ceiling());
    }
    List<Root> roots = roots(exponents.subList(0, kept), Math.PI / period);
    Reason reason = Reason.NONE;
    String note = "";
    if (kept < count && bound == Double.NEGATIVE_INFINITY) {
      reason = Reason.NO_MORE_ROOTS;
      note = "Without a delay there are no more Floquet exponents than states.";
    } else if (kept < count) {
      boolean barred =
          all.limit() == PartSpectrum.Limit.MEMORY
              || all.limit() == PartSpectrum.Limit.ENDLESS_DELAY;
      reason = barred || kept == 0 ? Reason.HALF_PLANE : Reason.WORK_LIMIT;
      note =
          (kept == 0 ? "No" : "No other")
              + " Floquet exponent lies right of "
              + Numbers.brief(bound)
              + ". Further left, "
              + all.limit().words()
              + ".";
    }
    if (kept > 0 && !all.shortfall().isEmpty()) {
      reason = Reason.NOT_CONVERGED;
      note +=
          (note.isEmpty() ? "" : " ")
              + "The leading Floquet exponent is accurate only to "
              + Numbers.rounded(exponents.get(0).error(), 1)
              + ", since "
              + all.shortfall()
              + ".";
    }
    return all.counted()
        ? Spectrum.counted(roots, bound, reason, note, vectors)
        : Spectrum.converged(roots, bound, reason, note, vectors);
  }

  /**
   * Returns whether any later exponent ties with the last of the first few, within their errors.
   */
  private static boolean mayBeAmongFirst(List<Exponent> exponents, int first) {
    Exponent last = exponents.get(first - 1);
    for (int k = first; k < exponents.size(); k++) {
      if (exponents.get(k).ceiling() >= last.re() - last.error()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the roots, closed under conjugation; those within their errors of each other are one.
   */
  private static List<Root> roots(List<Exponent> exponents, double highest) {
    List<Root> upper = new ArrayList<>();
    for (Exponent exponent : exponents) {
      double own = Math.abs(exponent.im());
      double error = exponent.error();
      double im = own <= error ? 0 : own >= highest - error ? highest : own;
      join(upper, new Root(exponent.re(), im, 1, error + Math.abs(im - own)));
    }
    List<Root> roots = new ArrayList<>();
    for (Root root : upper) {
      if (root.im() == 0 || root.im() == highest) {
        roots.add(root);
      } else {
        int each = (root.multiplicity() + 1) / 2;
        roots.add(new Root(root.re(), root.im(), each, root.error()));
        roots.add(new Root(root.re(), -root.im(), each, root.error()));
      }
    }
    return roots;
  }

  private static void join(List<Root> roots, Root root) {
    for (int k = 0; k < roots.size(); k++) {
      Root other = roots.get(k);
      double distance = Modulus.of(other.re() - root.re(), other.im() - root.im());
      if (distance <= other.error() + root.error()) {
        // The mean of a cluster is far better known than its members.
        double share = 1.0 / (other.multiplicity() + 1);
        double re = other.re() + share * (root.re() - other.re());
        double error = Math.max(other.error(), root.error()) + distance;
        roots.set(k, new Root(re, other.im(), other.multiplicity() + 1, error));
        return;
      }
    }
    roots.add(root);
  }
}
