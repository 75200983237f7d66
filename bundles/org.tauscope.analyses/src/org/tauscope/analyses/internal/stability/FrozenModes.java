package org.tauscope.analyses.internal.stability;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.loop.Coefficient;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.SignalGroup;
import org.tauscope.numerics.linear.Balancing;
import org.tauscope.numerics.linear.Eigenvalues;

/**
 * The eigenvalues that a loop has while its coefficients are held still, averaged over the period:
 * once without its delayed links, and once with their delays taken as zero. They are not its roots,
 * but they move as fast, and no frequency among them is folded.
 */
final class FrozenModes {
  /** The period is cut into this many parts, beside those that its switches and pulses need. */
  private static final int PARTS = 4;

  /** The nodes of Gauss's rule with two points, on [0, 1]. */
  private static final double[] NODES = {0.5 - Math.sqrt(1 / 12.0), 0.5 + Math.sqrt(1 / 12.0)};

  /** Larger loops get no modes. */
  private static final int MOST_SIGNALS = 400;

  private final int signals;

  /** Each half of these arrays ascends, and belongs to one way of treating the delays. */
  private final double[] rates;

  private final double[] frequencies;

  FrozenModes(LinearLoop loop) {
    signals = loop.signals() > MOST_SIGNALS ? 0 : loop.signals();
    rates = new double[2 * signals];
    frequencies = new double[2 * signals];
    if (signals == 0) {
      return;
    }
    if (!loop.features().contains(Feature.PERIODIC_COEFFICIENT)) {
      add(loop, 0, 1);
      return;
    }
    double start = 0;
    for (double end : ends(loop)) {
      for (double node : NODES) {
        add(loop, start + node * (end - start), (end - start) / (NODES.length * loop.period()));
      }
      start = end;
    }
  }

  /** Returns the highest frequency. */
  double fastest() {
    return Arrays.stream(frequencies).max().orElse(0);
  }

  /** Returns roughly the greatest modulus. */
  double size() {
    return fastest() + Arrays.stream(rates).map(Math::abs).max().orElse(0);
  }

  /** Returns by how much the phases that the modes gain in some times differ, at most. */
  double phaseChange(double time, FrozenModes other, double otherTime) {
    double change = 0;
    for (int k = 0; signals == other.signals && k < frequencies.length; k++) {
      change = Math.max(change, Math.abs(frequencies[k] * time - other.frequencies[k] * otherTime));
    }
    return change;
  }

  /** Returns whether no real part differs by more than a distance plus a share of its own size. */
  boolean hasRatesNear(FrozenModes other, double distance, double share) {
    for (int k = 0; signals == other.signals && k < rates.length; k++) {
      double own = Math.min(Math.abs(rates[k]), Math.abs(other.rates[k]));
      if (Math.abs(rates[k] - other.rates[k]) > distance + share * own) {
        return false;
      }
    }
    return true;
  }

  private static Set<Double> ends(LinearLoop loop) {
    TreeSet<Double> ends = new TreeSet<>();
    IntStream.rangeClosed(1, PARTS).forEach(k -> ends.add(loop.period() * k / PARTS));
    for (Link link : loop.links()) {
      Coefficient coefficient = link.coefficient();
      try {
        if (coefficient != null) {
          coefficient.bounds().ifPresent(bounds -> ends.addAll(bounds.spans()));
        }
      } catch (InvalidSystemException unresolved) {
        // The solver had no need of the spans, and the even parts must do.
      }
    }
    return ends.tailSet(0.0, false);
  }

  private void add(LinearLoop loop, double time, double weight) {
    double[][] present = new double[signals][signals];
    double[][] all = new double[signals][signals];
    for (Link link : loop.links()) {
      SignalGroup target = loop.groups().get(link.target());
      SignalGroup source = loop.groups().get(link.source());
      if (target.isIntegrated() && source.isIntegrated()) {
        link.matrix(time)
            .forEachNonzero(
                (i, j, value) -> {
                  double entry = link.gain() * value;
                  all[target.offset() + i][source.offset() + j] += entry;
                  present[target.offset() + i][source.offset() + j] +=
                      link.isInstantaneous() ? entry : 0;
                });
      }
    }
    addEigenvalues(present, 0, weight);
    addEigenvalues(all, signals, weight);
  }

  private void addEigenvalues(double[][] matrix, int first, double weight) {
    double[][] sizes = new double[signals][signals];
    for (int i = 0; i < signals; i++) {
      for (int j = 0; j < signals; j++) {
        sizes[i][j] = Math.abs(matrix[i][j]);
      }
    }
    Balancing.apply(Balancing.scales(sizes, 0), matrix);
    double[] real = new double[signals];
    double[] imaginary = new double[signals];
    int[] found = {0};
    Eigenvalues.of(
        matrix,
        (re, im) -> {
          real[found[0]] = re;
          imaginary[found[0]++] = Math.abs(im);
        });
    Arrays.sort(real);
    Arrays.sort(imaginary);
    for (int k = 0; k < signals; k++) {
      rates[first + k] += weight * real[k];
      frequencies[first + k] += weight * imaginary[k];
    }
  }
}
