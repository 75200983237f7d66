package org.tauscope.core.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tauscope.core.internal.derived.FittedWaveform;
import org.tauscope.core.internal.derived.Measure;

/**
 * Turns delays into {@link DelayOperator}s and remembers the shapes it has fitted. For one thread.
 */
public final class DelayOperators {
  private static final int MOST_REMEMBERED = 32;

  private record Key(Delay delay, double latency) {}

  private final Map<Key, DelayOperator> recent = new HashMap<>();
  private final Map<Waveform, FittedWaveform> waveforms = new HashMap<>();
  private final Map<Distribution, Measure> measures = new HashMap<>();

  /** Creates an instance that remembers nothing yet. */
  public DelayOperators() {}

  /** Returns how a signal is read through a delay and a latency; for a recent pair, the same. */
  public DelayOperator of(Delay delay, double latency) {
    if (recent.size() > MOST_REMEMBERED) {
      recent.clear();
    }
    return recent.computeIfAbsent(new Key(delay, latency), key -> build(delay, latency));
  }

  private DelayOperator build(Delay delay, double latency) {
    if (waveforms.size() + measures.size() > MOST_REMEMBERED) {
      waveforms.clear();
      measures.clear();
    }
    Modulation modulation = delay.modulation();
    double offset = latency + delay.shortest();
    if (delay.width() <= 1e-14 * offset) {
      return new DelayOperator(List.of(new PointDelay(offset, 1)), List.of());
    }
    if (modulation == null) {
      Distribution shape = delay.distribution();
      Measure measure = measures.computeIfAbsent(shape, Measure::of);
      return distributed(measure, shape, offset, delay.width());
    }
    FittedWaveform wave = waveforms.computeIfAbsent(modulation.waveform(), FittedWaveform::of);
    if (delay.isTimeVarying()) {
      return new DelayOperator(List.of(new PointDelay(latency, modulation, wave)), List.of());
    }
    return modulation.amplitude() > 0
        ? distributed(wave.measure(), wave.distribution(), offset, delay.width())
        : distributed(wave.measure(), wave.distribution(), offset + delay.width(), -delay.width());
  }

  private static DelayOperator distributed(
      Measure measure, Distribution shape, double offset, double stretch) {
    List<Double> edges = new ArrayList<>(shape.breakpoints());
    edges.addAll(Double.isFinite(shape.end()) ? List.of(0.0, 1.0) : List.of(0.0));
    return new DelayOperator(
        measure.atoms().stream()
            .map(
                atom ->
                    new PointDelay(Math.max(0, offset + stretch * atom.position()), atom.weight()))
            .toList(),
        measure.arcs().isEmpty()
            ? List.of()
            : List.of(new DelayDensity(measure, offset, stretch, edges)));
  }
}
