package org.tauscope.analyses.internal.stability;

import java.util.List;

/**
 * What an analysis found in one panel, and on what its verdicts rest.
 *
 * @param <P> the panel as the result's interface gives it
 * @param counted whether the roots were counted at every point that got a verdict
 */
public record SolvedPanel<P>(P panel, boolean counted) {
  /** Returns the panels alone. */
  public static <P> List<P> panels(List<SolvedPanel<P>> solved) {
    return solved.stream().map(SolvedPanel::panel).toList();
  }
}
