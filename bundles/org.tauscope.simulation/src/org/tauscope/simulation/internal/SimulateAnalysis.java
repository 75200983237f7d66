package org.tauscope.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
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

/** The analysis {@code simulate}. */
public final class SimulateAnalysis implements Analysis {
  /** Called by the registry. */
  public SimulateAnalysis() {}

  @Override
  public Result run(AnalysisRequest request, RunContext context) {
    if (!request.panels().get(0).sweeps().isEmpty()) {
      return new BehaviourSweep(
          request,
          context.eachPanel(request, (panel, stage) -> SweptPanel.of(request, panel, stage)));
    }
    List<Simulator> simulators = new ArrayList<>();
    List<Simulator.Prepared> prepared = new ArrayList<>();
    double numbers = 0;
    for (Panel panel : request.panels()) {
      context.cancellation().check();
      Simulator simulator = new Simulator(request, context);
      Simulator.Prepared one = orRefuse(panel, () -> simulator.prepare(panel.model(), panel));
      numbers +=
          TimeGrid.rows(one.setup().until(), one.setup().step())
              * Samples.widthOfAll(one.setup().loop());
      simulators.add(simulator);
      prepared.add(one);
    }
    if (numbers > Setup.MOST_NUMBERS) {
      throw new AnalysisException(
          "the output would hold "
              + Numbers.rounded(numbers, 2)
              + " numbers, but the limit is 8 million; raise 'step' or lower 'until'");
    }
    Progress within = prepared.size() == 1 ? context.progress() : Progress.NONE;
    return new TimeResponse(
        request,
        context.map(
            prepared.size(),
            p -> {
              Simulator.Finished<Recording> done =
                  orRefuse(
                      request.panels().get(p),
                      () -> simulators.get(p).run(prepared.get(p), Recording::new, false, within));
              return new Simulation(
                  done.setup(), done.termination(), done.longRun(), done.observer());
            }));
  }

  private static <T> T orRefuse(Panel panel, Supplier<T> task) {
    try {
      return task.get();
    } catch (InvalidSystemException invalid) {
      String place = panel.labels().isEmpty() ? "" : " at " + Titles.values(panel.labels()).plain();
      throw new AnalysisException(
          "there is no system to simulate" + place + ": " + invalid.reason(), invalid);
    }
  }
}
