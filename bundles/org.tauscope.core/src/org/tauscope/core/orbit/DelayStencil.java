package org.tauscope.core.orbit;

import org.tauscope.core.kernel.DelayDensity;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.PointDelay;
import org.tauscope.numerics.polynomial.LagrangeBasis;

/** The weights with which a delay reads the nodes of a periodic signal. For one thread. */
final class DelayStencil {
  private final PhaseMesh mesh;
  private final LagrangeBasis basis;
  private final double[] scratch;
  private final double[] weights;
  private final boolean[] used;
  private final int[] nodes;
  private int size;

  DelayStencil(PhaseMesh mesh, boolean integrated) {
    this.mesh = mesh;
    basis = mesh.basis(integrated);
    scratch = new double[basis.size()];
    weights = new double[mesh.nodes()];
    used = new boolean[mesh.nodes()];
    nodes = new int[mesh.nodes()];
  }

  /** Reads at one phase. */
  void aimAt(double phase) {
    clear();
    add(phase, 1);
  }

  /** Reads through a delay, from a phase of an orbit with some period. */
  void aimThrough(DelayOperator delay, double phase, double period) {
    clear();
    for (PointDelay point : delay.points()) {
      add(phase - point.lag(phase * period) / period, point.weight());
    }
    for (DelayDensity density : delay.densities()) {
      // Backwards through the elements, on each of which the signal is one polynomial.
      double latest = phase - density.shortest() / period;
      double cycle = Math.floor(latest);
      int element = mesh.elementAt(latest - cycle);
      for (double from = density.shortest(); from < density.longest(); ) {
        double to = Math.max(from, (phase - cycle - mesh.start(element)) * period);
        if (to > from) {
          density.nodes(
              from, to, mesh.degree / 2 + 1, (lag, weight) -> add(phase - lag / period, weight));
        }
        from = to;
        cycle -= element == 0 ? 1 : 0;
        element = Math.floorMod(element - 1, mesh.elements());
      }
    }
  }

  private void clear() {
    for (int k = 0; k < size; k++) {
      weights[nodes[k]] = 0;
      used[nodes[k]] = false;
    }
    size = 0;
  }

  private void add(double phase, double weight) {
    double wrapped = PhaseMesh.wrap(phase);
    int element = mesh.elementAt(wrapped);
    basis.values(mesh.share(element, wrapped), scratch);
    for (int j = 0; j < scratch.length; j++) {
      int node = mesh.node(element, j);
      weights[node] += weight * scratch[j];
      if (!used[node]) {
        used[node] = true;
        nodes[size++] = node;
      }
    }
  }

  /** Returns a signal as it is read. */
  double read(OrbitProfile profile, int signal) {
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += weights[nodes[k]] * profile.values[nodes[k] * profile.signals + signal];
    }
    return sum;
  }

  int size() {
    return size;
  }

  int node(int index) {
    return nodes[index];
  }

  double weight(int index) {
    return weights[nodes[index]];
  }
}
