package org.tauscope.analyses.internal.frequency;

import java.util.Optional;
import org.tauscope.core.Cancellation;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.laplace.SignalPath;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Settings;

/** The peak gain or the response to noise, as a number to be mapped or minimised. Thread-safe. */
public final class GainMeasure {
  private static final String PEAK = "peak";

  private final String name;
  private final Panel panel;
  private final Cancellation cancellation;

  private GainMeasure(String name, Panel panel, Cancellation cancellation) {
    this.name = name;
    this.panel = panel;
    this.cancellation = cancellation;
  }

  /**
   * Returns the one that a panel's settings ask for, if any.
   *
   * @throws AnalysisException if they name a path without a measure
   */
  public static Optional<GainMeasure> of(Panel panel, Cancellation cancellation) {
    Settings settings = panel.settings();
    if (settings.name("measure").isEmpty()
        && settings.name("input").or(() -> settings.name("output")).isPresent()) {
      throw new AnalysisException(
          "'input' and 'output' serve a measure; add 'measure = peak' or 'measure = rms'");
    }
    return settings.name("measure").map(name -> new GainMeasure(name, panel, cancellation));
  }

  /** Returns the name of its column. */
  public String name() {
    return name;
  }

  /** Returns what it is, without an article. */
  public String noun() {
    return isPeak() ? "peak gain" : "response to noise";
  }

  /** Returns whether it is the peak gain, for which 1 is a threshold. */
  public boolean isPeak() {
    return name.equals(PEAK);
  }

  /**
   * Returns its value for a stable loop; NaN if that cannot be confirmed.
   *
   * @throws AnalysisException if the loop has no frequency response
   */
  public double at(LinearLoop loop) {
    if (loop.isTimeVarying() || loop.point().trivialModes() > 0) {
      throw new AnalysisException(
          "a measure needs a system that does not change in time and has no trivial root"
              + (loop.features().contains(Feature.MOVING_DELAY)
                  ? "; give the modulation 'frequency = inf'"
                  : ""));
    }
    SignalPath path = SignalPath.of(loop, panel.model().states(), panel.settings());
    if (!path.differentiated().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    FrequencyResponse response = new FrequencyResponse(path, cancellation);
    if (!isPeak()) {
      return NoiseLevel.of(response);
    }
    PeakGain peak = PeakGain.of(response);
    return peak.isConfirmed() ? peak.gain() : Double.NaN;
  }
}
