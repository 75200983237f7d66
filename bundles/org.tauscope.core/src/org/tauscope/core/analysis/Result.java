package org.tauscope.core.analysis;

import java.util.List;
import java.util.Map;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.study.AnalysisRequest;

/** What an analysis found. Immutable; files, views and the summary are all made from it. */
public interface Result {
  /** Returns what was asked. */
  AnalysisRequest request();

  /** Returns the data, the main table first. */
  List<Table> tables();

  /** Returns the main picture. */
  Figure figure();

  /** Returns further pictures by the suffix of their files: {@code NAME.SUFFIX.png}. */
  default Map<String, Figure> moreFigures() {
    return Map.of();
  }

  /** Returns the findings in words, one short paragraph an entry. */
  List<String> summary();

  /** Returns the names of the solvers or methods that gave the numbers. */
  List<String> solvers();

  /**
   * Returns entries for the JSON summary: numbers, strings, booleans, and lists and maps of them.
   */
  default Map<String, Object> facts() {
    return Map.of();
  }

  /** Returns whether any part could not be confirmed. */
  boolean hasFailures();
}
