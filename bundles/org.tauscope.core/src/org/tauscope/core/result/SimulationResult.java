package org.tauscope.core.result;

import java.util.List;
import org.tauscope.core.analysis.Result;

/** What {@code simulate} found. */
public interface SimulationResult extends Result {
  /** Returns the trajectory of each panel, in the order of the request. */
  List<Trajectory> panels();
}
