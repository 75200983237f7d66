package org.tauscope.core.program;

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
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.expression.Recorder;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.expression.Varies;

/** Records delays, and the terms and lines that use them. */
public final class DelayParts {
  private final Parts parts;

  /** The slots of a line's numbers. */
  public record LineSlots(int gain, int latency, int memory, int lowpass) {}

  /** Creates the delays of one tape. */
  public DelayParts(Parts parts) {
    this.parts = parts;
  }

  /** Returns the delay that a contributed kernel makes of a slot for each of its parameters. */
  public Part<Delay> contributed(KernelEntry entry, int[] arguments) {
    List<String> names =
        List.copyOf(entry.parameters().stream().map(KernelEntry.Parameter::name).toList());
    DelayKernel kernel = entry.contribution().get();
    return parts.part(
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

  /** Returns the waveform that one slot is of another. */
  public Part<Waveform> waveform(int variable, int value) {
    Shapes.Source f = new Shapes.Source(parts.recorder().tape(), variable, value);
    Recorder recorder = parts.recorder();
    return parts
        .part(f.formula.captured(), List.of(), frame -> Shapes.waveform(f, frame.numbers(), 1))
        .derivedFrom(
            new Part.Shape(variable, value, recorder.constant(0), recorder.constant(2 * Math.PI)));
  }

  /** Returns mean + amplitude · f(frequency · t). */
  public Part<Delay> modulated(Part<Waveform> f, int mean, int amplitude, int frequency) {
    return parts.part(
        new int[] {mean, amplitude, frequency},
        List.of(f),
        frame -> {
          double[] at = frame.numbers();
          return Delay.modulated(frame.get(f), at[mean], at[amplitude], at[frequency]);
        });
  }

  /** Returns the delay with the density that one slot is of another, between the values of two. */
  public Part<Delay> density(int variable, int value, int from, int to) {
    Shapes.Source f = new Shapes.Source(parts.recorder().tape(), variable, value);
    return parts
        .part(
            Tape.join(f.formula.captured(), new int[] {from, to}),
            List.of(),
            frame -> Shapes.density(f, frame.numbers(), frame.numbers()[from], frame.numbers()[to]))
        .derivedFrom(new Part.Shape(variable, value, from, to));
  }

  /** Returns a delay made longer by the number in a slot. */
  public Part<Delay> shifted(Part<Delay> delay, int shift) {
    return parts.part(
        new int[] {shift},
        List.of(delay),
        frame -> shift(frame.get(delay), frame.numbers()[shift]));
  }

  /** Returns a delay made longer by a number. */
  public static Delay shift(Delay delay, double by) {
    Modulation wave = delay.modulation();
    return wave == null
        ? Delay.distributed(delay.distribution(), delay.shortest() + by, delay.width())
        : Delay.modulated(wave.waveform(), wave.mean() + by, wave.amplitude(), wave.frequency());
  }

  /**
   * Returns a variable delay at the states in the frame: a fixed one, or a modulated one if it
   * depends on the time.
   */
  Part<Delay> frozen(String text, int slot, int time, int period) {
    Tape tape = parts.recorder().tape();
    Shapes.Source wave =
        tape.varies(slot, Varies.TIME) ? new Shapes.Source(tape, time, slot) : null;
    return parts.part(
        new int[] {slot, period},
        List.of(),
        frame -> {
          double[] at = frame.numbers();
          try {
            return wave == null ? Delay.fixed(at[slot]) : Shapes.inTime(wave, at, at[period]);
          } catch (InvalidSystemException invalid) {
            throw new InvalidSystemException(
                "at the equilibrium, for '" + text + "', " + invalid.reason());
          }
        });
  }

  /** Returns a line of the controller. */
  public Part<DelayLine> line(String name, Part<Matrix> coupling, Part<Delay> delay, LineSlots at) {
    return parts.part(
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
    return parts.part(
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
    return parts.part(
        new int[0],
        items,
        switch (items.size()) {
          case 1 -> frame -> List.of(frame.get(items.get(0)));
          case 2 -> frame -> List.of(frame.get(items.get(0)), frame.get(items.get(1)));
          default -> frame -> List.copyOf(items.stream().map(frame::get).toList());
        });
  }
}
