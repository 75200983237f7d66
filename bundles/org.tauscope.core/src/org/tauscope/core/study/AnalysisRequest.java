package org.tauscope.core.study;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One analysis block of a spec.
 *
 * @param kind the name under which the analysis is contributed, such as {@code map}
 * @param name the block's name, which its result files take
 * @param solver the solver that the block names, or null to pick by what each system needs
 * @param panels at least one; the first {@code each} clause changes slowest
 */
public record AnalysisRequest(
    String kind, String name, @Nullable String solver, List<Panel> panels) {
  /** Copies the list. */
  public AnalysisRequest {
    panels = List.copyOf(panels);
    if (panels.isEmpty()) {
      throw new IllegalArgumentException("the analysis '" + name + "' has no panel");
    }
  }

  /** Returns the same request with other panels. */
  public AnalysisRequest withPanels(List<Panel> others) {
    return new AnalysisRequest(kind, name, solver, others);
  }
}
