package org.tauscope.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.Progress;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Panel;
import org.tauscope.core.system.Dynamics;

/** The analysis {@code simulate}. */
public final class SimulateAnalysis implements Analysis {
  /** Keeps the output of all panels within 64 MB. */
  private static final double MOST_NUMBERS = 8e6;

  /** Called by the registry. */
  public SimulateAnalysis() {}

  @Override
  public Result run(AnalysisRequest request, RunContext context) {
    List<Setup> setups = new ArrayList<>();
    for (Panel panel : request.panels()) {
      context.cancellation().check();
      setups.add(setUp(panel, request, context));
    }
    double numbers = setups.stream().mapToDouble(Run::numbers).sum();
    if (numbers > MOST_NUMBERS) {
      throw new AnalysisException(
          "the output would hold "
              + Numbers.rounded(numbers, 2)
              + " numbers, but the limit is 8 million; raise 'step' or lower 'until'");
    }
    Run[] runs = new Run[setups.size()];
    Progress within = runs.length == 1 ? context.progress() : Progress.NONE;
    context.inParallel(
        runs.length,
        () ->
            index ->
                runs[index] = Run.of(setups.get(index), context.cancellation(), within::report));
    return new TimeResponse(request, List.of(runs));
  }

  private static Setup setUp(Panel panel, AnalysisRequest request, RunContext context) {
    try {
      Dynamics dynamics = panel.model().dynamics();
      Defaults defaults =
          new Defaults(panel.model(), dynamics, () -> context.solvers(request).open());
      return Setup.of(dynamics, panel.settings(), defaults);
    } catch (InvalidSystemException invalid) {
      String place = panel.labels().isEmpty() ? "" : " at " + Titles.values(panel.labels()).plain();
      throw new AnalysisException(
          "there is no system to simulate" + place + ": " + invalid.reason(), invalid);
    }
  }
}
