package org.tauscope.core.result;

import java.util.List;
import org.tauscope.core.figure.Points;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.Panel;
import org.tauscope.core.system.Regime;

/**
 * Where in the range of one parameter the system is stable.
 *
 * @param panel what was asked
 * @param regime what the roots are
 * @param intervals ascending
 * @param gaps the stretches without a verdict, ascending
 * @param growth the leading real part over the parameter, at the values that the search solved
 */
public record IntervalsPanel(
    Panel panel, Regime regime, List<Interval> intervals, List<Gap> gaps, Points growth) {
  /** Copies the lists. */
  public IntervalsPanel {
    intervals = List.copyOf(intervals);
    gaps = List.copyOf(gaps);
  }

  /**
   * A stretch without a verdict.
   *
   * @param from its lower end
   * @param to its upper end
   * @param status {@link Status#INVALID} or {@link Status#FAILED}
   * @param reason the cause at its first point
   */
  public record Gap(double from, double to, Status status, String reason) {}
}
