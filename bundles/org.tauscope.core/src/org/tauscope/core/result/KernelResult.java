package org.tauscope.core.result;

import java.util.List;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.kernel.Delay;

/** What {@code kernel} found: each delay, and the oscillation that it has to average out. */
public interface KernelResult extends Result {
  /** Returns the delays of the lines, or without lines those of the plant, panel by panel. */
  List<Entry> delays();

  /**
   * One delay.
   *
   * @param panel the index of its panel in the request
   * @param name the name of its line, or "term 1" and so on
   * @param delay its values in time and their distribution
   * @param plantFrequency the angular frequency of the leading root of the uncontrolled plant; 0 if
   *     that root is real, and NaN if the plant is periodic or the root could not be confirmed
   */
  record Entry(int panel, String name, Delay delay, double plantFrequency) {}
}
