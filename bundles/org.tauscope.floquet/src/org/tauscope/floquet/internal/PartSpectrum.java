package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * What is known of the exponents of some equations.
 *
 * @param exponents the confirmed ones, the rightmost first
 * @param bound no other lies right of it
 * @param counted whether that rests on a count
 * @param limit what keeps the bound from lying further left
 * @param rounded whether rounding has cost a wanted exponent digits
 * @param shortfall why the first exponent has fewer digits than usual, or empty
 */
record PartSpectrum(
    List<Exponent> exponents,
    double bound,
    boolean counted,
    Limit limit,
    boolean rounded,
    String shortfall) {
  /** What ends a search. */
  enum Limit {
    /** All that was sought has been found. */
    NONE("they could not be confirmed"),
    MEMORY("a line's memory piles them up"),
    ENDLESS_DELAY("a delay without an end hides them"),
    ROUNDING("rounding hides them"),
    WORK("they could not be confirmed within the limits on work");

    private final String words;

    Limit(String words) {
      this.words = words;
    }

    /** Returns what happens to the exponents further left, as a clause. */
    String words() {
      return words;
    }
  }

  /** Returns a spectrum that holds all exponents. */
  static PartSpectrum complete(List<Exponent> exponents, boolean counted) {
    return new PartSpectrum(exponents, Double.NEGATIVE_INFINITY, counted, Limit.NONE, false, "");
  }

  /** Returns it uncounted, and with a further error for some cause. */
  PartSpectrum widened(double error, String cause) {
    List<Exponent> wider =
        exponents.stream().map(own -> own.withError(own.error() + error)).toList();
    double last = wider.isEmpty() ? Double.POSITIVE_INFINITY : wider.get(wider.size() - 1).re();
    return new PartSpectrum(wider, Math.min(last, bound + error), false, limit, rounded, cause);
  }

  /** Returns it with the bound at the last of so many exponents, and without those further left. */
  PartSpectrum downTo(int count) {
    Exponent last = exponents.get(Math.min(count, exponents.size()) - 1);
    List<Exponent> kept =
        exponents.stream()
            .filter(exponent -> exponent.ceiling() >= last.re() - last.error())
            .toList();
    return new PartSpectrum(
        kept, kept.get(kept.size() - 1).re(), counted, limit, rounded, shortfall);
  }

  /** Returns the spectrum of the equations that this and another part make together. */
  PartSpectrum join(PartSpectrum other) {
    PartSpectrum limiting = other.bound > bound ? other : this;
    List<Exponent> all = new ArrayList<>(exponents);
    all.addAll(other.exponents);
    all.sort(Exponent.RIGHTMOST_FIRST);
    all.removeIf(exponent -> exponent.re() < limiting.bound);
    boolean leads = !all.isEmpty() && !exponents.isEmpty() && all.get(0).equals(exponents.get(0));
    return new PartSpectrum(
        all,
        limiting.bound,
        counted && other.counted,
        limiting.limit,
        rounded || other.rounded,
        leads ? shortfall : other.shortfall);
  }
}
