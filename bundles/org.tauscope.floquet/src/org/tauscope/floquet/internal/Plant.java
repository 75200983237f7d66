package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;
import org.tauscope.core.system.PeriodicPlant;
import org.tauscope.numerics.polynomial.PeriodicFit;

/** The plant's matrices over one period, in units of the states that balance them. */
final class Plant {
  private static final int TIMES = 48;
  private static final int PROBES = 512;
  private static final int BALANCING_ROUNDS = 30;

  private final LinearSystem system;
  private final double[] units;
  private final List<List<Matrix>> samples = new ArrayList<>();
  private final List<Double> breaks = new ArrayList<>();
  private int detail;

  /** The rate is one that is slow for this system; couplings are not scaled below it. */
  Plant(LinearSystem system, double slowRate) {
    this.system = system;
    PeriodicPlant periodic = system.periodic();
    for (int term = -1; term < system.terms().size(); term++) {
      DoubleFunction<Matrix> matrix = unscaled(term);
      samples.add(
          IntStream.range(0, periodic == null ? 1 : TIMES)
              .mapToObj(
                  j -> matrix.apply(periodic == null ? 0 : (j + 0.37) * periodic.period() / TIMES))
              .toList());
    }
    units = balance(slowRate);
    samples.replaceAll(matrices -> matrices.stream().map(this::scaled).toList());
    if (periodic != null) {
      findBreaks(periodic.period());
    }
  }

  /** Returns the matrix of a delayed term over time, or that of x(t) for the index -1. */
  DoubleFunction<Matrix> matrix(int term) {
    DoubleFunction<Matrix> matrix = unscaled(term);
    return time -> scaled(matrix.apply(time));
  }

  /** Returns that matrix at some times spread over the period. */
  List<Matrix> samples(int term) {
    return samples.get(term + 1);
  }

  /** Returns gain times coupling. */
  Matrix coupling(DelayLine line) {
    return scaled(line.coupling().times(line.gain()));
  }

  /** Returns the phases at which a coefficient jumps or has a kink. */
  List<Double> breaks() {
    return breaks;
  }

  /** Returns how many polynomial terms describe the coefficients over their period. */
  int detail() {
    return detail;
  }

  private DoubleFunction<Matrix> unscaled(int term) {
    PeriodicPlant periodic = system.periodic();
    if (periodic == null) {
      return time -> term < 0 ? system.a() : system.terms().get(term).matrix();
    }
    return time -> {
      Matrix matrix = term < 0 ? periodic.instantaneous(time) : periodic.delayed(term, time);
      if (!matrix.isFinite()) {
        throw new Unconfirmed("a coefficient is not a finite number at some time of the period");
      }
      return matrix;
    };
  }

  private Matrix scaled(Matrix matrix) {
    int n = units.length;
    double[] entries = matrix.toArray();
    for (int k = 0; k < entries.length; k++) {
      entries[k] *= units[k % n] / units[k / n];
    }
    return Matrix.of(n, n, entries);
  }

  /** Osborne's iteration, in powers of two, on the greatest magnitude of each entry. */
  private double[] balance(double slowRate) {
    int n = system.size();
    double[] sizes = new double[n * n];
    List<Matrix> all = new ArrayList<>();
    samples.forEach(all::addAll);
    system.lines().forEach(line -> all.add(line.coupling().times(line.gain())));
    for (Matrix matrix : all) {
      for (int k = 0; k < sizes.length; k++) {
        sizes[k] = Math.max(sizes[k], Math.abs(matrix.get(k / n, k % n)));
      }
    }
    double[] scales = IntStream.range(0, n).mapToDouble(i -> 1).toArray();
    boolean changed = true;
    for (int round = 0; round < BALANCING_ROUNDS && changed; round++) {
      changed = false;
      for (int i = 0; i < n; i++) {
        double row = slowRate;
        double column = slowRate;
        for (int j = 0; j < n; j++) {
          row += j == i ? 0 : sizes[i * n + j] * scales[j] / scales[i];
          column += j == i ? 0 : sizes[j * n + i] * scales[i] / scales[j];
        }
        int power = (int) (Math.log(row / column) / Math.log(3.5));
        scales[i] = Math.scalb(scales[i], power);
        changed |= power != 0;
      }
    }
    return scales;
  }

  /** A sum of all entries with unrelated weights has a kink wherever one of them has. */
  private void findBreaks(double period) {
    List<DoubleFunction<Matrix>> matrices =
        IntStream.range(-1, system.terms().size()).mapToObj(this::matrix).toList();
    PeriodicFit fit =
        new PeriodicFit(
            phase -> {
              double sum = 0;
              double weight = 1;
              for (DoubleFunction<Matrix> matrix : matrices) {
                for (double entry : matrix.apply(phase / PeriodicFit.PERIOD * period).toArray()) {
                  weight = 1 + weight * Math.E % 1;
                  sum += weight * entry;
                }
              }
              return sum;
            },
            PROBES);
    breaks.addAll(fit.breakpoints());
    detail = fit.terms();
  }
}
