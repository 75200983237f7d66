package org.tauscope.dsl.internal.program;

import java.util.List;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;
import org.tauscope.core.kernel.Arguments;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.DelayKernel;
import org.tauscope.core.kernel.Modulation;
import org.tauscope.core.kernel.Waveform;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.DelayedTerm;
import org.tauscope.core.system.Matrix;

/** Records delays, and the terms and lines that use them. */
public final class DelayParts {
  private final Recorder recorder;

  /** The slots of a line's numbers. */
  public record LineSlots(int gain, int latency, int memory, int lowpass) {}

  /** Creates the delays of one tape. */
  public DelayParts(Recorder recorder) {
    this.recorder = recorder;
  }

  /** Returns the delay that a contributed kernel makes of a slot for each of its parameters. */
  public Part<Delay> contributed(KernelEntry entry, int[] arguments) {
    List<String> names =
        List.copyOf(entry.parameters().stream().map(KernelEntry.Parameter::name).toList());
    DelayKernel kernel = entry.contribution().get();
    return recorder.part(
        arguments,
        List.of(),
        frame -> {
          double[] values = new double[arguments.length];
          for (int i = 0; i < values.length; i++) {
            values[i] = frame.numbers()[arguments[i]];
            if (Double.isNaN(values[i])) {
              throw new InvalidSystemException("the " + names.get(i) + " is not a real number");
            }
          }
          return kernel.delay(new Arguments(names, values));
        });
  }

  /** Returns the waveform of a formula with one input and one output. */
  public Part<Waveform> waveform(Formula f) {
    return recorder.part(f.captured(), List.of(), frame -> Shapes.waveform(f, frame));
  }

  /** Returns mean + amplitude · f(frequency · t). */
  public Part<Delay> modulated(Part<Waveform> f, int mean, int amplitude, int frequency) {
    return recorder.part(
        new int[] {mean, amplitude, frequency},
        List.of(f),
        frame -> {
          double[] at = frame.numbers();
          return Delay.modulated(frame.get(f), at[mean], at[amplitude], at[frequency]);
        });
  }

  /** Returns the delay with the density of a formula between the values of two slots. */
  public Part<Delay> density(Formula f, int from, int to) {
    return recorder.part(
        Tape.join(f.captured(), new int[] {from, to}),
        List.of(),
        frame -> Shapes.density(f, frame, frame.numbers()[from], frame.numbers()[to]));
  }

  /** Returns a delay made longer by the number in a slot. */
  public Part<Delay> shifted(Part<Delay> delay, int shift) {
    return recorder.part(
        new int[] {shift},
        List.of(delay),
        frame -> shift(frame.get(delay), frame.numbers()[shift]));
  }

  private static Delay shift(Delay delay, double by) {
    Modulation wave = delay.modulation();
    return wave == null
        ? Delay.distributed(delay.distribution(), delay.shortest() + by, delay.width())
        : Delay.modulated(wave.waveform(), wave.mean() + by, wave.amplitude(), wave.frequency());
  }

  /** Returns a delayed term of the plant. */
  public Part<DelayedTerm> term(Part<Matrix> matrix, Part<Delay> delay) {
    return recorder.part(
        new int[0],
        List.of(matrix, delay),
        frame -> new DelayedTerm(frame.get(matrix), frame.get(delay)));
  }

  /** Returns a line of the controller. */
  public Part<DelayLine> line(String name, Part<Matrix> coupling, Part<Delay> delay, LineSlots at) {
    return recorder.part(
        new int[] {at.gain(), at.latency(), at.memory(), at.lowpass()},
        List.of(coupling, delay),
        frame -> {
          double[] numbers = frame.numbers();
          return new DelayLine(
              name,
              numbers[at.gain()],
              frame.get(coupling),
              frame.get(delay),
              numbers[at.latency()],
              numbers[at.memory()],
              numbers[at.lowpass()]);
        });
  }

  /** Returns a guard that gives no system unless a slot holds a valid period. */
  public Part<Double> periodGuard(int slot) {
    return recorder.part(
        new int[] {slot},
        List.of(),
        frame -> {
          double period = frame.numbers()[slot];
          if (!(period > 0 && Double.isFinite(period))) {
            throw new InvalidSystemException(
                "the period must be a positive finite number, not " + Numbers.brief(period));
          }
          return period;
        });
  }

  /** Returns the immutable list of some parts' results. */
  public <T> Part<List<T>> list(List<Part<T>> items) {
    // The short forms spare the inner loop of a map two copies.
    return recorder.part(
        new int[0],
        items,
        switch (items.size()) {
          case 1 -> frame -> List.of(frame.get(items.get(0)));
          case 2 -> frame -> List.of(frame.get(items.get(0)), frame.get(items.get(1)));
          default -> frame -> List.copyOf(items.stream().map(frame::get).toList());
        });
  }
}
