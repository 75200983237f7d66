package org.tauscope.core.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The rightmost roots of one system with its verdict, or the reason why there is none. Immutable.
 */
public final class Spectrum {
  private static final Comparator<Root> RIGHTMOST_FIRST =
      (p, q) -> p.re() != q.re() ? Double.compare(q.re(), p.re()) : Double.compare(q.im(), p.im());

  private final List<Root> roots;
  private final double bound;
  private final Status status;
  private final String note;

  private Spectrum(List<Root> roots, double bound, Status status, String note) {
    this.roots = roots;
    this.bound = bound;
    this.status = status;
    this.note = note;
  }

  /**
   * Returns a confirmed spectrum.
   *
   * @param roots in any order, conjugates included
   * @param bound no root that is not listed lies right of it; -∞ if there is no other root
   * @param note why fewer roots are listed than were asked for, as a sentence, or empty
   */
  public static Spectrum of(List<Root> roots, double bound, String note) {
    if (Double.isNaN(bound) || (roots.isEmpty() && !(bound < 0 && Double.isFinite(bound)))) {
      throw new IllegalArgumentException("no verdict follows from the bound " + bound);
    }
    Status status = Status.STABLE;
    boolean sorted = true;
    for (int i = 0; i < roots.size(); i++) {
      Root root = roots.get(i);
      sorted &= i == 0 || RIGHTMOST_FIRST.compare(roots.get(i - 1), root) <= 0;
      if (root.re() > root.error()) {
        status = Status.UNSTABLE;
      } else if (root.re() >= -root.error() && status == Status.STABLE) {
        status = Status.MARGINAL;
      }
    }
    List<Root> ordered = roots;
    if (!sorted) {
      ordered = new ArrayList<>(roots);
      ordered.sort(RIGHTMOST_FIRST);
    }
    return new Spectrum(List.copyOf(ordered), bound, status, note);
  }

  /** Returns the answer of a solver that could not confirm the roots. */
  public static Spectrum failed(String reason) {
    return new Spectrum(List.of(), Double.NaN, Status.FAILED, reason);
  }

  /** Returns the answer where no such system exists. */
  public static Spectrum invalid(String reason) {
    return new Spectrum(List.of(), Double.NaN, Status.INVALID, reason);
  }

  /** Returns the verdict. */
  public Status status() {
    return status;
  }

  /**
   * Returns the roots by falling real part, of a conjugate pair the upper one first. Empty without
   * a verdict, and also when only a half-plane could be searched and it holds no root.
   */
  public List<Root> roots() {
    return roots;
  }

  /** Returns the real part right of which every root is listed; NaN without a verdict. */
  public double bound() {
    return bound;
  }

  /** Returns the leading real part; {@link #bound()} if no root is listed. */
  public double re() {
    return roots.isEmpty() ? bound : roots.get(0).re();
  }

  /**
   * Returns the leading root's frequency, not negative; NaN if no root is listed. Of roots that
   * lead alike within their errors it is the lowest, so that rounding does not pick one.
   */
  public double im() {
    if (roots.isEmpty()) {
      return Double.NaN;
    }
    Root first = roots.get(0);
    double lowest = Math.abs(first.im());
    for (int i = 1; i < roots.size(); i++) {
      Root root = roots.get(i);
      if (first.re() - root.re() <= first.error() + root.error()) {
        lowest = Math.min(lowest, Math.abs(root.im()));
      }
    }
    return lowest;
  }

  /** Returns why there is no verdict, or why roots are fewer than asked for; otherwise empty. */
  public String note() {
    return note;
  }

  @Override
  public String toString() {
    return status.label() + " " + roots + (note.isEmpty() ? "" : " " + note);
  }
}
