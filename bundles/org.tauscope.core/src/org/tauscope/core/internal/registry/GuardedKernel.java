package org.tauscope.core.internal.registry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.internal.derived.DerivedDistribution;
import org.tauscope.core.internal.derived.FittedWaveform;
import org.tauscope.core.kernel.Arguments;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.DelayKernel;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Modulation;
import org.tauscope.core.kernel.Waveform;
import org.tauscope.core.registry.Conformance;
import org.tauscope.core.registry.KernelEntry.Parameter;

/**
 * A foreign kernel. Its delays call back into the plug-in, so they are guarded too, unless the
 * platform derived them: then it has checked them, and computes with its own fit.
 */
final class GuardedKernel implements DelayKernel {
  private final DelayKernel kernel;
  private final Guard guard;
  private volatile @Nullable Conformance conformance;

  // Solvers recognise an unchanged shape by its identity, so its guard is reused with it.
  private volatile @Nullable GuardedWaveform lastWaveform;
  private volatile @Nullable GuardedDistribution lastDistribution;

  GuardedKernel(DelayKernel kernel, Guard guard) {
    this.kernel = kernel;
    this.guard = guard;
  }

  @Override
  public Delay delay(Arguments arguments) {
    if (!conformance().passed()) {
      Conformance.Check first =
          conformance().checks().stream()
              .filter(check -> !check.passed())
              .findFirst()
              .orElseThrow();
      throw guard.fault("fails the conformance check '" + first.name() + "': " + first.detail());
    }
    return guard.call(() -> guarded(guard.call(() -> kernel.delay(arguments))));
  }

  /** A transform that is finite but wrong would give wrong verdicts, so each use waits for this. */
  Conformance conformance() {
    Conformance known = conformance;
    if (known == null) {
      List<Parameter> parameters = Entries.parameters(guard.declaration().element());
      Arguments examples =
          new Arguments(
              parameters.stream().map(Parameter::name).toList(),
              parameters.stream().mapToDouble(Parameter::example).toArray());
      known = Conformance.of(() -> kernel.delay(examples));
      conformance = known;
    }
    return known;
  }

  private Delay guarded(Delay delay) {
    Modulation modulation = delay.modulation();
    if (modulation != null) {
      return Delay.modulated(
          guarded(modulation.waveform()),
          modulation.mean(),
          modulation.amplitude(),
          modulation.frequency());
    }
    return delay.width() == 0
        ? delay
        : Delay.distributed(guarded(delay.distribution()), delay.shortest(), delay.width());
  }

  private Waveform guarded(Waveform waveform) {
    if (waveform instanceof FittedWaveform) {
      return waveform;
    }
    GuardedWaveform last = lastWaveform;
    if (last == null || last.waveform() != waveform) {
      last =
          new GuardedWaveform(
              waveform,
              waveform.minimum(),
              waveform.maximum(),
              List.copyOf(waveform.breakpoints()),
              guarded(waveform.distribution()),
              guard);
      lastWaveform = last;
    }
    return last;
  }

  private Distribution guarded(Distribution distribution) {
    if (distribution instanceof DerivedDistribution) {
      return distribution;
    }
    GuardedDistribution last = lastDistribution;
    if (last == null || last.distribution() != distribution) {
      last = new GuardedDistribution(distribution, guard);
      last.requireWeightOne();
      lastDistribution = last;
    }
    return last;
  }

  private record GuardedWaveform(
      Waveform waveform,
      double minimum,
      double maximum,
      List<Double> breakpoints,
      Distribution distribution,
      Guard guard)
      implements Waveform {
    @Override
    public double value(double phase) {
      double value = guard.call(() -> waveform.value(phase));
      if (!Double.isFinite(value) && Double.isFinite(phase)) {
        throw guard.fault("returned " + value + " as its waveform at the phase " + phase);
      }
      return value;
    }
  }
}
