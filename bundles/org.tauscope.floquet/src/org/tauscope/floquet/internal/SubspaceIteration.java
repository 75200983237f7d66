package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Finds several multipliers, with their multiplicities, by carrying an orthonormal frame of
 * histories through sweep after sweep.
 *
 * <p>The frame is orthonormalised after each stage, and the triangular factors are multiplied with
 * one logarithmic scale for each row. So multipliers that differ by far more than the 16 digits of
 * a double, as they do under slow modulation, are each found to full relative accuracy.
 */
final class SubspaceIteration implements Search {
  private static final int SPARE = 6;
  private static final int SWEEPS_PER_FRAME = 40;
  private static final int ENLARGEMENTS = 3;
  private static final double CONVERGED = 1e-10;

  /** Rounding moves a double multiplier by its square root, so it never stands quite still. */
  private static final double STALLED = 3e-7;

  /** With so many stages a few sweeps leave nothing but rounding. */
  private static final int MANY_STAGES = 100;

  private static final double DECOUPLED = 1e-10;

  private final Monodromy monodromy;
  private final Budget budget;
  private final SplittableRandom random;
  private final List<double[]> frame = new ArrayList<>();
  private List<Multiplier> converged = List.of();

  /** Seeks {@code count} multipliers, or all that grow by more than {@code least} in a sweep. */
  SubspaceIteration(
      Monodromy monodromy, Budget budget, SplittableRandom random, int count, double least) {
    this.monodromy = monodromy;
    this.budget = budget;
    this.random = random;
    List<Multiplier> previous = List.of();
    int size = count + SPARE;
    for (int round = 0; round <= ENLARGEMENTS; round++, size *= 2) {
      enlarge(Math.min(size, monodromy.rank()));
      int before = converged.size();
      int sweepsLeftOfLeast = 0;
      for (int sweep = 1; sweep <= SWEEPS_PER_FRAME; sweep++) {
        List<Multiplier> values = sweep();
        boolean late =
            sweep > SWEEPS_PER_FRAME - 5 || (sweep > 4 && monodromy.stages() > MANY_STAGES);
        converged = settled(values, previous, (late ? STALLED : CONVERGED) * monodromy.stages());
        previous = values;
        int found = converged.size();
        boolean all = found == values.size();
        sweepsLeftOfLeast =
            !all && found > 0 && values.get(found).growth() < least ? sweepsLeftOfLeast + 1 : 0;
        if (sweepsLeftOfLeast > SWEEPS_PER_FRAME / 2
            || (sweep > 3
                && (all
                    || (found >= count && !values.get(found).tiesWith(values.get(count - 1)))))) {

          return;
        }
      }
      if (frame.size() == monodromy.rank()
          || (converged.size() <= before && before > 0)
          || (!converged.isEmpty() && budget.isWorn())) {
        return;
      }
    }
  }

  private static List<Multiplier> settled(
      List<Multiplier> values, List<Multiplier> previous, double tolerance) {
    List<Multiplier> unmatched = new ArrayList<>(previous);
    int count = 0;
    while (count < values.size()
        && values.get(count).takeNearest(unmatched)
            <= tolerance + 1e-14 * Math.abs(values.get(count).growth())) {
      count++;
    }
    return values.subList(0, count);
  }

  private void enlarge(int size) {
    budget.hold(2.0 * size * monodromy.dimension());
    while (frame.size() < size) {
      frame.add(fresh(frame));
    }
  }

  private double[] fresh(List<double[]> others) {
    double[] history = Vectors.random(monodromy.dimension(), random);
    Vectors.orthonormalise(history, others);
    return history;
  }

