package org.tauscope.analyses.internal.branch;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;

/**
 * One equilibrium or orbit of a branch.
 *
 * @param period NaN for an equilibrium
 * @param ranges the least and the greatest value of each state in turn
 * @param spectrum holds all unstable roots and a few more, unless it has failed
 */
record BranchSolution(double parameter, double period, List<Double> ranges, Spectrum spectrum) {
  boolean isOrbit() {
    return !Double.isNaN(period);
  }

  /** Returns the number of unstable roots; -1 if it is not known. */
  int unstable() {
    return spectrum.unstableCount().orElse(-1);
  }

  /** Returns the number of roots with a positive real part, whatever their errors are. */
  int positive() {
    return spectrum.roots().stream()
        .filter(root -> root.re() > 0)
        .mapToInt(Root::multiplicity)
        .sum();
  }

  /** Returns the root that has so many others right of it, if it is listed. */
  Optional<Root> root(int rank) {
    return spectrum.roots().stream()
        .flatMap(root -> Collections.nCopies(root.multiplicity(), root).stream())
        .skip(rank)
        .findFirst();
  }
}
