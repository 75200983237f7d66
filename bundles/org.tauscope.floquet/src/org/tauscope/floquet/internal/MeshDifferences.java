package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.numerics.continuation.RootMatcher;

/**
 * Estimates errors from how exponents change between meshes that are refined evenly. It serves
 * where solutions have detail on every scale, so that their highest terms tell nothing.
 */
final class MeshDifferences {
  private static final double SAFETY = 3;

  /** A change may be small by chance, so it counts as at least this share of the one before. */
  private static final double CONTRACTION = 0.5;

  /** What the search leaves of an exponent, in periods. */
  private static final double RESIDUE = 3e-10;

  private final RootMatcher<Exponent> matcher;
  private final double period;
  private List<Exponent> coarser = List.of();
  private List<Double> coarserChanges = List.of();

  MeshDifferences(double period) {
    this.period = period;
    matcher = RootMatcher.modulo(Exponent::re, Exponent::im, 2 * Math.PI / period);
  }

  /**
   * Returns the exponents of the next mesh with their errors, which are infinite on the first two.
   */
  List<Exponent> judge(List<Exponent> exponents) {
    List<Exponent> unmatched = new ArrayList<>(coarser);
    List<Exponent> judged = new ArrayList<>();
    List<Double> changes = new ArrayList<>();
    for (int k = 0; k < exponents.size(); k++) {
      Exponent exponent = exponents.get(k);
      // Its rank counts too: the coarser mesh must not have had another one further right.
      double rank = k < coarser.size() ? Math.abs(coarser.get(k).re() - exponent.re()) : 0;
      double before = k < coarserChanges.size() ? coarserChanges.get(k) : Double.POSITIVE_INFINITY;
      changes.add(Math.max(rank, matcher.takeNearest(exponent, unmatched)));
      judged.add(
          exponent.withError(
              SAFETY * Math.max(changes.get(k), CONTRACTION * before) + RESIDUE / period));
    }
    coarser = exponents;
    coarserChanges = changes;
    return judged;
  }
}
