package org.example.duty;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.Arguments;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.DelayKernel;
import org.tauscope.core.kernel.Waveform;
import org.tauscope.core.kernel.Waveforms;

/** A square wave with a duty cycle. It gives only its waveform; Tauscope derives the rest. */
public final class DutyKernel implements DelayKernel {
  private static final int MOST_SHAPES = 2000;

  // A map asks at each point, and deriving takes milliseconds, so the shapes of a sweep are kept.
  private final Map<Double, Waveform> shapes = new ConcurrentHashMap<>();

  @Override
  public Delay delay(Arguments arguments) {
    double share = arguments.get("share");
    if (!(share > 0 && share < 1)) {
      throw new InvalidSystemException("the share must lie between 0 and 1, not " + share);
    }
    if (shapes.size() > MOST_SHAPES) {
      shapes.clear();
    }
    return Delay.modulated(
        shapes.computeIfAbsent(share, DutyKernel::waveform),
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
