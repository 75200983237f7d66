package org.tauscope.ui.internal.session;

import java.util.List;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Sweep;

/**
 * Everything that decides the result of a run. Immutable.
 *
 * @param spec the reading of the editor's text, free of errors
 * @param source what to compute
 * @param changes the changes against the spec that bear on it
 * @param window ranges that replace those of the sweeps; empty unless the user has zoomed
 */
public record Task(Spec spec, Source source, ParameterChanges changes, List<Sweep> window) {
  /** Compiles the request. Not for the UI thread. */
  AnalysisRequest request() {
    AnalysisRequest request = source.request(spec, changes);
    return request.withPanels(
        request.panels().stream()
            .map(panel -> panel.withSweeps(panel.sweeps().stream().map(this::zoomed).toList()))
            .toList());
  }

  private Sweep zoomed(Sweep sweep) {
    return window.stream()
        .filter(range -> range.parameter().equals(sweep.parameter()))
        .map(range -> new Sweep(sweep.parameter(), range.from(), range.to(), sweep.points()))
        .findFirst()
        .orElse(sweep);
  }
}
