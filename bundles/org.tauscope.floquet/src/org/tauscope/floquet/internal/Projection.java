package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.tauscope.core.kernel.DelayDensity;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.PointDelay;
import org.tauscope.numerics.polynomial.GaussRule;
import org.tauscope.numerics.polynomial.Legendre;
import org.tauscope.numerics.polynomial.Partition;

/**
 * A delay on a mesh: the coefficients of the delayed signal on each element, as a sum of square
 * blocks times those of the signal on earlier elements.
 *
 * <p>The entries ∫ φᵢ(t) φⱼ(t - τ(t)) dt are integrated in stretches within which the delay stays
 * in one element. So a fast modulation is averaged exactly however coarse the mesh is, where
 * sampling it at collocation points would alias.
 */
final class Projection {
  /** The block for the element that lies {@code back} elements earlier, row after row. */
  record Block(int back, double[] entries) {}

  private final Mesh mesh;
  private final Budget budget;
  private final List<Map<Integer, double[]>> sums = new ArrayList<>();
  private final double[] here;
  private final double[] there;

  private Projection(Mesh mesh, Budget budget) {
    this.mesh = mesh;
    this.budget = budget;
    here = new double[mesh.terms()];
    there = new double[mesh.terms()];
    for (int element = 0; element < mesh.size(); element++) {
      sums.add(new TreeMap<>());
    }
  }

  /** Returns the blocks of each element of a period, the nearest first. */
  static Block[][] of(DelayOperator lookback, Mesh mesh, Budget budget) {
    budget.hold(blockCount(lookback, mesh) * mesh.terms() * mesh.terms());
    budget.hold(lookback.longest() / mesh.period() * mesh.size() * mesh.terms());
    Projection projection = new Projection(mesh, budget);
    lookback.points().forEach(projection::add);
    lookback.densities().forEach(projection::add);
    return projection.sums.stream()
        .map(
            row ->
                row.entrySet().stream()
                    .map(entry -> new Block(entry.getKey(), entry.getValue()))
                    .toArray(Block[]::new))
        .toArray(Block[][]::new);
  }

  /** Estimates the number of blocks in a period. */
  static double blockCount(DelayOperator lookback, Mesh mesh) {
    double perElement = 0;
    for (PointDelay head : lookback.points()) {
      perElement += 2 + head.frequency() * (head.longest() - head.shortest()) / (2 * Math.PI);
    }
    for (DelayDensity spread : lookback.densities()) {
      perElement += 2 + (spread.longest() - spread.shortest()) / mesh.period() * mesh.size();
    }
    return perElement * mesh.size();
  }

  private void add(PointDelay head) {
    DoubleStream.Builder times = DoubleStream.builder();
    for (int element = 0; element < mesh.size(); element++) {
      times.add(mesh.start(element));
      head.crossings(mesh.start(element), time -> times.add(mesh.wrap(time)));
    }
    double[] cuts = times.add(mesh.period()).build().sorted().toArray();
    GaussRule rule = GaussRule.of(mesh.terms() + (head.frequency() > 0 ? 3 : 0));
    for (int c = 1; c < cuts.length; c++) {
      double length = cuts[c] - cuts[c - 1];
      double middle = cuts[c - 1] + length / 2;
      if (length <= 1e-15 * mesh.period() || middle >= mesh.period()) {
        continue;
      }
      budget.spend(4.0 * rule.size() * here.length * here.length);
      int target = mesh.elementAt(middle);
      int source = Math.min(target, mesh.elementAt(middle - head.lag(middle)));
      double[] block = block(target, source);
      for (int q = 0; q < rule.size(); q++) {
        double time = cuts[c - 1] + length * rule.node(q);
        double weight = head.weight() * rule.weight(q) * length;
        accumulate(block, target, time, source, time - head.lag(time), weight);
      }
    }
  }

  private void add(DelayDensity spread) {
    for (int target = 0; target < mesh.size(); target++) {
      int first = mesh.elementAt(mesh.start(target) - spread.longest());
      int last = Math.min(target, mesh.elementAt(mesh.start(target + 1) - spread.shortest()));
      for (int source = first; source <= last; source++) {
        add(spread, target, source);
      }
    }
  }

  /** The overlap of two elements is a polynomial in the lag between the lags that align ends. */
  private void add(DelayDensity spread, int target, int source) {
    double from = mesh.start(target);
    double to = mesh.start(target + 1);
    double sourceFrom = mesh.start(source);
    double sourceTo = mesh.start(source + 1);
    double[] lags =
        Partition.between(from - sourceTo, to - sourceFrom, from - sourceFrom, to - sourceTo);
    double[] block = block(target, source);
    GaussRule rule = GaussRule.of(mesh.terms());
    for (int k = 1; k < lags.length; k++) {
      spread.nodes(
          lags[k - 1],
          lags[k],
          mesh.terms(),
          (lag, weight) -> {
            budget.spend(2.0 * rule.size() * here.length * here.length);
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
        .computeIfAbsent(target - source, back -> new double[here.length * here.length]);
  }

  private void accumulate(
      double[] block, int target, double time, int source, double past, double weight) {
    Legendre.values(mesh.share(target, time), here);
    Legendre.values(mesh.share(source, past), there);
    int terms = here.length;
    double scale = weight / mesh.width(target);
    for (int i = 0; i < terms; i++) {
      double factor = scale * here[i];
      for (int j = 0; j < terms; j++) {
        block[i * terms + j] += factor * there[j];
      }
    }
  }
}
