package org.tauscope.analyses.internal.optimum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tauscope.analyses.internal.stability.EquilibriumTable;
import org.tauscope.analyses.internal.stability.Facts;
import org.tauscope.analyses.internal.stability.SolvedPanel;
import org.tauscope.core.analysis.NamedPoints;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.result.Interval;
import org.tauscope.core.result.OptimumPanel;
import org.tauscope.core.result.OptimumResult;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;

/** The result of {@code optimize}. */
record OptimumOutcome(
    AnalysisRequest request, List<SolvedPanel<OptimumPanel>> solved, List<String> solvers)
    implements OptimumResult, NamedPoints {
  @Override
  public List<OptimumPanel> panels() {
    return SolvedPanel.panels(solved);
  }

  @Override
  public List<Table> tables() {
    List<String> columns = new ArrayList<>(Sweep.names(request.panels().get(0).varied()));
    columns.addAll(List.of("re", "im"));
    return List.of(
        PanelTable.ofRows("", request, columns, i -> optima(solved.get(i).panel())),
        PanelTable.ofRows(
            "drift",
            request,
            List.of("parameter", "best", "from", "to", "omega_from", "omega_to"),
            i -> drifts(solved.get(i).panel())));
  }

  private static List<List<?>> optima(OptimumPanel panel) {
    List<List<?>> rows = new ArrayList<>();
    for (OptimumPanel.Optimum optimum : panel.optima()) {
      List<Double> row = new ArrayList<>(optimum.values());
      row.addAll(List.of(optimum.spectrum().re(), optimum.spectrum().im()));
      rows.add(row);
    }
    return rows;
  }

  private static List<List<?>> drifts(OptimumPanel panel) {
    List<List<?>> rows = new ArrayList<>();
    for (int i = 0; i < panel.drifts().size(); i++) {
      Interval.End from = panel.drifts().get(i).from();
      Interval.End to = panel.drifts().get(i).to();
      String parameter = panel.panel().varied().get(i).parameter();
      double best = panel.optima().get(0).values().get(i);
      rows.add(List.of(parameter, best, from.value(), to.value(), from.omega(), to.omega()));
    }
    return rows;
  }

  @Override
  public Figure figure() {
    return OptimumFigure.of(this);
  }

  @Override
  public Map<String, Model> namedPoints() {
    return panels().stream()
        .filter(panel -> !panel.optima().isEmpty())
        .min(Comparator.comparingDouble(panel -> panel.optima().get(0).spectrum().re()))
        .map(panel -> Map.of("Best Point", at(panel.panel(), panel.optima().get(0).values())))
        .orElse(Map.of());
  }

  /** Returns a panel's model at some values of its varied parameters. */
  static Model at(Panel panel, List<Double> values) {
    Model model = panel.model();
    for (int i = 0; i < values.size(); i++) {
      model = model.with(panel.varied().get(i).parameter(), values.get(i));
    }
    return model;
  }

  @Override
  public List<String> summary() {
    return OptimumWords.of(this);
  }

  @Override
  public Map<String, Object> facts() {
    return Facts.ofPanels(request, i -> solved.get(i).addTo(facts(solved.get(i).panel()))).toMap();
  }

  private static Facts facts(OptimumPanel panel) {
    List<String> names = Sweep.names(panel.panel().varied());
    Facts facts = new Facts().regime(panel.regime()).put("solves", panel.solves());
    if (!panel.optima().isEmpty()) {
      OptimumPanel.Optimum best = panel.optima().get(0);
      Model model = panel.panel().model();
      Facts drifts = new Facts();
      for (int i = 0; i < panel.drifts().size(); i++) {
        drifts.put(names.get(i), Facts.interval(panel.drifts().get(i)));
      }
      facts.put("best", Facts.named(names, best.values())).leading(best.spectrum());
      EquilibriumTable.pointAt(model, names, best.values())
          .ifPresent(point -> facts.operatingPoint(model, point));
      facts.put("drift", drifts.toMap());
    }
    return facts.remarks(panel.remarks(), panel.panel().varied());
  }

  @Override
  public boolean hasFailures() {
    return panels().stream().anyMatch(OptimumOutcome::hasFailures);
  }

  private static boolean hasFailures(OptimumPanel panel) {
    return panel.remarks().stream().anyMatch(remark -> remark.status() == Status.FAILED)
        || panel.drifts().stream()
            .flatMap(drift -> Stream.of(drift.from(), drift.to()))
            .anyMatch(end -> end.cause() == Interval.Cause.FAILED);
  }
}
