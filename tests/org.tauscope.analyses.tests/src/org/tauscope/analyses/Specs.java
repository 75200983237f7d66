package org.tauscope.analyses;

import org.tauscope.core.analysis.Result;
import org.tauscope.core.study.Study;
import org.tauscope.dsl.Reading;
import org.tauscope.dsl.SpecReader;

/** Runs specs from their text, so that the analyses see expressions. */
final class Specs {
  private static final SpecReader READER = new SpecReader(Runs.INSTALLED);

  private Specs() {}

  static Study study(String spec) {
    Reading reading = READER.read(spec);
    return reading.study().orElseThrow(() -> new AssertionError(reading.diagnostics()));
  }

  /** Returns the result of the first analysis. */
  static Result run(String spec) {
    return Runs.CONTEXT.run(study(spec).analyses().get(0));
  }
}
