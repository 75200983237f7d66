package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.DelayDensity;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.PointDelay;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.polynomial.GaussRule;
import org.tauscope.numerics.polynomial.Legendre;
import org.tauscope.numerics.polynomial.Partition;

/**
 * A delay on a mesh: the coefficients of the delayed signal on each element, as a sum of blocks
 * times those of the signal on earlier elements.
 *
 * <p>The entries ∫ φᵢ(t) φⱼ(t - τ(t)) dt are integrated in stretches within which the delay stays
 * in one element. So a fast modulation is averaged exactly however coarse the mesh is, where
 * sampling it at collocation points would alias.
 */
final class DelayProjection {
  /** A moving delay is integrated in stretches of at most this many to a cycle. */
  private static final List<Double> QUARTERS = List.of(0.0, Math.PI / 2, Math.PI, 1.5 * Math.PI);

  /**
   * The block for the element that lies {@code back} elements earlier, row after row. Without
   * entries it is the identity.
   */
  record Overlap(int back, double @Nullable [] entries, double @Nullable [] transposed) {}

  private final PeriodicMesh mesh;
  private final Budget budget;
  private final List<Map<Integer, double[]>> sums = new ArrayList<>();
  private final double[][] here = new double[Legendre.MOST_TERMS + 1][];
  private final double[][] there = new double[here.length][];

  private DelayProjection(PeriodicMesh mesh, Budget budget) {
    this.mesh = mesh;
    this.budget = budget;
    Arrays.setAll(here, double[]::new);
    Arrays.setAll(there, double[]::new);
    for (int element = 0; element < mesh.size(); element++) {
      sums.add(new TreeMap<>());
    }
  }

  /** Returns the blocks of each element of a period, the nearest first. */
  static Overlap[][] of(DelayOperator delay, PeriodicMesh mesh, Budget budget) {
    WorkLimits.hold(numbers(delay, mesh));
    WorkLimits.hold(delay.longest() / mesh.period() * mesh.size() * Legendre.MOST_TERMS);
    DelayProjection projection = new DelayProjection(mesh, budget);
    delay.points().forEach(projection::add);
    delay.densities().forEach(projection::add);
    Overlap[][] all = new Overlap[mesh.size()][];
    Arrays.setAll(all, projection::overlaps);
    return all;
  }

  private Overlap[] overlaps(int element) {
    int rows = mesh.terms(element);
    return sums.get(element).entrySet().stream()
        .map(
            sum ->
                new Overlap(
                    sum.getKey(), sum.getValue(), BlockProducts.transposed(sum.getValue(), rows)))
        .toArray(Overlap[]::new);
  }

  /** Returns the blocks of a delay of whole periods, each of which reads one element as it is. */
  static Overlap[][] ofPeriods(double periods, PeriodicMesh mesh) {
    WorkLimits.hold(periods * mesh.size() * Legendre.MOST_TERMS);
    Overlap[][] all = new Overlap[mesh.size()][];
    Arrays.fill(all, new Overlap[] {new Overlap((int) (periods * mesh.size()), null, null)});
    return all;
  }

  /** Estimates how many numbers the blocks of a period hold. */
  static double numbers(DelayOperator delay, PeriodicMesh mesh) {
    double perElement = 0;
    for (PointDelay point : delay.points()) {
      perElement += 2 + point.frequency() * (point.longest() - point.shortest()) / Math.PI;
    }
    for (DelayDensity density : delay.densities()) {
      perElement += 2 + (density.longest() - density.shortest()) / mesh.period() * mesh.size();
    }
    double squares = 0;
    for (int element = 0; element < mesh.size(); element++) {
      squares += mesh.terms(element) * mesh.terms(element);
    }
    return 2 * perElement * squares;
  }

