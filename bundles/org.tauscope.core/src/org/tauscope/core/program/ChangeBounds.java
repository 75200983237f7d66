package org.tauscope.core.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tauscope.core.study.LoopChange;
import org.tauscope.numerics.expression.Formula;

/**
 * Bounds how a program's loop changes along a way, by interval arithmetic on a {@link
 * ChangeFormula}. Ends are rounded to nearest, not outward. One thread uses an instance.
 */
final class ChangeBounds {
  /** A number that changes by less than this share of itself is constant. */
  private static final double ROUNDING = 1e-14;

  /** So is one that changes by less than this, such as the far tail of a spike. */
  private static final double NEGLIGIBLE = 1e-30;

  /** The same share for a state, which an iteration has found. */
  private static final double STATE_ROUNDING = 1e-12;

  /** An equilibrium this near a surface, against the size of its terms, lies on it. */
  private static final double ON_SURFACE = 1e-10;

  /** An extreme of a limited number is approached to this share of its value. */
  private static final double EXTREME = 1e-6;

  /** The turn of a surface that moves as far as its whole range over the phases. */
  private static final double SURFACE_TURN = 4;

  /** Where no bound holds over all phases, as for u^p at u = 0, it is taken at these. */
  private static final double[] PHASES = {0.0291, 0.1713, 0.3541, 0.4873, 0.6180, 0.7919, 0.9437};

  private final Formula formula;
  private final List<ChangeFormula.Role> roles;
  private final int firstState;
  private final int states;
  private final int firstRelease;
  private final Formula surfaces;
  private final double[] point;
  private final double[] low;
  private final double[] high;
  private double surfaceTurn;

  /** Takes the values of all slots, among which only the free ones and the states will change. */
  ChangeBounds(ChangeFormula source, double[] numbers, int free, int states, int[] held) {
    formula = source.formula;
    roles = List.copyOf(source.roles);
    this.states = states;
    firstState = 1 + 2 * free;
    low = formula.bind(numbers);
    firstRelease = firstState + 3 * states + held.length;
    surfaces = source.surfaces;
    point = surfaces.bind(numbers);
    for (int k = 0; k < held.length; k++) {
      low[firstState + 3 * states + k] = numbers[held[k]];
      point[firstState + 3 * states + k] = numbers[held[k]];
    }
    high = low.clone();
  }

  /** Returns whether every way gives the same answer, so that no states are needed. */
  boolean isTrivial() {
    return roles.isEmpty();
  }

  /** Takes the states at the start, the middle and the end of the way; NaN where there are none. */
  void passThrough(double[] start, double[] middle, double[] end) {
    double largest = Arrays.stream(middle).map(Math::abs).max().orElse(0);
    for (int k = 0; k < states; k++) {
      double rise = end[k] - start[k];
      double bulge = middle[k] - (start[k] + end[k]) / 2;
      if (Math.abs(rise) + Math.abs(bulge)
          <= STATE_ROUNDING * Math.abs(middle[k]) + Math.ulp(largest)) {
        set(firstState + 3 * k, middle[k], 0);
        rise = 0;
        bulge = 0;
      } else {
        // Twice the bulge, since the equilibrium follows the parabola only nearly.
        double beyond = Math.max(0, 2 * Math.abs(bulge) - Math.abs(rise) / 4);
        set(firstState + 3 * k, (start[k] + end[k]) / 2, Math.abs(rise) / 2 + beyond);
      }
      set(firstState + 3 * k + 1, rise, 4 * Math.abs(bulge));
      set(firstState + 3 * k + 2, -8 * bulge, 0);
    }
  }

  /**
   * Holds each switch on whose surface the equilibrium lies at all of some points, as v = w does on
   * that of |v - w|. The loop exists there, so it is the same on both sides.
   */
  void holdSwitches(List<double[]> parameters, List<double[]> equilibria) {
    for (int k = 0; k < surfaces.outputs(); k++) {
      set(firstRelease + k, 0, 0);
    }
    double[] sizes = new double[point.length];
    for (int at = 0; at < parameters.size() && surfaces.outputs() > 0; at++) {
      for (int i = 0; i < parameters.get(at).length; i++) {
        point[1 + 2 * i] = parameters.get(at)[i];
      }
      for (int k = 0; k < states; k++) {
        point[firstState + 3 * k] = equilibria.get(at)[k];
      }
      surfaces.run(point);
      surfaces.magnitudes(point, sizes);
      for (int k = 0; k < surfaces.outputs(); k++) {
        if (!(Math.abs(surfaces.output(point, k))
            <= ON_SURFACE * surfaces.output(sizes, k) + NEGLIGIBLE)) {
          set(firstRelease + k, 1, 0);
        }
      }
    }
  }

