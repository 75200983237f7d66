package org.tauscope.floquet.internal;

import java.util.List;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Transform;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;

/**
 * Bounds how fast a solution can turn or grow, from the norms of the matrices. A mesh must resolve
 * that rate, or it could damp an unstable oscillation away and agree with itself all the same.
 */
final class Rates {
  /** Near the echoes' own decay rate their sum has no bound; this many of them are counted. */
  private static final double MOST_ECHOES = 4;

  private final LinearSystem system;
  private final Plant plant;
  private final double own;

  Rates(LinearSystem system, Plant plant) {
    this.system = system;
    this.plant = plant;
    own = plant.samples(-1).stream().mapToDouble(Rates::turnAndGrowth).max().orElseThrow();
  }

  /** Returns the fastest rate of a solution whose exponent has at least this real part. */
  double rightOf(double re) {
    double decay = Math.min(0, re);
    double rate = own;
    for (int k = 0; k < system.terms().size(); k++) {
      rate += norm(plant.samples(k)) * gain(system.terms().get(k).delay(), decay);
    }
    for (DelayLine line : system.lines()) {
      if (Equations.isActive(line)) {
        double gain = gain(line.delay(), decay);
        double echoes = 1 / Math.max(1 / MOST_ECHOES, 1 - Math.abs(line.memory()) * gain);
        double latency = Math.exp(-decay * line.latency());
        rate += norm(List.of(plant.coupling(line))) * latency * (1 + gain) * echoes;
      }
    }
    return rate;
  }

  /** By how much a decaying signal is larger, on average, when read through the delay. */
  private static double gain(Delay delay, double decay) {
    Transform value = new Transform();
    delay.transform(decay, 0, value);
    return value.re();
  }

  /** Bounds the skew part's norm and the symmetric part's greatest eigenvalue by row sums. */
  private static double turnAndGrowth(Matrix a) {
    double turn = 0;
    double growth = 0;
    for (int i = 0; i < a.rows(); i++) {
      double skew = 0;
      double symmetric = a.get(i, i);
      for (int j = 0; j < a.rows(); j++) {
        skew += Math.abs(a.get(i, j) - a.get(j, i)) / 2;
        symmetric += j == i ? 0 : Math.abs(a.get(i, j) + a.get(j, i)) / 2;
      }
      turn = Math.max(turn, skew);
      growth = Math.max(growth, symmetric);
    }
    return Math.hypot(turn, growth);
  }

  private static double norm(List<Matrix> matrices) {
    double greatest = 0;
    for (Matrix matrix : matrices) {
      for (int i = 0; i < matrix.rows(); i++) {
        double row = 0;
        double column = 0;
        for (int j = 0; j < matrix.rows(); j++) {
          row += Math.abs(matrix.get(i, j));
          column += Math.abs(matrix.get(j, i));
        }
        greatest = Math.max(greatest, Math.max(row, column));
      }
    }
    return greatest;
  }
}
