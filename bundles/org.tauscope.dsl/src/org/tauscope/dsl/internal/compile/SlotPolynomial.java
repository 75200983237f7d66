package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The quasi-polynomial Σ pₖ(s) exp(-τₖ s), with all its numbers in slots.
 *
 * @param terms for the slot of each τₖ, the coefficients of pₖ from the lowest power on; the last
 *     is not zero
 */
record SlotPolynomial(Map<Integer, List<Integer>> terms) {
  static final SlotPolynomial ZERO = new SlotPolynomial(Map.of());

  /** Returns coefficient · s^power · exp(-lag s). */
  static SlotPolynomial of(SlotArithmetic slots, int coefficient, int power, int lag) {
    List<Integer> coefficients = new ArrayList<>(Collections.nCopies(power, slots.zero));
    coefficients.add(coefficient);
    return ZERO.plus(slots, new SlotPolynomial(Map.of(lag, coefficients)));
  }

  int degree() {
    return terms.values().stream().mapToInt(List::size).max().orElse(1) - 1;
  }

  SlotPolynomial plus(SlotArithmetic slots, SlotPolynomial other) {
    Map<Integer, List<Integer>> sum = new TreeMap<>(terms);
    other.terms.forEach((lag, added) -> add(slots, sum, lag, 0, slots.one, added));
    return trimmed(slots, sum);
  }

  SlotPolynomial times(SlotArithmetic slots, SlotPolynomial other) {
    Map<Integer, List<Integer>> sum = new TreeMap<>();
    terms.forEach(
        (lag, own) ->
            other.terms.forEach(
                (otherLag, coefficients) -> {
                  for (int power = 0; power < own.size(); power++) {
                    add(slots, sum, slots.plus(lag, otherLag), power, own.get(power), coefficients);
                  }
                }));
    return trimmed(slots, sum);
  }

  /** Returns the highest power of s that divides it. */
  int lowestPower(SlotArithmetic slots) {
    return terms.values().stream()
        .mapToInt(own -> (int) own.stream().takeWhile(slots::isZero).count())
        .min()
        .orElse(0);
  }

  /** Returns it divided by a power of s that divides it. */
  SlotPolynomial lowered(int power) {
    Map<Integer, List<Integer>> rest = new TreeMap<>();
    terms.forEach((lag, own) -> rest.put(lag, own.subList(power, own.size())));
    return new SlotPolynomial(rest);
  }

  /** Returns the slot of the shortest delay at the compiled values; of equals, the constant 0. */
  int shortestLag(SlotArithmetic slots) {
    return Collections.min(
        terms.keySet(),
        Comparator.<Integer>comparingDouble(lag -> slots.value(lag) + 0.0)
            .thenComparing(lag -> !slots.isZero(lag)));
  }

  /** Returns it with all delays shortened by one. */
  SlotPolynomial advanced(SlotArithmetic slots, int lag) {
    return times(slots, of(slots, slots.one, 0, slots.negated(lag)));
  }

  private static void add(
      SlotArithmetic slots,
      Map<Integer, List<Integer>> sum,
      int lag,
      int power,
      int factor,
      List<Integer> added) {
    int key = slots.settled(lag);
    List<Integer> own = new ArrayList<>(sum.getOrDefault(key, List.of()));
    own.addAll(Collections.nCopies(Math.max(0, power + added.size() - own.size()), slots.zero));
    for (int k = 0; k < added.size(); k++) {
      own.set(power + k, slots.plus(own.get(power + k), slots.times(factor, added.get(k))));
    }
    sum.put(key, own);
  }

  private static SlotPolynomial trimmed(SlotArithmetic slots, Map<Integer, List<Integer>> sum) {
    sum.replaceAll(
        (lag, own) -> {
          List<Integer> kept = new ArrayList<>(own);
          kept.replaceAll(slots::settled);
          while (!kept.isEmpty() && slots.isZero(kept.get(kept.size() - 1))) {
            kept.remove(kept.size() - 1);
          }
          return kept;
        });
    sum.values().removeIf(List::isEmpty);
    return new SlotPolynomial(sum);
  }
}
