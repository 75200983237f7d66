package org.tauscope.analyses.internal.stability;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.BaseFrequency;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.OperatingPoint;

/**
 * The delays, the period and the frequencies of a loop. Its roots depend periodically on their
 * products, so roots alone may look the same at two loops between which they have gone far round.
 */
public final class LoopPhases {
  /** Those of a point without a loop. */
  static final LoopPhases NONE = new LoopPhases(new double[0], Double.POSITIVE_INFINITY, 0, null);

  /** A modulation this many times faster than the loop makes sidebands too weak to follow. */
  private static final double FAST_MODULATION = 8;

  private final double[] lags;
  private final double base;
  private final double rotation;
  private final @Nullable FrozenModes modes;

  private LoopPhases(double[] lags, double base, double rotation, @Nullable FrozenModes modes) {
    this.lags = lags;
    this.base = base;
    this.rotation = rotation;
    this.modes = modes;
  }

  /** Reads the shortest, the mean and the longest lag of each link, and the frequencies. */
  public static LoopPhases of(LinearLoop loop) {
    double[] lags = new double[3 * loop.links().size()];
    for (int i = 0; i < lags.length; i += 3) {
      Link link = loop.links().get(i / 3);
      Delay delay = link.delay();
      lags[i] = link.latency() + delay.shortest();
      lags[i + 1] = delay.width() == 0 ? lags[i] : link.latency() + delay.mean();
      lags[i + 2] =
          Double.isFinite(delay.longest()) ? link.latency() + delay.longest() : lags[i + 1];
    }
    double base = BaseFrequency.of(loop);
    OperatingPoint point = loop.point();
    double rotation = point.kind() == OperatingPoint.Kind.ROTATING ? point.frequency() : 0;
    return Double.isFinite(base)
        ? new LoopPhases(lags, base, rotation, new FrozenModes(loop))
        : new LoopPhases(lags, Double.POSITIVE_INFINITY, rotation, null);
  }

  /** Returns the frequency modulo which the exponents are defined; infinity for roots. */
  public double base() {
    return base;
  }

  /** Returns the longest lag. */
  public double longest() {
    return Arrays.stream(lags).max().orElse(0);
  }

  /** Returns the most by which a lag differs from that of another loop. */
  public double lagChange(LoopPhases other) {
    double change = 0;
    for (int i = 0; i < Math.min(lags.length, other.lags.length); i++) {
      change = Math.max(change, Math.abs(lags[i] - other.lags[i]));
    }
    return change;
  }

  /**
   * Returns the angle by which a delayed term turns on the way to another loop.
   *
   * @param frequency the highest among the roots that matter
   */
  public double delayTurn(LoopPhases other, double frequency) {
    double turn = lagChange(other) * frequency;
    double longest = Math.max(longest(), other.longest());
    if (modes != null && other.modes != null) {
      double sideband = Math.min(base, FAST_MODULATION * modes.size());
      turn = lagChange(other) * (Math.max(frequency, modes.fastest()) + sideband / 2);
      turn += sideband == base ? longest * Math.abs(base - other.base) / 2 : 0;
    }
    return turn
        + lagChange(other) * Math.abs(rotation)
        + longest * Math.abs(rotation - other.rotation);
  }

  /** Returns the angle by which a Floquet multiplier may turn on the way to another loop. */
  public double multiplierTurn(LoopPhases other) {
    return modes == null || other.modes == null
        ? 0
        : modes.phaseChange(2 * Math.PI / base, other.modes, 2 * Math.PI / other.base);
  }

  @Nullable FrozenModes modes() {
    return modes;
  }
}
