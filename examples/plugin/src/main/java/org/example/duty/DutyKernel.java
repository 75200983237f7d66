package org.example.duty;

import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.Arguments;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.DelayKernel;
import org.tauscope.core.kernel.Waveform;
import org.tauscope.core.kernel.Waveforms;

/** A square wave with a duty cycle. It gives only its waveform; Tauscope derives the rest. */
public final class DutyKernel implements DelayKernel {
  private record Shape(double share, Waveform waveform) {}

  // A map asks at each point, and deriving takes milliseconds, so each thread keeps its last shape.
  private final ThreadLocal<Shape> last = new ThreadLocal<>();

  @Override
  public Delay delay(Arguments arguments) {
    double share = arguments.get("share");
    if (!(share > 0 && share < 1)) {
      throw new InvalidSystemException("the share must lie between 0 and 1, not " + share);
    }
    Shape shape = last.get();
    if (shape == null || shape.share() != share) {
      shape = new Shape(share, waveform(share));
      last.set(shape);
    }
    return Delay.modulated(
        shape.waveform(),
        arguments.get("mean"),
        arguments.get("amplitude"),
        arguments.get("frequency"));
  }

  /** Returns f for phases from 0 to 2π, with the place of its jump. */
  private static Waveform waveform(double share) {
    double jump = 2 * Math.PI * share;
    return Waveforms.of(phase -> phase < jump ? 1 : -1, jump);
  }
}