  /** Carries the frame through a sweep, and returns the Ritz values of the frame it started as. */
  private List<Multiplier> sweep() {
    int size = frame.size();
    List<double[]> start = frame.stream().map(double[]::clone).toList();
    double[][] product = new double[size][size];
    double[] logScales = new double[size];
    for (int i = 0; i < size; i++) {
      product[i][i] = 1;
    }
    for (int stage = 0; stage < monodromy.stages(); stage++) {
      budget.spend((2.0 * monodromy.dimension() + size) * size * size);
      double[][] columns = new double[size][];
      for (int j = 0; j < size; j++) {
        monodromy.stage(stage, frame.get(j));
        columns[j] = Vectors.orthonormalise(frame.get(j), frame.subList(0, j));
        // An operator of low rank leaves nothing of a history but rounding.
        double length = Math.sqrt(Vectors.dot(columns[j], columns[j]));
        if (!(columns[j][j] > 1e-15 * length)) {
          frame.set(j, fresh(frame.subList(0, j)));
          columns[j][j] = Math.max(1e-100, 1e-16 * length * random.nextDouble());
        }
      }
      multiply(columns, product, logScales);
    }
    return ritzValues(overlaps(start, frame), product, logScales);
  }

  /** Multiplies the row-scaled product from the left by a triangular matrix, given by columns. */
  private static void multiply(double[][] columns, double[][] product, double[] logScales) {
    int size = columns.length;
    for (int i = 0; i < size; i++) {
      double scale = Arrays.stream(logScales, i, size).max().orElseThrow();
      double[] row = new double[size];
      for (int k = i; k < size; k++) {
        Vectors.addMultiple(row, columns[k][i] * Math.exp(logScales[k] - scale), product[k]);
      }
      logScales[i] = scale + Math.log(Vectors.normalise(row));
      product[i] = row;
    }
  }

  /** Where the frame's leading part has come back to itself, the eigenvalue problem splits. */
  private List<Multiplier> ritzValues(double[][] overlaps, double[][] product, double[] logScales) {
    int size = overlaps.length;
    budget.spend(25.0 * size * size * size);
    List<Multiplier> values = new ArrayList<>();
    int first = 0;
    int coupled = 0;
    for (int last = 0; last < size; last++) {
      for (int row = coupled + 1; row < size; row++) {
        coupled = Math.abs(overlaps[row][last]) > DECOUPLED ? row : coupled;
      }
      if (coupled <= last) {
        double scale = Arrays.stream(logScales, first, last + 1).max().orElseThrow();
        double[][] block = new double[last + 1 - first][last + 1 - first];
        for (int k = first; k <= last; k++) {
          double[] row = Arrays.copyOfRange(product[k], first, last + 1);
          for (int i = first; i <= last; i++) {
            Vectors.addMultiple(
                block[i - first], overlaps[i][k] * Math.exp(logScales[k] - scale), row);
          }
        }
        List<Multiplier> part = Double.isFinite(scale) ? Multiplier.of(block, scale) : List.of();
        if (part.isEmpty()) {
          throw budget.exhausted();
        }
        values.addAll(part);
        first = last + 1;
        coupled = first;
      }
    }
    values.sort(Multiplier.LARGEST_FIRST);
    return values;
  }

  private static double[][] overlaps(List<double[]> left, List<double[]> right) {
    return left.stream()
        .map(row -> right.stream().mapToDouble(column -> Vectors.dot(row, column)).toArray())
        .toArray(double[][]::new);
  }

  /**
   * Ritz values that have not converged can lie far inside the true ones, so they bound nothing.
   */
  @Override
  public double ceiling() {
    return converged.isEmpty() ? Double.POSITIVE_INFINITY : converged.get(0).growth();
  }

  @Override
  public List<Multiplier> multipliers() {
    return converged;
  }

  @Override
  public List<Multiplier> ofOnePeriod() {
    List<double[]> images = new ArrayList<>();
    for (double[] history : frame) {
      double[] image = history.clone();
      double length = Math.exp(monodromy.carry(image, 1));
      images.add(Arrays.stream(image).map(entry -> length * entry).toArray());
    }
    return Multiplier.of(overlaps(frame, images), 0);
  }
}
