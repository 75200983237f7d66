package org.tauscope.dsl.internal.program;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Distributions;
import org.tauscope.core.kernel.Waveform;
import org.tauscope.core.kernel.Waveforms;

/**
 * The waveforms and densities that specs declare. Deriving one takes about a millisecond, so equal
 * ones are shared by all points, panels and threads.
 */
final class Shapes {
  private static final int KEPT = 2048;
  private static final Cache<Curve, Waveform> WAVEFORMS = cache();
  private static final Cache<List<Object>, Distribution> DENSITIES = cache();

  private Shapes() {}

  private static <K, V> Cache<K, V> cache() {
    return CacheBuilder.newBuilder().maximumSize(KEPT).softValues().build();
  }

  static Waveform waveform(Formula formula, Frame frame) {
    return WAVEFORMS.asMap().computeIfAbsent(new Curve(formula, frame), Waveforms::of);
  }

  static Delay density(Formula formula, Frame frame, double from, double to) {
    Curve curve = new Curve(formula, frame);
    Distribution shape =
        DENSITIES
            .asMap()
            .computeIfAbsent(
                List.of(curve, from, to), key -> Distributions.ofDensity(curve, from, to));
    return Delay.distributed(shape, from, to - from);
  }

  /** A formula of one variable at fixed parameter values. Thread-safe. */
  private static final class Curve implements DoubleUnaryOperator {
    private final Formula formula;
    private final double[] bound;

    Curve(Formula formula, Frame frame) {
      this.formula = formula;
      bound = formula.bind(frame);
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
