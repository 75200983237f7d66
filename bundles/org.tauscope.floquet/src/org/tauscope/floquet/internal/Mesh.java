package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.BreakingPoints;
import org.tauscope.numerics.polynomial.Legendre;
import org.tauscope.numerics.polynomial.Partition;

/**
 * Elements that cover one period and repeat for ever, each with a polynomial for every signal.
 * Their indices run over all integers, 0 being the first of the period that starts at time 0.
 */
final class Mesh {
  private static final double REFINEMENT = 1.5;

  private final double period;
  private final int terms;
  private final double[] points;

  /** The first levels raise the degree; later ones narrow the elements. */
  Mesh(Problem problem, int level, Budget budget) {
    period = problem.period();
    terms = termsAt(level);
    double width = terms / density(problem, level);
    budget.hold((period / width + problem.breaks().size()) * terms * terms);
    double[] corners =
        corners(problem, 1 + level, 3 * (period / width + problem.breaks().size()) + 8);
    DoubleStream.Builder all = DoubleStream.builder();
    for (int i = 1; i < corners.length; i++) {
      double length = corners[i] - corners[i - 1];
      int parts = (int) Math.ceil(length / width * (1 - 1e-9));
      for (int k = 0; k < parts; k++) {
        all.add(corners[i - 1] + length * k / parts);
      }
    }
    points = all.add(period).build().toArray();
  }

  /** Returns the least number of coefficients in a unit of time on a level. */
  static double density(Problem problem, int level) {
    return termsAt(0) * Math.pow(REFINEMENT, level) / problem.coarsestWidth();
  }

  private static int termsAt(int level) {
    return Math.min(Legendre.MOST_TERMS, 8 + 4 * level);
  }

  /**
   * Collects the breaks and the kinks that they cause, while these are few: later ones in the
   * solution, and earlier ones in its adjoint, which weighs the errors.
   */
  private double[] corners(Problem problem, int generations, double most) {
    List<Double> all = new ArrayList<>(problem.breaks());
    List<Double> later = problem.breaks();
    List<Double> earlier = problem.breaks();
    double[] corners = Partition.between(0, period, Partition.unboxed(all));
    BreakingPoints propagation = BreakingPoints.through(problem.equations().lookbacks());
    if (propagation.branching() > 2 * most) {
      return corners;
    }
    for (int generation = 0; generation < generations && !later.isEmpty(); generation++) {
      List<Double> passes = new ArrayList<>();
      List<Double> sources = new ArrayList<>();
      for (double time : later) {
        propagation.later(
            time,
            (image, smoothing) -> {
              if (smoothing == 0) {
                passes.add(wrap(image));
              }
            });
      }
      for (double time : earlier) {
        propagation.earlier(time, 1e-14 * period, source -> sources.add(wrap(source)));
      }
      later = distinct(passes);
      earlier = distinct(sources);
      all.addAll(later);
      all.addAll(earlier);
      double[] more = Partition.between(0, period, Partition.unboxed(all));
      if (more.length > most) {
        break;
      }
      corners = more;
    }
    return corners;
  }

  private List<Double> distinct(List<Double> times) {
    double[] sorted = Partition.between(-period, 2 * period, Partition.unboxed(times));
    return DoubleStream.of(sorted).skip(1).limit(sorted.length - 2L).boxed().toList();
  }

  double wrap(double time) {
    return time - period * Math.floor(time / period);
  }

  /** Returns the number of elements in a period. */
  int size() {
    return points.length - 1;
  }

  /** Returns the number of coefficients of a polynomial. */
  int terms() {
    return terms;
  }

  double period() {
    return period;
  }

  double start(int element) {
    return points[Math.floorMod(element, size())] + period * Math.floorDiv(element, size());
  }

  double width(int element) {
    int index = Math.floorMod(element, size());
    return points[index + 1] - points[index];
  }

  double widest() {
    double widest = 0;
    for (int element = 0; element < size(); element++) {
      widest = Math.max(widest, width(element));
    }
    return widest;
  }

  /** Returns how far into an element a time lies; rounding can put it far outside a sliver. */
  double share(int element, double time) {
    double share = (time - start(element)) / width(element);
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }

  int elementAt(double time) {
    return (int) Math.floor(time / period) * size() + Partition.floor(points, wrap(time));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mesh that && terms == that.terms && Arrays.equals(points, that.points);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(points) + terms;
  }
}
