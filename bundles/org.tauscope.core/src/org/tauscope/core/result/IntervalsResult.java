package org.tauscope.core.result;

import java.util.List;
import org.tauscope.core.analysis.Result;

/** What {@code intervals} found. */
public interface IntervalsResult extends Result {
  /** Returns the stable intervals of each panel, in the order of the request. */
  List<IntervalsPanel> panels();
}
