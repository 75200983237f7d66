package org.tauscope.simulation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Readout;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Sweep;
import org.tauscope.simulation.internal.behaviour.Behaviour;
import org.tauscope.simulation.internal.behaviour.LongRun;

/** The result of {@code simulate} with sweeps: an orbit diagram, or a map of behaviours. */
record BehaviourSweep(AnalysisRequest request, List<SweptPanel> panels) implements Result, Readout {
  private boolean isMap() {
    return panels.get(0).sweeps().size() == 2;
  }

  private List<String> states() {
    return request.panels().get(0).model().states();
  }

  @Override
  public List<Table> tables() {
    List<String> columns = new ArrayList<>(Sweep.names(panels.get(0).sweeps()));
    int swept = columns.size();
    columns.addAll(LongRun.columns(states(), panels.stream().anyMatch(SweptPanel::isControlled)));
    Table outcomes =
        new PanelTable(
            "",
            request.panels(),
            columns,
            panels.stream().map(SweptPanel::size).toList(),
            (p, row, column) ->
                column < swept
                    ? panels.get(p).value(row, column)
                    : panels.get(p).at(row).cell(column - swept));
    return isMap()
        ? List.of(outcomes)
        : List.of(
            outcomes,
            PanelTable.ofRows(
                "peaks", request, List.of(columns.get(0), "state", "peak"), this::peaks));
  }

  private List<List<?>> peaks(int p) {
    SweptPanel panel = panels.get(p);
    List<List<?>> rows = new ArrayList<>();
    for (int index = 0; index < panel.size(); index++) {
      List<List<Double>> peaks = panel.at(index).peaks();
      for (int state = 0; state < peaks.size(); state++) {
        for (double peak : peaks.get(state)) {
          rows.add(List.of(panel.value(index, 0), states().get(state), peak));
        }
      }
    }
    return rows;
  }

  @Override
  public Figure figure() {
    return isMap() ? BehaviourMap.of(request, panels) : OrbitDiagram.of(request, panels);
  }

  @Override
  public Map<String, Figure> moreFigures() {
    Map<String, Figure> figures = new LinkedHashMap<>();
    if (isMap()) {

      BehaviourMap.ofPeriods(request, panels).ifPresent(figure -> figures.put("period", figure));
      BehaviourMap.ofState(request, panels).ifPresent(figure -> figures.put("state", figure));
    } else if (panels.stream().anyMatch(panel -> panel.count(Behaviour.PERIODIC) > 0)) {
      figures.put("period", OrbitDiagram.ofPeriods(request, panels));
    }
    return figures;
  }

  @Override
  public String readout(int panel, double x, double y) {
    int own = panels.size() == 1 ? 0 : panel;
    return own < panels.size() ? SweepWords.near(panels.get(own), x, y) : "";
  }

  @Override
  public List<String> summary() {
    List<String> paragraphs = new ArrayList<>();
    for (int p = 0; p < panels.size(); p++) {
      String title = Titles.words(request, p);
      paragraphs.add((title.isEmpty() ? "" : title + ": ") + SweepWords.of(panels.get(p)));
    }
    paragraphs.add("Each point is one run from the given start; another start may end elsewhere.");
    return paragraphs;
  }

  @Override
  public List<String> solvers() {
    return panels.stream()
        .flatMap(panel -> panel.points().stream())
        .flatMap(point -> point.methods().stream())
        .distinct()
        .toList();
  }

  @Override
  public Map<String, Object> facts() {
    return Map.of("panels", panels.stream().map(BehaviourSweep::facts).toList());
  }

  private static Map<String, Object> facts(SweptPanel panel) {
    Map<String, Object> counts = new LinkedHashMap<>();
    for (Behaviour behaviour : Behaviour.values()) {
      counts.put(behaviour.word(), panel.count(behaviour));
    }
    return Map.of("behaviours", counts);
  }

  @Override
  public boolean hasFailures() {
    return panels.stream().anyMatch(panel -> panel.count(Behaviour.FAILED) > 0);
  }
}
