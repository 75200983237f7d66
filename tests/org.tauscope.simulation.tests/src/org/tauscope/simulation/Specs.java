package org.tauscope.simulation;

import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.result.SimulationResult;
import org.tauscope.core.result.Trajectory;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.study.Study;
import org.tauscope.dsl.Reading;
import org.tauscope.dsl.SpecReader;

/** Runs the first analysis of a spec's text. */
final class Specs {
  static final String FOCUS = "system { A = [0.1, pi; -pi, 0.1] }\n";
  static final RunContext CONTEXT = RunContext.of(Registry.installed());

  private static final SpecReader READER = new SpecReader(Registry.installed());

  private Specs() {}

  static Study study(String text) {
    Reading reading = READER.read(text);
    return reading.study().orElseThrow(() -> new AssertionError(text + reading.diagnostics()));
  }

  static SimulationResult result(String text) {
    return (SimulationResult) CONTEXT.run(study(text).analyses().get(0));
  }

  static Trajectory trajectory(String text) {
    return result(text).panels().get(0);
  }

  static Spectrum spectrum(String text, int count) {
    Study study = study(text + " roots r {}");
    return CONTEXT
        .solvers(study.analyses().get(0))
        .open()
        .rightmost(study.model().linearised(), count);
  }
}
