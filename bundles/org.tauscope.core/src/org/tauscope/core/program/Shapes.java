package org.tauscope.core.program;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Distributions;
import org.tauscope.core.kernel.Waveform;
import org.tauscope.core.kernel.Waveforms;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.expression.Formula;
import org.tauscope.numerics.expression.FunctionBounds;
import org.tauscope.numerics.expression.PiecewiseFunction;
import org.tauscope.numerics.expression.Tape;

/**
 * The waveforms and densities that specs declare. Deriving one takes about a millisecond, so equal
 * ones are shared by all points, panels and threads.
 */
final class Shapes {
  private static final int KEPT = 2048;

  /** A span of this share of the range holds two of the fit's own samples. */
  private static final double SAMPLED = 1.0 / 2048;

  /** A span below this share of the range lies at a singularity. */
  private static final double SINGULAR = 1e-11;

  /** Towards a singularity, spans are at least their distance from it over this. */
  private static final double CLEAR = 64;

  private static final Cache<List<Object>, Waveform> WAVEFORMS = cache();
  private static final Cache<List<Object>, Distribution> DENSITIES = cache();

  private Shapes() {}

  private static <K, V> Cache<K, V> cache() {
    return CacheBuilder.newBuilder().maximumSize(KEPT).softValues().build();
  }

  /** A function of one variable as a spec declares it. Thread-safe. */
  static final class Source {
    final Formula formula;
    private final Supplier<PiecewiseFunction> function;
    private final Supplier<PeriodCheck> periodCheck;

    Source(Tape tape, int variable, int value) {
      formula = new Formula(tape, new int[] {variable}, new int[] {value});
      function = Suppliers.memoize(() -> new PiecewiseFunction(tape, variable, new int[] {value}));
      periodCheck =
          Suppliers.memoize(
              () -> new PeriodCheck(tape, variable, new int[] {value}, "the delay does"));
    }

    /** Checks a delay in time. */
    void requirePeriod(double[] numbers, double period) {
      PeriodCheck check = periodCheck.get();
      check.atSomePhases(numbers, period);
      FunctionBounds bounds = function.get().at(numbers);
      check.atTimes(
          numbers,
          period,
          TapeSwitching.resolved(
              () -> check.pulses(bounds, numbers, period, bounds.switches(0, period))));
    }

    /**
     * Returns the places at which a fit must start anew so that it misses nothing: the switches,
     * and the ends of the spans that are too short for its own samples.
     */
    double[] seams(double[] numbers, double from, double to) {
      if (!(to > from && Double.isFinite(to - from))) {
        return new double[0];
      }
      try {
        FunctionBounds bounds = function.get().at(numbers);
        double[] switches = bounds.switches(from, to);
        double[] spans = bounds.spans(from, to, switches);
        DoubleStream.Builder seams = DoubleStream.builder();
        Arrays.stream(switches).forEach(seams::add);
        double[] singular =
            IntStream.range(1, spans.length)
                .filter(k -> spans[k] - spans[k - 1] < SINGULAR * (to - from))
                .mapToDouble(k -> spans[k])
                .toArray();
        for (int k = 1; k < spans.length; k++) {
          double start = spans[k - 1];
          double width = spans[k] - start;
          // The fit closes in on a singularity by itself.
          if (width < SAMPLED * (to - from)
              && Arrays.stream(singular)
                  .allMatch(place -> Math.abs(place - start) > CLEAR * width)) {
            seams.add(start).add(spans[k]);
          }
        }
        return seams.build().sorted().distinct().toArray();
      } catch (Budget.ExhaustedException tooMuch) {
        throw new InvalidSystemException("the function has too many kinks, jumps or wiggles");
      }
    }
  }

  /** Returns the waveform of the phase that a function is of the phase times a factor. */
  static Waveform waveform(Source source, double[] numbers, double perRadian) {
    Curve curve = new Curve(source.formula, numbers);
    return WAVEFORMS
        .asMap()
        .computeIfAbsent(
            List.of(curve, perRadian),
            key ->
                Waveforms.of(
                    phase -> curve.applyAsDouble(phase * perRadian),
                    Arrays.stream(source.seams(numbers, 0, 2 * Math.PI * perRadian))
                        .map(seam -> seam / perRadian)
                        .toArray()));
  }

  /** Returns the delay that equals a periodic function of the time. */
  static Delay inTime(Source source, double[] numbers, double period) {
    source.requirePeriod(numbers, period);
    double[] low = source.formula.bind(numbers);
    double[] high = low.clone();
    high[0] = period;
    source.formula.enclose(low, high);
    double least = source.formula.output(low, 0);
    if (least == source.formula.output(high, 0)) {
      return Delay.fixed(least);
    }
    return Delay.modulated(
        waveform(source, numbers, period / (2 * Math.PI)), 0, 1, 2 * Math.PI / period);
  }

  static Delay density(Source source, double[] numbers, double from, double to) {
    Curve curve = new Curve(source.formula, numbers);
    Distribution shape =
        DENSITIES
            .asMap()
            .computeIfAbsent(
                List.of(curve, from, to),
                key -> Distributions.ofDensity(curve, from, to, source.seams(numbers, from, to)));
    return Delay.distributed(shape, from, to - from);
  }

  /** A formula of one variable at fixed parameter values. Thread-safe. */
  private static final class Curve implements DoubleUnaryOperator {
    private final Formula formula;
    private final double[] bound;

    Curve(Formula formula, double[] numbers) {
      this.formula = formula;
      bound = formula.bind(numbers);
    }

    @Override
    public double applyAsDouble(double argument) {
      double[] registers = bound.clone();
      registers[0] = argument;
      formula.run(registers);
      return formula.output(registers, 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Curve that
          && formula.equals(that.formula)
          && Arrays.equals(bound, that.bound);
    }

    @Override
    public int hashCode() {
      return 31 * formula.hashCode() + Arrays.hashCode(bound);
    }
  }
}
