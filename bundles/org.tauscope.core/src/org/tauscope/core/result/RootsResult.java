package org.tauscope.core.result;

import java.util.List;
import org.tauscope.core.analysis.Result;

/** What {@code roots} found. */
public interface RootsResult extends Result {
  /** Returns the spectrum of each panel, in the order of the request. */
  List<RootsPanel> panels();
}
