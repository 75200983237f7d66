package org.tauscope.core.study;

import java.util.List;

/**
 * A whole spec, compiled.
 *
 * @param model the system at the spec's own parameter values
 * @param analyses in the order of the spec
 */
public record Study(Model model, List<AnalysisRequest> analyses) {
  /** Copies the list. */
  public Study {
    analyses = List.copyOf(analyses);
  }
}
