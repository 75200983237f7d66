package org.tauscope.floquet.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Numbers;
import org.tauscope.core.loop.Coefficient;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.linear.Vectors;
import org.tauscope.numerics.polynomial.PeriodicFit;

/** A link's periodic matrix as a list of entries, with the times between which they are smooth. */
final class CoefficientSampler {
  /** A function that can only be called is probed at so many times of its period. */
  private static final int PROBES = 512;

  private final Coefficient coefficient;
  private final Coefficient.@Nullable Bounds bounds;
  private final int columns;
  private final int entries;
  private final List<Double> switches;
  private final List<Double> seams;

  CoefficientSampler(Coefficient coefficient, Matrix shape, double period) {
    this.coefficient = coefficient;
    columns = shape.columns();
    bounds = coefficient.bounds().orElse(null);
    if (bounds != null) {
      entries = bounds.entries();
      switches = bounds.switches();
      seams = bounds.spans();
    } else {
      entries = shape.rows() * columns;
      PeriodicFit fit = probe(period);
      switches = fit.breakpoints().stream().map(u -> u / PeriodicFit.PERIOD * period).toList();
      seams = fit.seams().stream().map(u -> u / PeriodicFit.PERIOD * period).toList();
    }
  }

  /** A sum of all entries with unrelated weights has a kink wherever one of them has. */
  private PeriodicFit probe(double period) {
    double[] values = new double[entries];
    double[] weights = new double[entries];
    for (int j = 0; j < PROBES; j += 5) {
      values((j + 0.5) / PROBES * period, values);
      Arrays.setAll(weights, k -> Math.max(weights[k], Math.abs(values[k])));
    }
    Arrays.setAll(weights, k -> (1 + (k + 1) * Math.E % 1) / (weights[k] > 0 ? weights[k] : 1));
    try {
      return new PeriodicFit(
          phase -> {
            values(phase / PeriodicFit.PERIOD * period, values);
            return Vectors.dot(weights, values);
          },
          PROBES);
    } catch (PeriodicFit.UnresolvedException rough) {
      throw new Unconfirmed(
          Reason.NOT_CONVERGED, "a coefficient cannot be resolved: " + rough.getMessage());
    }
  }

  /** Returns whether it is known, and not only sampled, that no pulse hides between the seams. */
  boolean isBounded() {
    return bounds != null;
  }

  int entries() {
    return entries;
  }

  int row(int entry) {
    return bounds == null ? entry / columns : bounds.row(entry);
  }

  int column(int entry) {
    return bounds == null ? entry % columns : bounds.column(entry);
  }

  /** Returns the times at which an entry may jump or have a kink. */
  List<Double> switches() {
    return switches;
  }

  /** Returns times between which a few samples show all that the entries do. */
  List<Double> seams() {
    return seams;
  }

  /** Returns whether one sample is known to do for all between two neighbouring seams. */
  boolean isConstant(double from, double to) {
    return bounds != null && bounds.isConstant(from, to);
  }

  void values(double time, double[] values) {
    if (bounds == null) {
      System.arraycopy(coefficient.at(time).toArray(), 0, values, 0, entries);
    } else {
      bounds.values(time, values);
    }
    for (int k = 0; k < entries; k++) {
      if (!Double.isFinite(values[k])) {
        throw new Unconfirmed(
            Reason.OUT_OF_RANGE,
            "a coefficient is not a finite number at t = " + Numbers.brief(time));
      }
    }
  }
}
