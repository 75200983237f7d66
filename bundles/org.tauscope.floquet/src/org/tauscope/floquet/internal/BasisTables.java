package org.tauscope.floquet.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tauscope.numerics.polynomial.GaussRule;
import org.tauscope.numerics.polynomial.Legendre;

/**
 * The values of the Legendre polynomials at the nodes of a Gauss rule, a row for each polynomial.
 */
final class BasisTables {
  private static final Map<GaussRule, double[][]> WHOLE = new ConcurrentHashMap<>();

  private BasisTables() {}

  /** Returns the table for a rule on the whole element, which must not be changed. */
  static double[][] of(GaussRule rule) {
    return WHOLE.computeIfAbsent(rule, key -> on(key, 0, 1, Legendre.MOST_TERMS));
  }

  /** Returns the table for a rule on a part of the element. */
  static double[][] on(GaussRule rule, double from, double to, int terms) {
    double[][] table = new double[terms][rule.size()];
    double[] values = new double[terms];
    for (int q = 0; q < rule.size(); q++) {
      Legendre.values(from + (to - from) * rule.node(q), values);
      for (int i = 0; i < terms; i++) {
        table[i][q] = values[i];
      }
    }
    return table;
  }
}
