package org.tauscope.floquet;

import java.util.List;
import org.tauscope.core.Cancellation;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.study.LoopFamily;
import org.tauscope.dsl.Reading;
import org.tauscope.dsl.SpecReader;

/** Makes loops from the text of a spec, so that their coefficients come with bounds. */
final class Specs {
  private static final SpecReader READER = new SpecReader(Registry.installed());

  private Specs() {}

  static LinearLoop loop(String text) {
    return family(text).at();
  }

  static LoopFamily family(String text, String... parameters) {
    Reading reading = READER.read(text);
    return reading
        .study()
        .orElseThrow(() -> new IllegalArgumentException(reading.diagnostics() + " in " + text))
        .model()
        .loops(List.of(parameters), Cancellation.NEVER);
  }

  static LoopSession floquet() {
    return (LoopSession) Systems.solver("floquet");
  }

  /** Returns a number as a factor in an expression. */
  static String number(double value) {
    return "(" + value + ")";
  }
}
