package org.example.released;

import java.util.List;
import java.util.Map;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Points;
import org.tauscope.core.result.IntervalsResult;
import org.tauscope.core.result.SimulationResult;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Settings;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.Value;

/** Has the built-in analyses and the solvers work on a model of its own. */
public final class HayesAnalysis implements Analysis {
  @Override
  public Result run(AnalysisRequest request, RunContext context) {
    Model marginal = new HayesModel(Math.PI / 2);
    double frequency = context.solvers(request).open().rightmost(marginal.linearised(), 1).im();

    List<Sweep> gains = List.of(new Sweep("k", 0.5, 3, 0));
    IntervalsResult stable = (IntervalsResult) context.run(ask("intervals", gains, Map.of()));
    double limit = stable.panels().get(0).intervals().get(0).to().value();

    Value one = new Value.Scalar(1);
    Map<String, Value> times = Map.of("until", new Value.Scalar(2), "step", one, "history", one);
    SimulationResult time = (SimulationResult) context.run(ask("simulate", List.of(), times));
    return new Numbers(request, List.of(frequency, limit, time.panels().get(0).state(2, 0)));
  }

  private static AnalysisRequest ask(String kind, List<Sweep> sweeps, Map<String, Value> settings) {
    Panel panel =
        new Panel(List.of(), new HayesModel(1), sweeps, List.of(), new Settings(settings));
    return new AnalysisRequest(kind, kind, null, List.of(panel));
  }

  private record Numbers(AnalysisRequest request, List<Double> values) implements Result {
    @Override
    public List<Table> tables() {
      List<String> columns = List.of("frequency", "limit", "state");
      return List.of(
          new PanelTable("", request.panels(), columns, List.of(1), (p, r, c) -> values.get(c)));
    }

    @Override
    public Figure figure() {
      return Figure.of(
          org.tauscope.core.figure.Panel.of(Axis.of(Label.name("k")), Axis.of(Label.name("omega")))
              .with(Curve.of(Points.of(values.get(1), values.get(0)), Ink.FIRST)));
    }

    @Override
    public List<String> summary() {
      return List.of("Three numbers of Hayes's equation.");
    }

    @Override
    public List<String> solvers() {
      return List.of();
    }

    @Override
    public boolean hasFailures() {
      return false;
    }
  }
}
