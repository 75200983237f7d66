package org.tauscope.ui.internal.session;

import java.util.List;
import java.util.Map;
import org.tauscope.core.analysis.Result;

/**
 * A result, with what it was computed from.
 *
 * @param task what was asked
 * @param result what was found
 * @param words the result's summary; empty for a preview
 * @param uncounted whether its facts say that the roots of some panel were not counted
 * @param preview whether the grid is coarser than was asked for
 */
public record TaskResult(
    Task task, Result result, List<String> words, boolean uncounted, boolean preview) {
  static TaskResult ofPreview(Task task, Result result) {
    return new TaskResult(task, result, List.of(), false, true);
  }

  /** Not for the UI thread. */
  static TaskResult ofFinished(Task task, Result result) {
    boolean uncounted =
        result.facts().get("panels") instanceof List<?> panels
            && panels.stream()
                .anyMatch(
                    panel ->
                        panel instanceof Map<?, ?> facts
                            && Boolean.FALSE.equals(facts.get("counted")));
    return new TaskResult(task, result, result.summary(), uncounted, false);
  }
}
