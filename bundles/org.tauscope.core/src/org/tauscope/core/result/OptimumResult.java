package org.tauscope.core.result;

import java.util.List;
import org.tauscope.core.analysis.Result;

/** What {@code optimize} found. */
public interface OptimumResult extends Result {
  /** Returns the best points of each panel, in the order of the request. */
  List<OptimumPanel> panels();
}
