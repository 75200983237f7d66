package org.tauscope.core.internal.derived;

import java.util.List;
import java.util.stream.DoubleStream;
import org.tauscope.core.kernel.Atom;

/**
 * A distribution in the form that quadrature needs.
 *
 * @param arcs its continuous part
 * @param factor multiplies the weights of the arcs
 * @param atoms its points, ascending
 */
record Measure(List<Arc> arcs, double factor, List<Atom> atoms) {
  /**
   * Emits a rule for the continuous part between two positions. An arc narrower than {@code grain},
   * as many are near a singularity, takes a single node.
   */
  void nodes(double low, double high, double grain, int order, NodeSink sink) {
    for (int i = 0; i < arcs.size(); i++) {
      Arc arc = arcs.get(i);
      if (arc.high() - arc.low() < grain && low <= arc.low() && arc.high() <= high) {
        sink.accept(arc.lumped().position(), factor * arc.lumped().weight());
      } else {
        arc.nodes(low, high, order, factor, sink);
      }
    }
  }

  /** Returns a rule for all of it that resolves exp(-z u) up to |z| (high - low) = 24 cells. */
  Rule rule(int cells) {
    DoubleStream.Builder positions = DoubleStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    NodeSink sink =
        (position, weight) -> {
          positions.add(position);
          weights.add(weight);
        };
    atoms.forEach(atom -> sink.accept(atom.position(), atom.weight()));
    double end = Math.max(1, arcs.stream().mapToDouble(Arc::high).max().orElse(1));
    for (Arc arc : arcs) {
      double low = arc.low();
      int parts = Math.max(1, (int) Math.ceil((arc.high() - low) / end * cells));
      for (int i = 1; i <= parts; i++) {
        double high = i == parts ? arc.high() : arc.low() + (arc.high() - arc.low()) * i / parts;
        arc.nodes(low, high, 32, factor, sink);
        low = high;
      }
    }
    return new Rule(positions.build().toArray(), weights.build().toArray());
  }

  /** Returns the total weight. */
  double weight() {
    return rule(1).weight();
  }
}
