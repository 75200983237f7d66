package org.tauscope.solvers.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;

/** Judges the root solver's answer by collocation, polished on the plain determinant. */
public final class Referee {
  private static final int[] DEGREES = {12, 24, 48, 96};

  /** Rounding moves the reference's own double roots by about this much. */
  private static final double CLUSTER_TOLERANCE = 1e-6;

  /** A mode that falls by more than exp(-18) over the delay drowns in collocation's rounding. */
  private static final double RESOLVED_DECAY = 18;

  private Referee() {}

  /** Returns what is wrong with a spectrum, if it disagrees with collocation at every degree. */
  public static Optional<String> objection(Problem problem, Spectrum spectrum) {
    Optional<String> objection = Optional.empty();
    for (int degree : DEGREES) {
      List<Complex> eigenvalues = new ArrayList<>();
      for (Problem part : problem.irreducibleParts()) {
        eigenvalues.addAll(new Collocation(part, degree).eigenvalues());
      }
      objection = compare(problem, spectrum, eigenvalues);
      if (objection.isEmpty()) {
        break;
      }
    }
    return objection;
  }

  private static Optional<String> compare(
      Problem problem, Spectrum spectrum, List<Complex> eigenvalues) {
    Determinant determinant = new Determinant(problem);
    List<Complex> rest = new ArrayList<>(eigenvalues);
    double leading = Double.NEGATIVE_INFINITY;
    for (Root root : spectrum.roots()) {
      Complex claimed = new Complex(root.re(), root.im());
      if (-root.re() * problem.longestDelay() > RESOLVED_DECAY && root.multiplicity() == 1) {
        if (!(determinant.polish(claimed.add(1e-6)).subtract(claimed).abs()
            <= 1e-9 * claimed.abs())) {
          return Optional.of("the determinant does not vanish at " + root);
        }
        leading = Math.max(leading, root.re());
        continue;
      }
      rest.sort(Comparator.comparingDouble(z -> z.subtract(claimed).abs()));
      double scale = Math.max(1, claimed.abs());
      boolean alone =
          eigenvalues.stream().filter(z -> z.subtract(claimed).abs() < 1e-3 * scale).count() == 1;
      // Rounding scatters the copies of a multiple root, but hardly moves their mean.
      Complex found = Complex.ZERO;
      for (int copy = 0; copy < root.multiplicity(); copy++) {
        found =
            found.add((rest.isEmpty() ? Complex.NaN : rest.remove(0)).divide(root.multiplicity()));
      }
      found = alone ? determinant.polish(found) : found;
      double allowed = alone ? 1e-9 * scale : root.error() + CLUSTER_TOLERANCE * scale;
      if (!(found.subtract(claimed).abs() <= allowed)) {
        return Optional.of("the nearest reference root to " + root + " is " + found);
      }
      leading = Math.max(leading, found.getReal());
    }
    double bound = spectrum.bound();
    double reach = Math.max(bound, -RESOLVED_DECAY / problem.longestDelay());
    for (Complex other : rest.stream().filter(z -> z.getReal() > reach).toList()) {
      // Three or more eigenvalues in one place scatter by more than the tolerance; their mean does
      // not.
      var near =
          rest.stream()
              .filter(z -> z.subtract(other).abs() < 1e-3)
              .mapToDouble(Complex::getReal)
              .summaryStatistics();
      double centre = near.getCount() > 2 ? near.getAverage() : other.getReal();
      if (centre > bound + CLUSTER_TOLERANCE && isRoot(determinant, other, spectrum)) {
        return Optional.of("the root " + other + " right of " + bound + " was missed");
      }
    }
    boolean wrong = spectrum.status() == (leading < 0 ? Status.UNSTABLE : Status.STABLE);
    return wrong
        ? Optional.of("wrong verdict: the leading real part is " + leading)
        : Optional.empty();
  }

  /**
   * Collocation adds eigenvalues of its own far to the left, and those of unused filter states.
   * Right of the leading root every eigenvalue counts; further left only one near which f vanishes.
   */
  private static boolean isRoot(Determinant determinant, Complex z, Spectrum spectrum) {
    double here = determinant.at(z).abs();
    return (z.getReal() > spectrum.re() && z.getReal() > -0.4)
        || here < 0.1 * determinant.at(z.add(0.01)).abs();
  }
}
