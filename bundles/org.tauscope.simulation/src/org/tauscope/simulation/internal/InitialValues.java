package org.tauscope.simulation.internal;

import java.util.HashMap;
import java.util.Map;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Settings;
import org.tauscope.core.study.Value;
import org.tauscope.simulation.internal.integration.InitialValueProblem;

/** Gives other analyses the start that {@code simulate} would take. */
public final class InitialValues {
  private InitialValues() {}

  /** Returns the problem that starts from the setting {@code history} or from its default. */
  public static InitialValueProblem of(
      AnalysisRequest request, Model model, Settings settings, RunContext context) {
    ClosedLoop loop = model.closedLoop();
    Defaults defaults =
        new Defaults(model, loop, () -> context.solvers(request).session(), context.cancellation());
    // A stated end spares the search for roots from which its default follows.
    Map<String, Value> values = new HashMap<>(settings.values());
    values.putIfAbsent("until", new Value.Scalar(1));
    return Setup.of(model, loop, new Settings(values), defaults, true).problem();
  }
}
