package org.tauscope.core.result;

import java.util.List;
import org.tauscope.core.analysis.Result;

/** What {@code locus} found. */
public interface LocusResult extends Result {
  /** Returns the root paths of each panel, in the order of the request. */
  List<LocusPanel> panels();
}
