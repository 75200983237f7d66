package org.tauscope.solvers.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.solvers.internal.factor.Factor;
import org.tauscope.solvers.internal.factor.Patch;
import org.tauscope.solvers.internal.factor.Seeds;

/**
 * Finds one factor's rightmost roots for system after system. The last roots are only ever guesses:
 * each answer rests on a count for the present system, made afresh or carried over by a {@link
 * Patch}.
 */
public final class Tracker {
  /**
   * Roots left of the line that are kept, to place the next line in a gap; followed only for that.
   */
  private static final int LOOKOUTS = 2;

  private static final double WIDEST_GAP = 0.7;

  private final RootSet known = new RootSet();
  private final List<KnownRoot> lookouts = new ArrayList<>();
  private final Seeds seeds = new Seeds();
  private Refiner refiner;
  private @Nullable Patch patch;
  private double clear = Double.NaN;
  private double gap = WIDEST_GAP;
  private boolean complete;
  private boolean lookoutsBehind;

  /** Creates a tracker that knows no root yet. */
  public Tracker(Factor factor) {
    refiner = new Refiner(factor);
    known.mirrored = factor.isReal();
  }

  /** Goes on with another factor, taking the present roots as guesses. */
  public void switchTo(Factor factor) {
    refiner = new Refiner(factor);
    known.mirrored = factor.isReal();
  }

  /** Returns the factor. */
  public Factor factor() {
    return refiner.factor();
  }

  /** Returns roots by falling real part; those right of {@link #clear()} are confirmed. */
  public List<KnownRoot> roots() {
    return known.roots;
  }

  /** Returns the real part right of which all roots are known; -∞ if there are no others. */
  public double clear() {
    return complete ? Double.NEGATIVE_INFINITY : clear;
  }

  /** Drops all guesses. */
  public void forget() {
    known.roots.clear();
    lookouts.clear();
    patch = null;
    clear = Double.NaN;
    gap = WIDEST_GAP;
  }

  /**
   * Confirms the wanted number of rightmost roots of the loaded factor, or all that can be reached.
   *
   * @return false if they could not be confirmed
   */
  public boolean solve(int wanted) {
    Factor factor = factor();
    if (!factor.hasDelays() && factor.degree() == 1) {
      return solveLinear();
    }
    int count = factor.hasDelays() ? wanted : Math.min(wanted, factor.degree());
    boolean warm = !known.roots.isEmpty();
    boolean confirmed = warm && carryOver(count);
    if (!confirmed) {
      forget();
      confirmed = search(count);
    }
    complete = confirmed && !factor.hasDelays() && known.countRightOf(clear) == factor.degree();
    return confirmed;
  }

  private boolean solveLinear() {
    forget();
    KnownRoot root = new KnownRoot(0, 0);
    refiner.keepRightOf(Double.NEGATIVE_INFINITY);
    complete = refiner.polish(0, 0, root) && known.put(root);
    return complete;
  }

  private boolean carryOver(int wanted) {
    refiner.keepRightOf(clear - 4 * factor().unit());
    follow(known.roots);
    known.tidy();
    Patch last = patch;
    if (last != null
        && last.count() >= wanted
        && known.countRightOf(last.line()) == last.count()
        && last.covers(factor())) {
      lookoutsBehind = true;
      return true;
    }
    if (lookoutsBehind) {
      lookouts.forEach(KnownRoot::fallBehind);
    }
    follow(lookouts);
    known.roots.addAll(lookouts);
    known.tidy();
    return search(wanted);
  }

  private void follow(List<KnownRoot> roots) {
    for (int i = roots.size() - 1; i >= 0; i--) {
      if (!roots.get(i).follow(refiner)) {
        roots.remove(i);
      }
    }
  }

  private boolean search(int wanted) {
    LineSearch search = new LineSearch(refiner, known, seeds, wanted, gap * factor().unit());
    if (!search.run(clear)) {
      forget();
      return false;
    }
    clear = search.clear;
    patch = search.patch;
    // Where roots crowd, a line far from the leading one only meets many that nobody wants.
    gap = search.surprise > 6 ? Math.max(gap / 4, 1e-6) : Math.min(WIDEST_GAP, 1.2 * gap);
    int kept = 0;
    while (kept < known.roots.size() && known.roots.get(kept).re > clear) {
      kept++;
    }
    List<KnownRoot> beyond = known.roots.subList(kept, known.roots.size());
    lookouts.clear();
    lookouts.addAll(beyond.subList(0, Math.min(beyond.size(), LOOKOUTS)));
    lookoutsBehind = false;
    beyond.clear();
    return true;
  }
}
