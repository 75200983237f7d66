package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tauscope.core.solver.Root;

/**
 * Turns multipliers of a sweep into exponents. With ν = 2π over the period, an exponent is defined
 * only up to multiples of iν; the one with an imaginary part in (-ν/2, ν/2] is given.
 */
final class Exponents {
  private static final double MOST_MISMATCH = 0.05;

  private final Monodromy monodromy;
  private final Search search;
  private final Budget budget;

  Exponents(Monodromy monodromy, Search search, Budget budget) {
    this.monodromy = monodromy;
    this.search = search;
    this.budget = budget;
  }

  /** Returns the exponents, closed under conjugation; those within their errors become one. */
  List<Root> of(List<Multiplier> multipliers, List<Double> errors) {
    int periods = monodromy.periods();
    List<Multiplier> candidates = periods == 1 ? List.of() : new ArrayList<>(search.ofOnePeriod());
    double highest = Math.PI * periods / monodromy.span();
    List<Root> upper = new ArrayList<>();
    for (int k = 0; k < multipliers.size(); k++) {
      Multiplier multiplier = multipliers.get(k);
      double angle = periods == 1 ? multiplier.angle() : unwound(multiplier, candidates);
      double im = Math.abs(angle) / monodromy.span();
      double error = errors.get(k);
      im = im <= error ? 0 : im >= highest - error ? highest : im;
      join(upper, new Root(multiplier.growth() / monodromy.span(), im, 1, error));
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

  /** Adds to a sweep's angle the whole turns that the matching multiplier of one period makes. */
  private double unwound(Multiplier multiplier, List<Multiplier> candidates) {
    int periods = monodromy.periods();
    Multiplier root =
        candidates.stream()
            .min(
                Comparator.comparingDouble(
                    candidate -> candidate.power(periods).distance(multiplier)))
            .filter(candidate -> candidate.power(periods).distance(multiplier) < MOST_MISMATCH)
            .orElseThrow(budget::exhausted);
    candidates.remove(root);
    double turns = Math.rint((periods * root.angle() - multiplier.angle()) / (2 * Math.PI));
    return Math.IEEEremainder(multiplier.angle() + 2 * Math.PI * turns, 2 * Math.PI * periods);
  }

  private static void join(List<Root> roots, Root root) {
    for (int k = 0; k < roots.size(); k++) {
      Root other = roots.get(k);
      double distance = Math.hypot(other.re() - root.re(), other.im() - root.im());
      if (distance <= other.error() + root.error()) {
        double error = Math.max(other.error(), root.error() + distance);
        roots.set(k, new Root(other.re(), other.im(), other.multiplicity() + 1, error));
        return;
      }
    }
    roots.add(root);
  }
}
