package org.tauscope.core.orbit;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.tauscope.numerics.polynomial.LagrangeBasis;
import org.tauscope.numerics.polynomial.Monotone;

/** Some signals as periodic piecewise polynomials of the phase. Immutable. */
final class OrbitProfile {
  /** A signal below this share of the largest is taken as zero. */
  private static final double NOTHING = 1e-13;

  /** The share of a signal's size that counts towards its unit, since rounding scales with it. */
  private static final double OFFSET = 1e-2;

  final PhaseMesh mesh;
  final int signals;
  final boolean[] integrated;

  /** Node after node, the value of each signal. */
  final double[] values;

  OrbitProfile(PhaseMesh mesh, boolean[] integrated, double[] values) {
    this.mesh = mesh;
    this.integrated = integrated;
    this.values = values;
    signals = integrated.length;
  }

  /** Interpolates a function of the phase. Signals that it lacks are zero. */
  static OrbitProfile of(PhaseMesh mesh, boolean[] integrated, DoubleFunction<double[]> function) {
    double[] values = new double[mesh.nodes() * integrated.length];
    for (int node = 0; node < mesh.nodes(); node++) {
      double[] sample = {};
      for (int i = 0; i < integrated.length; i++) {
        if (i == 0 || integrated[i] != integrated[i - 1]) {
          sample = function.apply(mesh.phaseOf(node, integrated[i]));
        }
        values[node * integrated.length + i] = i < sample.length ? sample[i] : 0;
      }
    }
    return new OrbitProfile(mesh, integrated, values);
  }

  /** Returns the same on another mesh; with other signals, only so many leading ones are kept. */
  OrbitProfile on(PhaseMesh other, boolean[] kinds, int kept) {
    boolean same = Arrays.equals(kinds, integrated);
    return same && other == mesh
        ? this
        : of(other, kinds, phase -> same ? at(phase) : Arrays.copyOf(at(phase), kept));
  }

  /** Returns all signals at any phase. */
  double[] at(double phase) {
    return evaluate(phase, false);
  }

  /** Returns their derivatives by the phase. */
  double[] slopes(double phase) {
    return evaluate(phase, true);
  }

  private double[] evaluate(double phase, boolean slope) {
    double wrapped = PhaseMesh.wrap(phase);
    int element = mesh.elementAt(wrapped);
    double share = mesh.share(element, wrapped);
    double[] weights = new double[mesh.degree + 1];
    double[] result = new double[signals];
    for (int i = 0; i < signals; i++) {
      LagrangeBasis basis = mesh.basis(integrated[i]);
      if (i == 0 || integrated[i] != integrated[i - 1]) {
        if (slope) {
          basis.slopes(share, weights);
        } else {
          basis.values(share, weights);
        }
      }
      // Differences from the first node keep a large offset from rounding the rest.
      double first = values[mesh.node(element, 0) * signals + i];
      double sum = 0;
      for (int j = 1; j < basis.size(); j++) {
        sum += weights[j] * (values[mesh.node(element, j) * signals + i] - first);
      }
      result[i] = slope ? sum / mesh.width(element) : first + sum;
    }
    return result;
  }

  /** Returns the greatest value of a signal at a node, for the sense 1, or the least for -1. */
  double atNodes(int signal, int sense) {
    double best = Double.NEGATIVE_INFINITY;
    for (int k = signal; k < values.length; k += signals) {
      best = Math.max(best, sense * values[k]);
    }
    return sense * best;
  }

  double range(int signal) {
    return atNodes(signal, 1) - atNodes(signal, -1);
  }

  /** Returns the phase at which a signal is greatest, for the sense 1, or least for -1. */
  double extremePhase(int signal, int sense) {
    double threshold = sense * atNodes(signal, sense) - 0.05 * range(signal);
    double best = 0;
    double bestValue = Double.NEGATIVE_INFINITY;
    int nodes = mesh.nodes();
    for (int node = 0; node < nodes; node++) {
      double here = sense * values[node * signals + signal];
      if (here >= threshold
          && here >= sense * values[(node + 1) % nodes * signals + signal]
          && here >= sense * values[(node + nodes - 1) % nodes * signals + signal]) {
        double middle = mesh.phaseOf(node, integrated[signal]);
        double before =
            middle
                - PhaseMesh.wrap(
                    middle - mesh.phaseOf((node + nodes - 1) % nodes, integrated[signal]));
        double after =
            middle + PhaseMesh.wrap(mesh.phaseOf((node + 1) % nodes, integrated[signal]) - middle);
        double turn = Monotone.solve(phase -> slopes(phase)[signal], 0, before, after);
        double value = sense * at(turn)[signal];
        // Of equal peaks the first leads, so that rounding does not pick one.
        if (Math.max(value, here) > bestValue + 1e-12 * range(signal)) {
          best = value >= here ? turn : middle;
          bestValue = Math.max(value, here);
        }
      }
    }
    return PhaseMesh.wrap(best);
  }

  /** Returns the greatest value of a signal, for the sense 1, or the least for -1. */
  double extreme(int signal, int sense) {
    return sense
        * Math.max(sense * atNodes(signal, sense), sense * at(extremePhase(signal, sense))[signal]);
  }

  /**
   * Returns the positive size against which the errors of each signal are measured.
   *
   * @param own how many signals are the plant's; the others may all but vanish
   */
  double[] units(int own) {
    double[] units = new double[signals];
    double greatest = Double.MIN_NORMAL;
    for (int i = 0; i < signals; i++) {
      units[i] = range(i) + OFFSET * Math.max(atNodes(i, 1), -atNodes(i, -1));
      greatest = i < own ? Math.max(greatest, units[i]) : greatest;
    }
    for (int i = 0; i < signals; i++) {
      if (i >= own || units[i] <= NOTHING * greatest) {
        units[i] = Math.max(units[i], OFFSET * greatest);
      }
    }
    return units;
  }
}
