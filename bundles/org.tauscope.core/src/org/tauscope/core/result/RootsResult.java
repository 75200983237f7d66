package org.tauscope.core.result;

import java.util.List;
import java.util.Optional;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.loop.LinearLoop;

/** What {@code roots} found. */
public interface RootsResult extends Result {
  /** Returns the spectrum of each panel, in the order of the request. */
  List<RootsPanel> panels();

  /** Returns what was solved in a panel; empty if there is no such system. */
  default Optional<LinearLoop> loop(int panel) {
    return Optional.ofNullable(panels().get(panel).system()).map(LinearLoop::of);
  }
}
