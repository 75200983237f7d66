package org.tauscope.numerics.expression;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.Budget;

/**
 * What a {@link PiecewiseFunction} does between samples, by interval arithmetic (Moore, Kearfott
 * and Cloud, Introduction to Interval Analysis, 2009). Ends are rounded to nearest, not outward.
 * Methods throw {@link Budget.ExhaustedException} where the function switches or varies too often.
 * One thread uses an instance.
 */
public final class FunctionBounds {
  /**
   * On a resolved span of length h, h⁴ |f⁗| is at most this many times |f|: 2 radians of a sine.
   */
  private static final double ROUGHNESS = 16;

  /** Values below this share of an output's greatest need not be resolved. */
  private static final double NEGLIGIBLE = 1e-12;

  /** Switches closer than this share of the range are one switch, rounded in several ways. */
  private static final double APART = 1e-14;

  private static final int MOST_PIECES = 100_000;

  private final PiecewiseFunction function;
  private final double[] numbers;
  private final SwitchSearch search;
  private final double[] plain;
  private final @Nullable Registers[] orders = new Registers[PiecewiseFunction.HIGHEST_ORDER + 1];
  private final double[] branches;
  private final double[] greatest;
  private final double[] local;
  private double lastSpan = Double.POSITIVE_INFINITY;

  private record Registers(Formula formula, double[] point, double[] low, double[] high) {}

  FunctionBounds(PiecewiseFunction function, double[] numbers) {
    this.function = function;
    this.numbers = numbers;
    search = new SwitchSearch(function, numbers);
    plain = function.values.bind(numbers);
    branches = new double[function.surfaces.count()];
    greatest = new double[function.size];
    local = new double[function.size];
  }

  /** Computes the outputs at a place. */
  public void values(double at, double[] values) {
    plain[0] = at;
    function.values.run(plain);
    for (int i = 0; i < function.size; i++) {
      values[i] = function.values.output(plain, i);
    }
  }

  /** Returns numbers that are equal for two instances of one function if their switches are. */
  public double[] switchKey() {
    return search.key();
  }

  /** Returns the first number in (from, to] beyond a switch, or infinity. */
  public double nextSwitch(double from, double to) {
    return search.next(from, to);
  }

  /** Returns the switches that lie between two places by more than rounding, ascending. */
  public double[] switches(double from, double to) {
    Budget budget = new Budget(MOST_PIECES, () -> {});
    double gap = gap(from, to);
    DoubleStream.Builder found = DoubleStream.builder();
    for (double at = search.next(from + gap, to); at < to - gap; at = search.next(at + gap, to)) {
      budget.spend(1);
      found.add(at);
    }
    return found.build().toArray();
  }

  /** Returns the distance within which {@link #switches} takes several switches for one. */
  public static double gap(double from, double to) {
    return APART * Math.max(to - from, Math.max(Math.abs(from), Math.abs(to)));
  }

  /**
   * Returns places within a gap of some switches whose branches hold on neither side. Each lies in
   * a pulse too narrow to be resolved, or between two roundings of one switch.
   */
  public double[] withinGaps(double[] switches, double gap) {
    DoubleStream.Builder found = DoubleStream.builder();
    for (double at : switches) {
      double unit = Math.ulp(at);
      for (double offset : new double[] {0, unit, -unit, gap / 64, -gap / 64, gap / 8, -gap / 8}) {
        double place = at + offset;
        if (differInBranch(place, place - 2 * gap) && differInBranch(place, place + 2 * gap)) {
          found.add(place);
        }
      }
    }
    return found.build().toArray();
  }

  /** Returns whether the branches differ between two places. */
  public boolean differInBranch(double one, double other) {
    double[] first = new double[branches.length];
    double[] second = new double[branches.length];
    search.branches(one, first, 0);
    search.branches(other, second, 0);
    return !Arrays.equals(first, second);
  }

  /**
   * Returns the ends of resolved spans that cover a range, ascending.
   *
   * @param switches all those within the range
   */
  public double[] spans(double from, double to, double[] switches) {
    double[] ends = DoubleStream.concat(Arrays.stream(switches), DoubleStream.of(to)).toArray();
    // Knowing the height of a pulse beforehand spares resolving its far tails.
    for (int k = 0; k < ends.length; k++) {
      Registers range = natural(0, hold(k == 0 ? from : ends[k - 1], ends[k]), ends[k]);
      for (int i = 0; i < greatest.length; i++) {
        greatest[i] = Math.max(greatest[i], Double.isFinite(size(range, i)) ? size(range, i) : 0);
      }
    }
    Budget budget = new Budget(MOST_PIECES, () -> {});
    DoubleStream.Builder found = DoubleStream.builder().add(from);
    double at = from;
    for (double end : ends) {
      lastSpan = Double.POSITIVE_INFINITY;
      while (at < end) {
        budget.spend(1);
        at = resolvedUntil(at, end);
        found.add(at);
      }
    }
    return found.build().toArray();
  }

