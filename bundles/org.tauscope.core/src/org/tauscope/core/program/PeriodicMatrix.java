package org.tauscope.core.program;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;
import org.tauscope.core.loop.Coefficient;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.continuation.Bounds;
import org.tauscope.numerics.expression.Formula;
import org.tauscope.numerics.expression.FunctionBounds;
import org.tauscope.numerics.expression.PiecewiseFunction;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.expression.Varies;

/**
 * A matrix of a plant whose entries are expressions of the time. The work on the expressions is
 * done once for a whole sweep. Thread-safe.
 */
final class PeriodicMatrix {
  /** A pulse of a smaller area changes a multiplier by less than about this share. */
  private static final double NEGLIGIBLE_AREA = 1e-9;

  private final int rows;
  private final int columns;
  private final int[] rowIndices;
  private final int[] columnIndices;
  private final boolean[] varying;
  private final Formula formula;
  private final PeriodCheck periodCheck;
  private final Supplier<PiecewiseFunction> function;
  private volatile @Nullable Switches last;

  /** The switches of one period, and the numbers that decide them. */
  private record Switches(
      double[] key,
      double period,
      double[] inside,
      List<Double> all,
      double[] pulses,
      double[] unresolved) {}

  /** Expands a matrix that a frame holds. Beside the time, only some free slots will change. */
  static PeriodicMatrix of(Tape source, Frame frame, Part<Matrix> matrix, int time, int[] free) {
    MatrixExpansion expansion =
        new MatrixExpansion(source, frame, Tape.join(free, new int[] {time}));
    try {
      return new PeriodicMatrix(expansion.recorder.tape(), expansion.of(matrix), time);
    } catch (Budget.ExhaustedException tooMuch) {
      throw new InvalidSystemException(
          "the system's matrices take too many operations to be followed in time");
    }
  }

  PeriodicMatrix(Tape tape, SlotMatrix entries, int time) {
    int[] slots = entries.slots();
    rows = entries.rows;
    columns = entries.columns;
    rowIndices = entries.rowIndices();
    columnIndices = entries.columnIndices();
    varying = new boolean[slots.length];
    IntStream.range(0, slots.length).forEach(k -> varying[k] = tape.varies(slots[k], Varies.TIME));
    formula = new Formula(tape, new int[] {time}, slots);
    periodCheck = new PeriodCheck(tape, time, slots, "the coefficients do");
    function = Suppliers.memoize(() -> new PiecewiseFunction(tape, time, slots));
  }

  /**
   * Returns the matrix at some values of the slots.
   *
   * @throws InvalidSystemException if it does not have the stated period
   */
  Coefficient at(double[] numbers, double period) {
    AtValues coefficient = new AtValues(numbers.clone(), period);
    periodCheck.atSomePhases(numbers, period);
    return coefficient;
  }

  private final class AtValues implements Coefficient {
    private final double[] numbers;
    private final double[] bound;
    private final double period;

    AtValues(double[] numbers, double period) {
      this.numbers = numbers;
      this.period = period;
      bound = formula.bind(numbers);
    }

    @Override
    public Matrix at(double time) {
      double[] registers = bound.clone();
      registers[0] = time;
      formula.run(registers);
      double[] values = new double[rowIndices.length];
      for (int k = 0; k < values.length; k++) {
        values[k] = formula.output(registers, k);
      }
      return Matrix.sparse(rows, columns, rowIndices, columnIndices, values);
    }

    @Override
    public Optional<Bounds> bounds() {
      return Optional.of(TapeSwitching.resolved(() -> new EntryBounds(numbers, period)));
    }
  }

  private final class EntryBounds implements Coefficient.Bounds {
    private final FunctionBounds bounds;
    private final Switches switches;
    private final double[] numbers;
    private final double[] pieceLow = new double[rowIndices.length];
    private final double[] pieceHigh = new double[rowIndices.length];

