package org.tauscope.floquet;

import java.util.List;
import java.util.Optional;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;

/** Judges a spectrum by a list of all exponents that matter. */
final class KnownExponents {
  private KnownExponents() {}

  /**
   * Objects unless each true exponent right of the bound is listed within its error, as often as it
   * occurs, and nothing else is.
   *
   * @param truth conjugates included, with any multiple of the frequency in their imaginary parts
   */
  static Optional<String> objection(List<Root> truth, double period, Spectrum spectrum) {
    int[] unmatched = truth.stream().mapToInt(Root::multiplicity).toArray();
    for (Root root : spectrum.roots()) {
      int missing = root.multiplicity();
      for (int k = 0; k < unmatched.length; k++) {
        Root known = truth.get(k);
        double turn = Math.IEEEremainder(known.im() - root.im(), 2 * Math.PI / period);
        if (Math.hypot(known.re() - root.re(), turn) <= root.error() + known.error()) {
          int taken = Math.min(missing, unmatched[k]);
          missing -= taken;
          unmatched[k] -= taken;
        }
      }
      if (missing > 0) {
        return Optional.of(root + " is not among " + truth + " modulo " + 2 * Math.PI / period);
      }
    }
    for (int k = 0; k < unmatched.length; k++) {
      if (unmatched[k] > 0 && truth.get(k).re() - truth.get(k).error() > spectrum.bound()) {
        return Optional.of(truth.get(k) + " is missing right of " + spectrum.bound());
      }
    }
    return Optional.empty();
  }
}