  /**
   * Returns the end of a span on which no output hides a pulse. At a singularity, spans shrink only
   * to about 1e-12 of the range.
   *
   * @param to the furthest end wanted, with no switch before it
   */
  public double resolvedUntil(double from, double to) {
    hold(from, to);
    double shortest = Math.max(1e-12 * (to - from), 256 * Math.ulp(from));
    double end = Math.min(to, from + Math.max(2 * lastSpan, shortest));
    while (end - from > shortest && !isResolved(from, end)) {
      end = from + (end - from) / 2;
    }
    lastSpan = end == to ? Math.max(lastSpan, end - from) : end - from;
    return end;
  }

  private boolean isResolved(double from, double to) {
    Arrays.fill(local, 0);
    for (int k = 0; k <= 2; k++) {
      Registers sample = pointwise(0, from + k * (to - from) / 2);
      for (int i = 0; i < local.length; i++) {
        double value = Math.abs(sample.formula().output(sample.point(), i));
        // An output without a value has nothing to resolve; its user will report it.
        local[i] = Math.max(local[i], Double.isNaN(value) ? Double.POSITIVE_INFINITY : value);
        greatest[i] = Math.max(greatest[i], Double.isFinite(value) ? value : 0);
      }
    }
    double square = (to - from) * (to - from);
    Registers range = natural(0, from, to);
    Registers fourth = null;
    for (int i = 0; i < local.length; i++) {
      double floor = NEGLIGIBLE * greatest[i] + Double.MIN_NORMAL;
      double width =
          range.formula().output(range.high(), i) - range.formula().output(range.low(), i);
      if (width <= Math.max(floor, 1e-15 * local[i])) {
        continue;
      }
      fourth = fourth == null ? natural(PiecewiseFunction.HIGHEST_ORDER, from, to) : fourth;
      if (!(square * square * size(fourth, i) <= ROUGHNESS * Math.max(floor, local[i])
          || Double.isInfinite(local[i]) && !(size(range, i) > 0))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Encloses a derivative of each output over a span with no switch inside, on the branches of its
   * middle. Below the highest order, the mean value form makes the excess fall with the square of
   * the span. Both ends are infinite where no bound is known.
   */
  public void enclose(double from, double to, int order, double[] low, double[] high) {
    hold(from, to);
    Registers own = natural(order, from, to);
    for (int i = 0; i < function.size; i++) {
      boolean known = !Double.isNaN(size(own, i));
      low[i] = known ? own.formula().output(own.low(), i) : Double.NEGATIVE_INFINITY;
      high[i] = known ? own.formula().output(own.high(), i) : Double.POSITIVE_INFINITY;
    }
    if (order < PiecewiseFunction.HIGHEST_ORDER) {
      pointwise(order, from + (to - from) / 2);
      Registers slope = natural(order + 1, from, to);
      for (int i = 0; i < function.size; i++) {
        double centre = own.formula().output(own.point(), i);
        double reach = size(slope, i) * (to - from) / 2;
        low[i] = centre - reach > low[i] ? centre - reach : low[i];
        high[i] = centre + reach < high[i] ? centre + reach : high[i];
      }
    }
  }

  /** Returns whether every output is seen to be constant on a span with no switch inside. */
  public boolean isConstant(double from, double to) {
    Registers range = natural(0, hold(from, to), to);
    for (int i = 0; i < function.size; i++) {
      if (range.formula().output(range.low(), i) != range.formula().output(range.high(), i)) {
        return false;
      }
    }
    return true;
  }

  /** Takes the branches from the inside of a span, and returns its start. */
  private double hold(double from, double to) {
    // Off the middle, where a symmetric function is most likely to touch a surface.
    search.branches(from + 0.4873 * (to - from), branches, 0);
    return from;
  }

  private Registers natural(int order, double from, double to) {
    Registers registers = registers(order);
    load(registers.low(), from);
    load(registers.high(), to);
    registers.formula().enclose(registers.low(), registers.high());
    return registers;
  }

  private Registers pointwise(int order, double at) {
    Registers registers = registers(order);
    load(registers.point(), at);
    registers.formula().run(registers.point());
    return registers;
  }

  private void load(double[] registers, double at) {
    registers[0] = at;
    System.arraycopy(branches, 0, registers, 1, branches.length);
  }

  private Registers registers(int order) {
    Registers registers = orders[order];
    if (registers == null) {
      Formula formula = function.derivatives.get(order);
      double[] bound = formula.bind(numbers);
      registers = new Registers(formula, bound, bound.clone(), bound.clone());
      orders[order] = registers;
    }
    return registers;
  }

  private static double size(Registers enclosed, int output) {
    return Math.max(
        Math.abs(enclosed.formula().output(enclosed.low(), output)),
        Math.abs(enclosed.formula().output(enclosed.high(), output)));
  }
}
