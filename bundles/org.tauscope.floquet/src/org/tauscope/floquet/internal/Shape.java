package org.tauscope.floquet.internal;

import org.tauscope.numerics.polynomial.GaussRule;
import org.tauscope.numerics.polynomial.Legendre;

/** A history that ends at time 0, together with its mesh, so that another mesh can take it over. */
final class Shape {
  private final Mesh mesh;
  private final int depth;
  private final int signals;
  private final double[] history;

  Shape(Monodromy monodromy, double[] history) {
    this.history = history;
    mesh = monodromy.mesh();
    depth = monodromy.depth();
    signals = history.length / depth / mesh.terms();
  }

  /** Projects it onto the histories of another operator. */
  double[] on(Monodromy monodromy) {
    Mesh target = monodromy.mesh();
    double[] projected = new double[monodromy.dimension()];
    double[] here = new double[target.terms()];
    double[] there = new double[mesh.terms()];
    GaussRule rule = GaussRule.of(here.length);
    for (int q = 0; q < rule.size(); q++) {
      Legendre.values(rule.node(q), here);
      for (int element = -monodromy.depth(), at = 0; element < 0; element++) {
        double time = target.start(element) + target.width(element) * rule.node(q);
        int source = Math.max(-depth, Math.min(-1, mesh.elementAt(time)));
        Legendre.values(mesh.share(source, time), there);
        for (int signal = 0; signal < signals; signal++) {
          int from = ((depth + source) * signals + signal) * there.length;
          double value = 0;
          for (int j = 0; j < there.length; j++) {
            value += history[from + j] * there[j];
          }
          value *= rule.weight(q);
          for (double basis : here) {
            projected[at++] += value * basis;
          }
        }
      }
    }
    return projected;
  }
}