  /** Returns the change on a way, as {@link LoopFamily#change} does. */
  LoopChange along(double[] from, double[] to, double[] spread) {
    for (int i = 0; i < from.length; i++) {
      low[1 + 2 * i] = Math.min(from[i], to[i]) - spread[i];
      high[1 + 2 * i] = Math.max(from[i], to[i]) + spread[i];
      set(2 + 2 * i, to[i] - from[i], 0);
    }
    set(0, 0.5, 0.5);
    formula.enclose(low, high);
    double turn = 0;
    surfaceTurn = 0;
    boolean nearLimit = false;
    BitSet unbounded = new BitSet();
    for (int k = 0; k < roles.size(); k++) {
      double own = turn(k);
      if (Double.isFinite(own)) {
        surfaceTurn = Math.max(surfaceTurn, surfaceTurn(k));
        turn = Math.max(turn, Math.max(own, surfaceTurn));
        nearLimit |= roles.get(k) == ChangeFormula.Role.LIMITED && isNearLimit(k);
      } else {
        unbounded.set(k);
      }
    }
    return LoopChange.of(
        unbounded.isEmpty() ? turn : Math.max(turn, atPhases(unbounded)), nearLimit);
  }

  /** Returns the part of the last way's turn that is due to switches moving through the period. */
  double surfaceTurn() {
    return surfaceTurn;
  }

  /** Looks again at the numbers without a bound. One that has no value on the way needs none. */
  private double atPhases(BitSet numbers) {
    double turn = 0;
    double[] middle = new double[low.length];
    Arrays.setAll(middle, i -> low[i] + (high[i] - low[i]) / 2);
    for (double phase : PHASES) {
      set(0, phase, 0);
      formula.enclose(low, high);
      middle[0] = phase;
      formula.run(middle);
      for (int k = numbers.nextSetBit(0); k >= 0; k = numbers.nextSetBit(k + 1)) {
        double own = turn(k);
        if (Double.isInfinite(own) && !(isUndefined(k) && !hasValue(middle, k))) {
          return own;
        }
        turn = Double.isFinite(own) ? Math.max(turn, own) : turn;
      }
    }
    return turn;
  }

  private double turn(int number) {
    double least = formula.output(low, 3 * number);
    double greatest = formula.output(high, 3 * number);
    double rate = size(3 * number + 1);
    double floor = ROUNDING * Math.min(Math.abs(least), Math.abs(greatest)) + NEGLIGIBLE;
    if (least == greatest
        || (Double.isFinite(floor) && (rate <= floor || greatest - least <= floor))) {
      return 0;
    }
    double turn = Math.sqrt(size(3 * number + 2) / Math.max(rate, floor));
    return Double.isFinite(turn + rate + floor) ? turn : Double.POSITIVE_INFINITY;
  }

  /** A surface that sweeps through all phases within a step could switch on and off unseen. */
  private double surfaceTurn(int number) {
    double least = formula.output(low, 3 * number);
    double greatest = formula.output(high, 3 * number);
    boolean passes =
        switch (roles.get(number)) {
          case SURFACE -> least < 0 && greatest > 0;
          case STAIRCASE -> Math.floor(least) < Math.floor(greatest);
          default -> false;
        };
    double range = greatest - least;
    boolean stairs = roles.get(number) == ChangeFormula.Role.STAIRCASE;
    double turn = SURFACE_TURN * size(3 * number + 1) / (stairs ? Math.min(1, range) : range);
    return passes && Double.isFinite(turn) ? turn : 0;
  }

  private boolean isNearLimit(int number) {
    double rate = size(3 * number + 1);
    return rate > EXTREME * size(3 * number) + NEGLIGIBLE
        && (changesSign(3 * number) || changesSign(3 * number + 1));
  }

  private boolean changesSign(int output) {
    return formula.output(low, output) < 0 && formula.output(high, output) > 0;
  }

  private boolean isUndefined(int number) {
    return Double.isNaN(size(3 * number));
  }

  private boolean hasValue(double[] registers, int number) {
    return !Double.isNaN(formula.output(registers, 3 * number));
  }

  private double size(int output) {
    return Math.max(Math.abs(formula.output(low, output)), Math.abs(formula.output(high, output)));
  }

  private void set(int input, double centre, double radius) {
    low[input] = centre - radius;
    high[input] = centre + radius;
  }
}