  private void add(PointDelay point) {
    double period = mesh.period();
    DoubleStream.Builder times = DoubleStream.builder();
    for (int element = 0; element < mesh.size(); element++) {
      times.add(mesh.start(element));
      point.crossings(mesh.start(element), time -> times.add(Times.wrap(time, period)));
    }
    Times.inEachCycle(point.frequency(), point.seams(), period, times);
    Times.inEachCycle(point.frequency(), QUARTERS, period, times);
    double[] cuts = times.add(period).build().sorted().toArray();
    for (int c = 1; c < cuts.length; c++) {
      double length = cuts[c] - cuts[c - 1];
      double middle = cuts[c - 1] + length / 2;
      if (length <= 1e-15 * period || middle >= period) {
        continue;
      }
      int target = mesh.elementAt(middle);
      int source = Math.min(target, mesh.elementAt(middle - point.lag(middle)));
      int rows = mesh.terms(target);
      int columns = mesh.terms(source);
      if (rows == PeriodicMesh.EXPONENTIAL || columns == PeriodicMesh.EXPONENTIAL) {
        continue;
      }
      // Where the delay turns round, the time that it reads is quadratic in the present one.
      GaussRule rule =
          GaussRule.of((rows + columns) / 2 + (point.frequency() > 0 ? columns / 2 + 2 : 0));
      budget.spend(rule.size() * (2.0 * rows * columns + 500));
      double[] block = block(target, source);
      for (int q = 0; q < rule.size(); q++) {
        double time = cuts[c - 1] + length * rule.node(q);
        double weight = point.weight() * rule.weight(q) * length;
        accumulate(block, target, time, source, time - point.lag(time), weight);
      }
    }
  }

  private void add(DelayDensity density) {
    for (int target = 0; target < mesh.size(); target++) {
      int first = mesh.elementAt(mesh.start(target) - density.longest());
      int last = Math.min(target, mesh.elementAt(mesh.start(target + 1) - density.shortest()));
      for (int source = first; source <= last; source++) {
        if (mesh.terms(target) > 0 && mesh.terms(source) > 0) {
          add(density, target, source);
        }
      }
    }
  }

  /** The overlap of two elements is a polynomial in the lag between the lags that align ends. */
  private void add(DelayDensity density, int target, int source) {
    double from = mesh.start(target);
    double to = mesh.start(target + 1);
    double sourceFrom = mesh.start(source);
    double sourceTo = mesh.start(source + 1);
    double[] lags =
        Partition.between(from - sourceTo, to - sourceFrom, from - sourceFrom, to - sourceTo);
    double[] block = block(target, source);
    GaussRule rule = GaussRule.of((mesh.terms(target) + mesh.terms(source)) / 2);
    for (int k = 1; k < lags.length; k++) {
      density.nodes(
          lags[k - 1],
          lags[k],
          rule.size(),
          (lag, weight) -> {
            budget.spend(2.0 * rule.size() * block.length);
            double begin = Math.max(from, sourceFrom + lag);
            double length = Math.min(to, sourceTo + lag) - begin;
            for (int q = 0; q < rule.size() && length > 0; q++) {
              double time = begin + length * rule.node(q);
              accumulate(block, target, time, source, time - lag, weight * rule.weight(q) * length);
            }
          });
    }
  }

  private double[] block(int target, int source) {
    return sums.get(target)
        .computeIfAbsent(
            target - source, back -> new double[mesh.terms(target) * mesh.terms(source)]);
  }

  private void accumulate(
      double[] block, int target, double time, int source, double past, double weight) {
    double[] rows = here[mesh.terms(target)];
    double[] columns = there[mesh.terms(source)];
    Legendre.values(mesh.share(target, time), rows);
    Legendre.values(mesh.share(source, past), columns);
    double scale = weight / mesh.width(target);
    for (int i = 0; i < rows.length; i++) {
      double factor = scale * rows[i];
      for (int j = 0; j < columns.length; j++) {
        block[i * columns.length + j] += factor * columns[j];
      }
    }
  }
}
