package org.tauscope.core.analysis;

import org.tauscope.core.study.AnalysisRequest;

/**
 * A kind of analysis, contributed to {@code org.tauscope.core.analyses}. The extension declares its
 * clauses, and the request has been checked against them. One instance serves all threads.
 */
@FunctionalInterface
public interface Analysis {
  /**
   * Runs all panels of the request.
   *
   * @throws AnalysisException if the request cannot be carried out at all
   * @throws java.util.concurrent.CancellationException once the run is cancelled
   */
  Result run(AnalysisRequest request, RunContext context);
}
