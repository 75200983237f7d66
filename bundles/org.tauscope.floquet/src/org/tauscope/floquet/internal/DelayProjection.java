package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.DelayDensity;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.PointDelay;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.Vectors;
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
   * A density is a polynomial if so many of its highest moments are below this share of its weight.
   */
  private static final int SPARE_MOMENTS = 3;

  private static final double SMOOTH = 3e-14;

  /** What a block takes up beside its entries, in numbers. */
  private static final int OVERHEAD = 10;

  /**
   * The block for the element that lies {@code back} elements earlier, row after row. It may leave
   * out high terms of either element. Without entries it is the identity.
   */
  record Overlap(int back, int rows, int columns, double @Nullable [] entries) {}

  private final PeriodicMesh mesh;
  private final Budget budget;
  private final List<Map<Integer, Overlap>> sums = new ArrayList<>();
  private final double[][] here = new double[Legendre.MOST_TERMS + 1][];
  private final double[][] there = new double[here.length][];

  private double numbers;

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
    double perElement = 0;
    for (PointDelay point : delay.points()) {
      perElement += 2 + point.frequency() * (point.longest() - point.shortest()) / Math.PI;
    }
    double squares = 0;
    for (int element = 0; element < mesh.size(); element++) {
      squares += mesh.terms(element) * mesh.terms(element);
    }
    WorkLimits.hold(perElement * squares);
    for (DelayDensity density : delay.densities()) {
      perElement += 2 + (density.longest() - density.shortest()) / mesh.period() * mesh.size();
    }
    WorkLimits.hold(OVERHEAD * perElement * mesh.size());
    WorkLimits.hold(delay.longest() / mesh.period() * mesh.size() * Legendre.MOST_TERMS);
    DelayProjection projection = new DelayProjection(mesh, budget);
    delay.points().forEach(projection::add);
    delay.densities().forEach(projection::add);
    return projection.sums.stream()
        .map(row -> row.values().toArray(Overlap[]::new))
        .toArray(Overlap[][]::new);
  }

  /** Returns the blocks of a delay of whole periods, each of which reads one element as it is. */
  static Overlap[][] ofPeriods(double periods, PeriodicMesh mesh) {
    WorkLimits.hold(periods * mesh.size() * Legendre.MOST_TERMS);
    Overlap[][] all = new Overlap[mesh.size()][];
    for (int element = 0; element < all.length; element++) {
      int terms = mesh.terms(element);
      all[element] = new Overlap[] {new Overlap((int) (periods * mesh.size()), terms, terms, null)};
    }
    return all;
  }

  /** Returns how many numbers some blocks take up. */
  static double numbers(Overlap[][] blocks) {
    return Arrays.stream(blocks)
        .flatMap(Arrays::stream)
        .mapToDouble(block -> OVERHEAD + block.rows() * block.columns())
        .sum();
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
        if (mesh.terms(target) > 0
            && mesh.terms(source) > 0
            && !addIfSmooth(density, target, source)) {
          add(density, target, source);
        }
      }
    }
  }

  /**
   * Where the density is one polynomial over all lags between two elements, a product of Gauss
   * rules gives their block, which has no more terms than that polynomial. Its moments tell whether
   * it is.
   */
  private boolean addIfSmooth(DelayDensity density, int target, int source) {
    double shortest = mesh.start(target) - mesh.start(source + 1);
    double range = mesh.width(target) + mesh.width(source);
    if (!(shortest > density.shortest() && shortest + range < density.longest())
        || sums.get(target).containsKey(target - source)) {
      return false;
    }
    double[] moments = new double[Legendre.MOST_TERMS];
    double[] values = here[moments.length];
    density.nodes(
        shortest,
        shortest + range,
        moments.length,
        (lag, weight) -> {
          budget.spend(5.0 * moments.length);
          Legendre.values((lag - shortest) / range, values);
          Vectors.addMultiple(moments, weight, values);
        });
    int terms = moments.length;
    // The rounding of the lags alone leaves this much in the moments.
    double noise = SMOOTH * (1 + shortest / range) * moments[0];
    while (terms > 1 && Math.abs(moments[terms - 1]) <= noise) {
      terms--;
    }
    if (terms > moments.length - SPARE_MOMENTS) {
      return false;
    }
    addProduct(target, source, Arrays.copyOf(moments, terms));
    return true;
  }

  private void addProduct(int target, int source, double[] moments) {
    int terms = moments.length;
    GaussRule rule = GaussRule.of(terms);
    double[][] basis = BasisTables.of(rule);
    double share = mesh.width(source) / (mesh.width(target) + mesh.width(source));
    int rows = Math.min(terms + terms % 2, mesh.terms(target));
    int columns = Math.min(terms, mesh.terms(source));
    double[] block = block(target, source, rows, columns);
    double[] densities = new double[terms];
    budget.spend(6.0 * terms * terms * terms);
    for (int a = 0; a < terms; a++) {
      for (int b = 0; b < terms; b++) {
        Legendre.values((1 - share) * rule.node(a) + share * (1 - rule.node(b)), there[terms]);
        densities[b] = share * rule.weight(a) * rule.weight(b) * Vectors.dot(moments, there[terms]);
      }
      for (int j = 0; j < columns; j++) {
        double inner = Vectors.dot(densities, basis[j]);
        for (int i = 0; i < Math.min(terms, rows); i++) {
          block[i * columns + j] += basis[i][a] * inner;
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
    return block(target, source, mesh.terms(target), mesh.terms(source));
  }

  private double[] block(int target, int source, int rows, int columns) {
    Overlap overlap = sums.get(target).get(target - source);
    if (overlap == null) {
      numbers += OVERHEAD + rows * columns;
      WorkLimits.hold(numbers);
      overlap = new Overlap(target - source, rows, columns, new double[rows * columns]);
      sums.get(target).put(target - source, overlap);
    }
    return Objects.requireNonNull(overlap.entries());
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
