package org.tauscope.ui.tests;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.NamedPoints;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Pickable;
import org.tauscope.core.analysis.Readout;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Points;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.Value;

/**
 * An analysis as a stranger would write it, contributed once in each role. It lists the growth rate
 * at its model, which for {@link Specs#SUM} is a + b + c.
 */
public final class GrowthAnalysis implements Analysis {
  /** The panels that it was asked for, previews included. */
  static final List<Panel> ASKED = new CopyOnWriteArrayList<>();

  @Override
  public Result run(AnalysisRequest request, RunContext context) {
    Panel panel = request.panels().get(0);
    ASKED.add(panel);
    LinearLoop loop = panel.model().loops(List.of(), context.cancellation()).at();
    double rate = context.solvers(request).session().rightmost(loop, 1).re();
    return panel.sweeps().size() == 1 ? new Doubled(request, rate) : new Growth(request, rate);
  }

  private static class Growth implements Result {
    private final AnalysisRequest request;
    private final double rate;

    Growth(AnalysisRequest request, double rate) {
      this.request = request;
      this.rate = rate;
    }

    @Override
    public AnalysisRequest request() {
      return request;
    }

    @Override
    public List<Table> tables() {
      return List.of(
          new PanelTable("", request.panels(), List.of("rate"), List.of(1), (p, r, c) -> rate));
    }

    @Override
    public Figure figure() {
      return Figure.of(org.tauscope.core.figure.Panel.of(axis(0), axis(1)));
    }

    double rate() {
      return rate;
    }

    Axis axis(int index) {
      List<Sweep> sweeps = request.panels().get(0).sweeps();
      Sweep sweep = index < sweeps.size() ? sweeps.get(index) : new Sweep("y", 0, 1, 0);
      return new Axis(Label.text(sweep.parameter()), sweep.from(), sweep.to());
    }

    @Override
    public List<String> summary() {
      return List.of("It grows at " + Numbers.brief(rate) + ".");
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

  /** Its horizontal axis is twice the parameter a, which the workbench cannot guess. */
  private static final class Doubled extends Growth implements Pickable, Readout, NamedPoints {
    Doubled(AnalysisRequest request, double rate) {
      super(request, rate);
    }

    @Override
    public Optional<Model> pick(int panel, double x, double y) {
      return Optional.of(at(x / 2));
    }

    @Override
    public Optional<Points> locate(int panel, List<Binding> point) {
      return Optional.of(Points.of(2 * ((Value.Scalar) point.get(0).value()).value(), 0.5));
    }

    @Override
    public String readout(int panel, double x, double y) {
      if (rate() > 100) {
        throw new IllegalStateException("too fast");
      }
      return "twice = " + Numbers.rounded(x, 8);
    }

    @Override
    public Map<String, Model> namedPoints() {
      return new TreeMap<>(Map.of("Half", at(0.5), "Outside", at(50)));
    }

    private Model at(double a) {
      return request().panels().get(0).model().with("a", a);
    }
  }
}
