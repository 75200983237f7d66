package org.tauscope.core.kernel;

/** Receives the nodes of a quadrature rule one by one. */
@FunctionalInterface
public interface QuadratureConsumer {
  /** Takes one node and its weight. */
  void accept(double position, double weight);
}
