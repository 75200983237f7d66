package org.tauscope.core.internal.derived;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Modulation;
import org.tauscope.core.kernel.Transform;
import org.tauscope.core.kernel.Waveform;

/** Turns delays into {@link Lookback}s and remembers the shapes it has fitted. For one thread. */
public final class Lookbacks {
  /** The logarithm of the weight that is cut off an endless distribution. */
  private static final double LOG_TAIL = Math.log(1e-20);

  private static final int MOST_REMEMBERED = 32;

  private record Key(Delay delay, double latency) {}

  private final Map<Key, Lookback> recent = new HashMap<>();
  private final Map<Waveform, FittedWaveform> waveforms = new HashMap<>();
  private final Map<Distribution, Measure> measures = new HashMap<>();

  /** Creates an instance that remembers nothing yet. */
  public Lookbacks() {}

  /** Returns how a signal is read through a delay and a latency; for a recent pair, the same. */
  public Lookback of(Delay delay, double latency) {
    if (recent.size() > MOST_REMEMBERED) {
      recent.clear();
    }
    return recent.computeIfAbsent(new Key(delay, latency), key -> build(delay, latency));
  }

  private Lookback build(Delay delay, double latency) {
    if (waveforms.size() + measures.size() > MOST_REMEMBERED) {
      waveforms.clear();
      measures.clear();
    }
    Modulation modulation = delay.modulation();
    double offset = latency + delay.shortest();
    if (delay.width() <= 1e-14 * offset) {
      return new Lookback(List.of(new ReadHead(offset, 1)), List.of());
    }
    if (modulation == null) {
      Distribution shape = delay.distribution();
      Measure measure = measures.computeIfAbsent(shape, Lookbacks::measureOf);
      return distributed(measure, shape, offset, delay.width());
    }
    FittedWaveform wave = waveforms.computeIfAbsent(modulation.waveform(), FittedWaveform::of);
    if (delay.isTimeVarying()) {
      return new Lookback(List.of(new ReadHead(latency, modulation, wave)), List.of());
    }
    return modulation.amplitude() > 0
        ? distributed(wave.measure(), wave.distribution(), offset, delay.width())
        : distributed(wave.measure(), wave.distribution(), offset + delay.width(), -delay.width());
  }

  private static Lookback distributed(
      Measure measure, Distribution shape, double offset, double stretch) {
    List<Double> edges = new ArrayList<>(shape.breakpoints());
    edges.addAll(Double.isFinite(shape.end()) ? List.of(0.0, 1.0) : List.of(0.0));
    return new Lookback(
        measure.atoms().stream()
            .map(
                atom ->
                    new ReadHead(Math.max(0, offset + stretch * atom.position()), atom.weight()))
            .toList(),
        measure.arcs().isEmpty()
            ? List.of()
            : List.of(new Spread(measure, offset, stretch, edges)));
  }

  /** Returns a distribution's own density and atoms as a measure, not scaled to weight 1. */
  static Measure measureOf(Distribution shape) {
    if (shape instanceof DerivedDistribution derived) {
      return derived.measure();
    }
    if (shape.atoms().stream().mapToDouble(atom -> atom.weight()).sum() > 1 - 1e-14) {
      return new Measure(List.of(), 1, shape.atoms());
    }
    double[] hints = Places.unboxed(shape.breakpoints());
    DensityFit fit = new DensityFit(shape::density, 0, cutoff(shape), 1, hints);
    fit.checkedWeight();
    return new Measure(fit.arcs(), 1, shape.atoms());
  }

  /** By Chernoff's bound, the weight beyond u is at most G(x) exp(x u) for any x below zero. */
  private static double cutoff(Distribution shape) {
    double best = shape.end();
    Transform value = new Transform();
    for (int k = 0; k < 40 && Double.isInfinite(shape.end()); k++) {
      double x =
          Double.isFinite(shape.abscissa())
              ? 0.95 * shape.abscissa() * Math.pow(0.8, k)
              : -Math.pow(2, k - 20);
      shape.transform(x, 0, value);
      double end = (Math.log(value.re()) - LOG_TAIL) / -x;
      best = end > 0 && end < best ? end : best;
    }
    if (Double.isInfinite(best)) {
      throw new InvalidSystemException("the delay's tail does not fall off exponentially");
    }
    return best;
  }
}
