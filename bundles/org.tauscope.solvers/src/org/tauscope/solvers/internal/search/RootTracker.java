package org.tauscope.solvers.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.solvers.internal.factor.CountCertificate;
import org.tauscope.solvers.internal.factor.Factor;
import org.tauscope.solvers.internal.factor.LogSlopePeaks;

/**
 * Finds one factor's rightmost roots for system after system. The last roots are only ever guesses:
 * each answer rests on a count for the present system, made afresh or carried over by a {@link
 * CountCertificate}.
 */
public final class RootTracker {
  /**
   * Roots left of the line that are kept, to place the next line in a gap; followed only for that.
   */
  private static final int OUTER_ROOTS = 2;

  private static final double WIDEST_GAP = 0.7;

  private final RootSet known = new RootSet();
  private final List<KnownRoot> outerRoots = new ArrayList<>();
  private final LogSlopePeaks peaks = new LogSlopePeaks();
  private NewtonIteration newton;
  private @Nullable CountCertificate certificate;
  private double bound = Double.NaN;
  private double gap = WIDEST_GAP;
  private double enough;
  private boolean complete;
  private boolean outerRootsStale;

  /** Creates a tracker that knows no root yet. */
  public RootTracker(Factor factor) {
    newton = new NewtonIteration(factor);
    known.mirrored = factor.isReal();
  }

  /** Goes on with another factor, taking the present roots as guesses. */
  public void switchTo(Factor factor) {
    newton = new NewtonIteration(factor);
    known.mirrored = factor.isReal();
  }

  /** Returns the factor. */
  public Factor factor() {
    return newton.factor();
  }

  /** Returns roots by falling real part; those right of {@link #bound()} are confirmed. */
  public List<KnownRoot> roots() {
    return known.roots;
  }

  /** Returns the real part right of which all roots are known; -∞ if there are no others. */
  public double bound() {
    return complete ? Double.NEGATIVE_INFINITY : bound;
  }

  /** Drops all guesses. */
  public void forget() {
    known.roots.clear();
    outerRoots.clear();
    certificate = null;
    bound = Double.NaN;
    gap = WIDEST_GAP;
  }

  /**
   * Confirms the wanted number of rightmost roots of the loaded factor, or all that can be reached.
   *
   * @param enough no root left of this real part is wanted
   * @return false if they could not be confirmed
   */
  public boolean solve(int wanted, double enough) {
    this.enough = enough;
    Factor factor = factor();
    if (!factor.hasDelays() && factor.degree() == 1) {
      return solveLinear();
    }
    int count = factor.hasDelays() ? wanted : Math.min(wanted, factor.degree());
    boolean warm = !known.roots.isEmpty() || bound < enough;
    boolean confirmed = warm && carryOver(count);
    if (!confirmed) {
      forget();
      confirmed = search(count);
    }
    complete = confirmed && !factor.hasDelays() && known.countRightOf(bound) == factor.degree();
    return confirmed;
  }

  private boolean solveLinear() {
    forget();
    KnownRoot root = new KnownRoot(0, 0);
    newton.keepRightOf(Double.NEGATIVE_INFINITY);
    complete = newton.polish(0, 0, root) && known.put(root);
    return complete;
  }

  private boolean carryOver(int wanted) {
    newton.keepRightOf(bound - 4 * factor().unit());
    follow(known.roots);
    known.sortAndMerge();
    CountCertificate last = certificate;
    if (last != null
        && (last.count() >= wanted || last.line() < enough)
        && known.countRightOf(last.line()) == last.count()
        && last.covers(factor())) {
      outerRootsStale = true;
      return true;
    }
    if (outerRootsStale) {
      outerRoots.forEach(KnownRoot::forgetPath);
    }
    follow(outerRoots);
    known.roots.addAll(outerRoots);
    known.sortAndMerge();
    return search(wanted);
  }

  private void follow(List<KnownRoot> roots) {
    for (int i = roots.size() - 1; i >= 0; i--) {
      if (!roots.get(i).follow(newton)) {
        roots.remove(i);
      }
    }
  }

  private boolean search(int wanted) {
    CountingLineSearch search =
        new CountingLineSearch(newton, known, peaks, wanted, gap * factor().unit());
    if (!search.run(bound, enough)) {
      forget();
      return false;
    }
    bound = search.bound;
    certificate = search.certificate;
    // Where roots crowd, a line far from the leading one only meets many that nobody wants.
    gap = search.mostMissing > 6 ? Math.max(gap / 4, 1e-6) : Math.min(WIDEST_GAP, 1.2 * gap);
    int kept = 0;
    while (kept < known.roots.size() && known.roots.get(kept).re > bound) {
      kept++;
    }
    List<KnownRoot> beyond = known.roots.subList(kept, known.roots.size());
    outerRoots.clear();
    outerRoots.addAll(beyond.subList(0, Math.min(beyond.size(), OUTER_ROOTS)));
    outerRootsStale = false;
    beyond.clear();
    return true;
  }
}
