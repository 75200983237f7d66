package org.tauscope.core.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.expression.Formula;
import org.tauscope.numerics.expression.FunctionBounds;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Tape;

/** Checks that some expressions of the time have the period that a spec states. Immutable. */
final class PeriodCheck {
  private static final double[] PHASES = {0.1183, 0.4317, 0.7759};

  /** Far cycles betray a change that happens once, as in if(t &lt; 100, a, b). */
  private static final int[] FAR_CYCLES = {1, 1009, 1_000_003};

  /** No more cycles are searched for pulses: a year of days. */
  private static final int MOST_CYCLES = 400;

  private static final double TOLERANCE = 1e-8;

  /** Within a narrow pulse, the rounding of the time alone changes more digits. */
  private static final double PULSE_TOLERANCE = 1e-4;

  /** A period that is right to its tolerance can step out of a narrower share of itself. */
  private static final double NARROWEST = 1e-7;

  /** An entry whose terms cancel is noise, so each counts as at least this share of the largest. */
  private static final double CANCELLED = 1e-4;

  /** The share of the size of its terms by which rounding alone may change an entry. */
  private static final double NOISE = 64 * Math.ulp(1.0);

  private final Formula formula;
  private final String subject;

  /** The arguments a t + b of sines, their kin and staircases, and after how much each repeats. */
  private final Formula arguments;

  private final double[] repeats;

  /** Whether a t + b enters a function that never repeats, as in exp(-(t - 5)^2). */
  private final boolean aperiodic;

  /** Takes the subject of the message with its verb, such as "the delay does". */
  PeriodCheck(Tape tape, int time, int[] outputs, String subject) {
    this.subject = subject;
    formula = new Formula(tape, new int[] {time}, outputs);
    BitSet timed = tape.dependents(time);
    BitSet linear = Tape.setOf(time);
    IntStream.Builder slots = IntStream.builder();
    DoubleStream.Builder lengths = DoubleStream.builder();
    boolean neverRepeats = false;
    for (int slot : tape.sources(outputs, Tape.setOf(time)).stream().toArray()) {
      int left = tape.left(slot);
      int right = tape.right(slot);
      if (slot == time || !timed.get(slot) || !(linear.get(left) || linear.get(right))) {
        continue;
      }
      Op op = tape.op(slot);
      boolean single = !(timed.get(left) && timed.get(right));
      switch (op) {
        case ADD, SUBTRACT, NEGATE ->
            linear.set(slot, single || (linear.get(left) && linear.get(right)));
        case SIN, COS, TAN, FLOOR -> {
          slots.add(left);
          lengths.add(op == Op.FLOOR ? 1 : op == Op.TAN ? Math.PI : 2 * Math.PI);
        }
        default -> {
          linear.set(slot, single && (op == Op.MULTIPLY || (op == Op.DIVIDE && linear.get(left))));
          neverRepeats |= !linear.get(slot);
        }
      }
    }
    arguments = new Formula(tape, new int[] {time}, slots.build().toArray());
    repeats = lengths.build().toArray();
    aperiodic = neverRepeats;
  }

  /**
   * Compares a few phases of the first cycle with those of later ones.
   *
   * @throws InvalidSystemException if they differ
   */
  void atSomePhases(double[] numbers, double period) {
    double[] times = Arrays.stream(PHASES).map(phase -> phase * period).toArray();
    compare(numbers, period, times, FAR_CYCLES, TOLERANCE);
  }

  /**
   * Compares some times with those a period later.
   *
   * @throws InvalidSystemException if they differ
   */
  void atTimes(double[] numbers, double period, double[] times) {
    if (times.length > 0) {
      compare(numbers, period, times, new int[] {1}, PULSE_TOLERANCE);
    }
  }

  /**
   * Returns a time within each pulse, for as many cycles as the slowest term takes to repeat.
   *
   * @param switches those of the first cycle
   */
  double[] pulses(FunctionBounds bounds, double[] numbers, double period, double[] switches) {
    double end = cycles(numbers, period) * period;
    if (end > period) {
      try {
        return middles(bounds.spans(0, end, bounds.switches(0, end)), period);
      } catch (Budget.ExhaustedException tooMany) {
        return firstPulses(period, switches);
      }
    }
    return firstPulses(period, switches);
  }

  private static double[] firstPulses(double period, double[] switches) {
    double[] ends = new double[switches.length + 2];
    System.arraycopy(switches, 0, ends, 1, switches.length);
    ends[ends.length - 1] = period;
    return switches.length == 0 ? switches : middles(ends, period);
  }

  private static double[] middles(double[] ends, double period) {
    return IntStream.range(1, ends.length)
        .filter(k -> ends[k] - ends[k - 1] > 2 * NARROWEST * period)
        .mapToDouble(k -> 0.5127 * ends[k - 1] + 0.4873 * ends[k])
        .toArray();
  }

  /** Returns 1 if every term repeats with the period by itself. */
  private double cycles(double[] numbers, double period) {
    double[] start = arguments.bind(numbers);
    double[] end = start.clone();
    start[0] = 0;
    end[0] = period;
    arguments.run(start);
    arguments.run(end);
    double cycles = aperiodic ? MOST_CYCLES : 1;
    for (int k = 0; k < repeats.length; k++) {
      double turns = Math.abs(arguments.output(end, k) - arguments.output(start, k)) / repeats[k];
      double slip = Math.abs(turns - Math.rint(turns));
      if (slip > TOLERANCE * turns) {
        // After so many cycles the term has been met in all its phases.
        cycles = Math.max(cycles, Math.min(MOST_CYCLES, Math.ceil((1 - TOLERANCE) / slip)));
      }
    }
    return cycles;
  }

  private void compare(
      double[] numbers, double period, double[] times, int[] cycles, double tolerance) {
    double[] first = formula.bind(numbers);
    double[] later = first.clone();
    double[] size = new double[formula.outputs()];
    double[] gapPerCycle = new double[size.length];
    double[] terms = new double[first.length];
    double largest = 0;
    for (double time : times) {
      first[0] = time;
      formula.run(first);
      formula.magnitudes(first, terms);
      for (int cycle : cycles) {
        later[0] = time + cycle * period;
        formula.run(later);
        for (int k = 0; k < size.length; k++) {
          double value = formula.output(first, k);
          size[k] = Math.max(size[k], Math.abs(value));
          largest = Math.max(largest, size[k]);
          double gap =
              Math.abs(value - formula.output(later, k)) - NOISE * formula.output(terms, k);
          gapPerCycle[k] = Math.max(gapPerCycle[k], gap / cycle);
        }
      }
    }
    for (int k = 0; k < size.length; k++) {
      if (gapPerCycle[k] > tolerance * (size[k] + CANCELLED * largest) + Double.MIN_NORMAL) {
        throw new InvalidSystemException(
            subject
                + " not repeat after the period "
                + Numbers.rounded(period, 10)
                + "; state it exactly, such as 2 * pi / omega for cos(omega * t)");
      }
    }
  }
}
