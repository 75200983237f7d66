package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.tauscope.core.kernel.BreakingPoints;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.PointDelay;
import org.tauscope.numerics.polynomial.Partition;

/**
 * The times at which elements should end: the jumps and kinks of coefficients and delays, and,
 * while they are few, the kinks that these cause. Those are later ones in the solution, and earlier
 * ones in its adjoint, which weighs the errors. One thread uses an instance.
 */
final class MeshCorners {
  /** An image is known only to this share of the period and the delay. */
  private static final double SAME = 1e-13;

  private final double period;
  private final double reach;
  private final List<Double> switches;
  private final List<DelayOperator> operators = new ArrayList<>();
  private final List<Double> breaks;
  private final List<double[]> generations = new ArrayList<>();
  private final boolean spreads;
  private List<Double> later;
  private List<Double> earlier;

  MeshCorners(PeriodicEquations equations) {
    period = equations.period();
    reach = equations.reach();
    switches = equations.switches();
    breaks = new ArrayList<>(switches);
    boolean shifts = false;
    for (LinkDelay delay : equations.delays()) {
      operators.add(delay.operator());
      shifts |= !delay.isMultipleOf(period);
      for (PointDelay point : delay.operator().points()) {
        Times.inEachCycle(point.frequency(), point.breakpoints(), period, breaks::add);
      }
    }
    spreads = shifts && !breaks.isEmpty();
    later = breaks;
    earlier = breaks;
    generations.add(Times.partition(period, breaks));
  }

  /** Returns whether other equations have the same corners. */
  boolean suit(PeriodicEquations equations) {
    boolean same = period == equations.period() && operators.size() == equations.delays().size();
    for (int k = 0; same && k < operators.size(); k++) {
      same = operators.get(k) == equations.delays().get(k).operator();
    }
    return same && switches.equals(equations.switches());
  }

  /** Returns whether the delays carry kinks to ever new times, so that some lie within elements. */
  boolean spread() {
    return spreads;
  }

  /** Returns whether the time 0, at which an element always ends, is a corner in its own right. */
  boolean includeZero() {
    double margin = Times.resolution(period);
    return breaks.stream().anyMatch(time -> time <= margin || time >= period - margin);
  }

  /** Returns the number of elements that the jumps and kinks themselves make. */
  int fewest() {
    return generations.get(0).length - 1;
  }

  /** Returns the corners from 0 to the period, with as many generations of images as fit. */
  double[] upTo(int mostGenerations, double most) {
    int last = 0;
    while (spreads && last < mostGenerations && (last + 1 < generations.size() || extend(most))) {
      if (generations.get(last + 1).length > most) {
        break;
      }
      last++;
    }
    return generations.get(last);
  }

  private boolean extend(double most) {
    BreakingPoints propagation = BreakingPoints.through(operators);
    if (propagation.branching() > 2 * most || later.size() + earlier.size() == 0) {
      return false;
    }
    List<Double> images = new ArrayList<>();
    List<Double> sources = new ArrayList<>();
    for (double time : later) {
      propagation.later(
          time,
          (image, smoothing) -> {
            if (smoothing == 0) {
              images.add(image);
            }
          });
    }
    for (double time : earlier) {
      propagation.earlier(time, 1e-14 * period, sources::add);
    }
    TreeSet<Double> all = new TreeSet<>();
    Arrays.stream(generations.get(generations.size() - 1)).forEach(all::add);
    later = addTo(all, images);
    earlier = addTo(all, sources);
    generations.add(Partition.unboxed(new ArrayList<>(all)));
    return true;
  }

  /** Adds those times that are not yet corners, and returns all of them without repeats. */
  private List<Double> addTo(NavigableSet<Double> corners, List<Double> times) {
    double margin = SAME * Math.max(period, reach);
    TreeSet<Double> distinct = new TreeSet<>();
    for (double unwrapped : times) {
      double time = Times.wrap(unwrapped, period);
      for (NavigableSet<Double> set : List.of(corners, distinct)) {
        if (set.subSet(time - margin, time + margin).isEmpty()) {
          set.add(time);
        }
      }
    }
    return new ArrayList<>(distinct);
  }
}