    EntryBounds(double[] numbers, double period) {
      this.numbers = numbers;
      bounds = function.get().at(numbers);
      double[] key = bounds.switchKey();
      Switches known = last;
      if (known == null || known.period() != period || !Arrays.equals(known.key(), key)) {
        known = find(key, period);
        last = known;
      }
      switches = known;
      periodCheck.atTimes(numbers, period, known.pulses());
      for (double time : known.unresolved()) {
        refuseHeavyPulse(time, 2 * FunctionBounds.gap(0, period));
      }
    }

    private void refuseHeavyPulse(double time, double gap) {
      double[] within = new double[rowIndices.length];
      bounds.values(time, within);
      bounds.values(time - gap, pieceLow);
      bounds.values(time + gap, pieceHigh);
      for (int k = 0; k < within.length; k++) {
        // Where two roundings of one switch overlap, the values of both sides may add up.
        double excess = Math.abs(within[k]) - 2 * (Math.abs(pieceLow[k]) + Math.abs(pieceHigh[k]));
        if (Double.isFinite(excess) && excess * gap > NEGLIGIBLE_AREA) {
          throw new InvalidSystemException(
              "a pulse in the coefficients at t = "
                  + Numbers.brief(Math.abs(time) < gap ? 0 : time)
                  + " is too narrow to be resolved and too high to be left out; widen it and keep its area");
        }
      }
    }

    private Switches find(double[] key, double period) {
      double[] inside = bounds.switches(0, period);
      boolean atStart = inside.length > 0 || bounds.differInBranch(-1e-9 * period, 1e-9 * period);
      List<Double> all =
          DoubleStream.concat(
                  atStart ? DoubleStream.of(0) : DoubleStream.empty(), Arrays.stream(inside))
              .boxed()
              .toList();
      // Bounds remember the heights that they have seen, so those of later cycles are kept apart.
      double[] pulses = periodCheck.pulses(function.get().at(numbers), numbers, period, inside);
      double[] ends =
          DoubleStream.concat(DoubleStream.of(0, period), Arrays.stream(inside)).toArray();
      double[] unresolved = bounds.withinGaps(ends, FunctionBounds.gap(0, period));
      return new Switches(key, period, inside, all, pulses, unresolved);
    }

    @Override
    public int entries() {
      return rowIndices.length;
    }

    @Override
    public int row(int entry) {
      return rowIndices[entry];
    }

    @Override
    public int column(int entry) {
      return columnIndices[entry];
    }

    @Override
    public boolean varies(int entry) {
      return varying[entry];
    }

    @Override
    public void values(double time, double[] values) {
      bounds.values(time, values);
    }

    @Override
    public Optional<long[]> residues(long seed) {
      return Optional.of(formula.residues(formula.bind(numbers), seed));
    }

    @Override
    public List<Double> switches() {
      return switches.all();
    }

    @Override
    public List<Double> spans() {
      return Arrays.stream(
              TapeSwitching.resolved(() -> bounds.spans(0, switches.period(), switches.inside())))
          .boxed()
          .toList();
    }

    @Override
    public boolean isConstant(double from, double to) {
      return bounds.isConstant(from, to);
    }

    @Override
    public void enclose(double from, double to, int order, double[] low, double[] high) {
      Arrays.fill(low, 0, entries(), Double.POSITIVE_INFINITY);
      Arrays.fill(high, 0, entries(), Double.NEGATIVE_INFINITY);
      double[] inside = switches.inside();
      int found = Arrays.binarySearch(inside, from);
      int next = found >= 0 ? found + 1 : -found - 1;
      double start = from;
      do {
        double end = next < inside.length ? Math.min(to, inside[next++]) : to;
        bounds.enclose(start, end, order, pieceLow, pieceHigh);
        for (int k = 0; k < entries(); k++) {
          low[k] = Math.min(low[k], pieceLow[k]);
          high[k] = Math.max(high[k], pieceHigh[k]);
        }
        start = end;
      } while (start < to);
    }
  }
}
