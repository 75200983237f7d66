package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tauscope.core.kernel.PointDelay;

/**
 * Stretches of time on which solutions may oscillate far faster than elsewhere. A delay repeats
 * them later in the solution, and earlier in its adjoint. An exponent's error is a product of what
 * the mesh misses of both, so it must resolve the echoes where the two meet.
 */
final class Bursts {
  /**
   * Through fewer radians than these, a pulse is a mere step, which the errors of the elements
   * show.
   */
  private static final double LEAST_ANGLE = 2;

  /**
   * Each passage through an integrated signal weakens an echo by its rate; a memory does so far
   * less.
   */
  private static final int GENERATIONS = 3;

  private static final double NEGLIGIBLE = 1e-6;
  private static final int MOST_ECHOES = 1000;

  /** A mesh can resolve a whole period at a rate that turns through no more radians than these. */
  private static final double AFFORDABLE_ANGLE = 1000;

  record Burst(double from, double to, double rate) {}

  private Bursts() {}

  /** Returns the echoes that need resolving, given the bound on the rate of each span. */
  static List<Burst> echoes(PeriodicEquations equations, double[] rates) {
    return echoes(equations, bursts(equations, rates), generations(equations));
  }

  /** Returns those of the first generations, and all of the slow bursts. */
  static List<Burst> firstEchoes(PeriodicEquations equations, double[] rates) {
    Map<Boolean, List<Burst>> bySpeed =
        bursts(equations, rates).stream()
            .collect(Collectors.partitioningBy(burst -> isFast(burst, equations)));
    List<Burst> echoes = new ArrayList<>();
    bySpeed.forEach(
        (fast, some) ->
            echoes.addAll(echoes(equations, some, fast ? GENERATIONS : generations(equations))));
    return echoes;
  }

  /**
   * Estimates how far the echoes that {@link #firstEchoes} leaves out can move an exponent: the
   * rate of the loop, for the share of the period that the fast bursts take, weakened by two
   * passages through the memory. It is 0 if none is left out.
   */
  static double effectOfLaterEchoes(PeriodicEquations equations, double[] rates) {
    double memory = sharpMemory(equations);
    double width =
        bursts(equations, rates).stream()
            .filter(burst -> isFast(burst, equations))
            .mapToDouble(burst -> burst.to() - burst.from())
            .sum();
    double rate = Math.max(Arrays.stream(rates).min().orElseThrow(), 1 / equations.reach());
    return memory > 0 ? rate * width / equations.period() * memory * memory / (1 - memory) : 0;
  }

  private static boolean isFast(Burst burst, PeriodicEquations equations) {
    return burst.rate() * equations.period() > AFFORDABLE_ANGLE;
  }

  private static List<Burst> echoes(
      PeriodicEquations equations, List<Burst> bursts, int generations) {
    List<PointDelay> shifts = new ArrayList<>();
    for (LinkDelay delay : equations.delays()) {
      for (PointDelay point : delay.operator().points()) {
        if (!LinkDelay.isMultiple(point, equations.period())) {
          shifts.add(point);
        }
      }
    }
    if (shifts.isEmpty() || bursts.isEmpty()) {
      return List.of();
    }
    double period = equations.period();
    List<Burst> later = images(bursts, shifts, generations, 1, period);
    List<Burst> earlier = images(bursts, shifts, generations - 1, -1, period);
    if (later.size() > MOST_ECHOES) {
      return List.of(
          new Burst(0, period, bursts.stream().mapToDouble(Burst::rate).max().orElseThrow()));
    }
    earlier.addAll(bursts);
    later.removeIf(
        echo ->
            earlier.stream()
                .noneMatch(
                    other ->
                        Times.overlap(echo.from(), echo.to(), other.from(), other.to(), period)));
    return later;
  }

  private static int generations(PeriodicEquations equations) {
    double generations = Math.log(NEGLIGIBLE) / Math.log(sharpMemory(equations));
    return (int) Math.min(MOST_ECHOES + 1, Math.max(GENERATIONS, generations));
  }

  /** Returns the strongest memory that repeats a burst; one behind a density smooths it away. */
  private static double sharpMemory(PeriodicEquations equations) {
    double memory = 0;
    for (int k = 0; k < equations.entries().size(); k++) {
      PeriodicEquations.Entry entry = equations.entries().get(k);
      if (equations.isMemory(entry)
          && !equations.delays().get(entry.delay()).operator().points().isEmpty()) {
        memory = Math.max(memory, equations.spans().get(0).size(k));
      }
    }
    return memory;
  }

  private static List<Burst> bursts(PeriodicEquations equations, double[] rates) {
    double calmest = Arrays.stream(rates).min().orElseThrow();
    List<Burst> bursts = new ArrayList<>();
    for (int first = 0, end = 1; first < rates.length; first = end++) {
      double rate = rates[first];
      while (end < rates.length && MeshBuilder.isAlike(rates[first], rates[end])) {
        rate = Math.max(rate, rates[end++]);
      }
      Burst burst =
          new Burst(equations.spans().get(first).from(), equations.spans().get(end - 1).to(), rate);
      if (!MeshBuilder.isAlike(calmest, rate) && rate * (burst.to() - burst.from()) > LEAST_ANGLE) {
        bursts.add(burst);
      }
    }
    return bursts;
  }

  /**
   * Returns the images over some generations, forward in time for the direction 1 and back for -1.
   */
  private static List<Burst> images(
      List<Burst> bursts, List<PointDelay> shifts, int generations, int direction, double period) {
    List<Burst> all = new ArrayList<>();
    List<Burst> last = bursts;
    for (int generation = 0; generation < generations && all.size() <= MOST_ECHOES; generation++) {
      List<Burst> next = new ArrayList<>();
      for (PointDelay shift : shifts) {
        for (Burst burst : last) {
          next.add(
              direction > 0
                  ? new Burst(
                      burst.from() + shift.shortest(), burst.to() + shift.longest(), burst.rate())
                  : new Burst(
                      burst.from() - shift.longest(), burst.to() - shift.shortest(), burst.rate()));
        }
      }
      last = distinct(next, period);
      all.addAll(last);
    }
    return all;
  }

  /** Two delays give one image in either order. */
  private static List<Burst> distinct(List<Burst> bursts, double period) {
    bursts.sort(Comparator.comparingDouble(Burst::rate).thenComparingDouble(Burst::from));
    List<Burst> distinct = new ArrayList<>();
    Burst before = null;
    for (Burst burst : bursts) {
      if (before == null
          || burst.rate() != before.rate()
          || Math.abs(burst.from() - before.from()) + Math.abs(burst.to() - before.to())
              > 1e-12 * period) {
        distinct.add(burst);
      }
      before = burst;
    }
    return distinct;
  }
}
