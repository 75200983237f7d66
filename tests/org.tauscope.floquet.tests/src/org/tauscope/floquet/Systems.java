package org.tauscope.floquet;

import java.util.List;
import java.util.function.DoubleFunction;
import org.tauscope.core.Cancellation;
import org.tauscope.core.kernel.Arguments;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.DelayedTerm;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;
import org.tauscope.core.system.PeriodicPlant;

/** Builds the systems of the tests from the installed kernels. */
final class Systems {
  static final Matrix FOCUS = Matrix.of(2, 2, 0.1, Math.PI, -Math.PI, 0.1);
  static final double NO_FILTER = Double.POSITIVE_INFINITY;

  private record Plant(double period, DoubleFunction<Matrix> a, DoubleFunction<Matrix> b)
      implements PeriodicPlant {
    @Override
    public Matrix instantaneous(double time) {
      return a.apply(time);
    }

    @Override
    public Matrix delayed(int term, double time) {
      return b.apply(time);
    }
  }

  private Systems() {}

  static SolverSession solver(String name) {
    return solver(name, Cancellation.NEVER);
  }

  static SolverSession solver(String name, Cancellation cancellation) {
    return Registry.installed().solvers().stream()
        .filter(entry -> entry.contribution().name().equals(name))
        .findFirst()
        .orElseThrow()
        .contribution()
        .get()
        .open(cancellation);
  }

  static Delay delay(String kernel, double... arguments) {
    KernelEntry entry = Registry.installed().kernel(kernel).orElseThrow();
    List<String> names = entry.parameters().stream().map(KernelEntry.Parameter::name).toList();
    return entry.contribution().get().delay(new Arguments(names, arguments));
  }

  static DelayLine line(double gain, Delay delay) {
    return DelayLine.of(gain, Matrix.identity(2), delay);
  }

  static DelayLine line(double gain, Delay delay, double latency, double memory, double lowpass) {
    return new DelayLine("feedback", gain, Matrix.identity(2), delay, latency, memory, lowpass);
  }

  static LinearSystem focus(DelayLine... lines) {
    return LinearSystem.of(FOCUS, List.of(), List.of(lines));
  }

  /** Returns x' = a(t) x. */
  static LinearSystem periodic(double period, DoubleFunction<Matrix> a) {
    return new LinearSystem(a.apply(0), List.of(), List.of(), new Plant(period, a, a), List.of());
  }

  /** Returns x' = a(t) x + b(t) x(t - delay). */
  static LinearSystem periodic(
      double period, DoubleFunction<Matrix> a, DoubleFunction<Matrix> b, Delay delay) {
    List<DelayedTerm> terms = List.of(new DelayedTerm(b.apply(0), delay));
    return new LinearSystem(a.apply(0), terms, List.of(), new Plant(period, a, b), List.of());
  }

  /** Returns a constant system with one delayed term at most, declared to have a period. */
  static LinearSystem asPeriodic(LinearSystem system, double period) {
    Plant plant = new Plant(period, time -> system.a(), time -> system.terms().get(0).matrix());
    return new LinearSystem(system.a(), system.terms(), system.lines(), plant, List.of());
  }
}
