package org.tauscope.core.result;

import java.util.List;
import org.tauscope.core.figure.Points;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.study.Panel;
import org.tauscope.core.system.Regime;

/**
 * The fastest decay that was found within the bounds of the varied parameters.
 *
 * @param panel what was asked
 * @param regime what the roots are
 * @param optima the best point, then those of other searches; empty if no point has a verdict
 * @param drifts for each varied parameter, the stable interval around the best point while the
 *     others stay there; empty unless that point is stable
 * @param sections for each varied parameter, the leading real part over its range while the others
 *     stay at the best point; empty without one
 * @param remarks the invalid and failed points among those that surveyed the whole box
 * @param solves how many systems the search for the optima solved
 */
public record OptimumPanel(
    Panel panel,
    Regime regime,
    List<Optimum> optima,
    List<Interval> drifts,
    List<Points> sections,
    List<Remark> remarks,
    int solves) {
  /** Copies the lists. */
  public OptimumPanel {
    optima = List.copyOf(optima);
    drifts = List.copyOf(drifts);
    sections = List.copyOf(sections);
    remarks = List.copyOf(remarks);
  }

  /**
   * Where one search ended.
   *
   * @param values the varied parameters, in the order of their clauses
   * @param spectrum the leading roots there
   */
  public record Optimum(List<Double> values, Spectrum spectrum) {
    /** Copies the list. */
    public Optimum {
      values = List.copyOf(values);
    }
  }
}
