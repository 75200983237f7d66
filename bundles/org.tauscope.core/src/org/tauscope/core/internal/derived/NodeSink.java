package org.tauscope.core.internal.derived;

/** Receives the nodes of a quadrature rule one by one. */
@FunctionalInterface
public interface NodeSink {
  /** Takes one node and its weight. */
  void accept(double position, double weight);
}
