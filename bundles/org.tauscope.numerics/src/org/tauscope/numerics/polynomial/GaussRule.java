package org.tauscope.numerics.polynomial;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The Gauss-Legendre rule on [0, 1]: exact for polynomials of degree below twice its size. */
public final class GaussRule {
  private static final GaussIntegratorFactory FACTORY = new GaussIntegratorFactory();
  private static final Map<Integer, GaussRule> RULES = new ConcurrentHashMap<>();

  private final GaussIntegrator symmetric;

  private GaussRule(int size) {
    symmetric = FACTORY.legendre(size);
  }

  /** Returns the rule with the given number of nodes. */
  public static GaussRule of(int size) {
    GaussRule known = RULES.get(size);
    return known != null ? known : RULES.computeIfAbsent(size, GaussRule::new);
  }

  /** Returns the number of nodes. */
  public int size() {
    return symmetric.getNumberOfPoints();
  }

  /** Returns a node; the nodes ascend. */
  public double node(int index) {
    return 0.5 + 0.5 * symmetric.getPoint(index);
  }

  /** Returns a weight; the weights sum to 1. */
  public double weight(int index) {
    return 0.5 * symmetric.getWeight(index);
  }
}
