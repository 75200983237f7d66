package org.tauscope.core.result;

import java.util.List;
import org.tauscope.core.analysis.Result;

/** What {@code map} found. */
public interface MapResult extends Result {
  /** Returns the stability map of each panel, in the order of the request. */
  List<MapPanel> panels();
}
