package org.tauscope.simulation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.result.SimulationResult;
import org.tauscope.core.result.Trajectory;
import org.tauscope.core.study.AnalysisRequest;

/** The result of {@code simulate}. */
record TimeResponse(AnalysisRequest request, List<Run> runs) implements SimulationResult {
  @Override
  public List<Trajectory> panels() {
    return List.copyOf(runs);
  }

  @Override
  public List<Table> tables() {
    List<String> states = runs.get(0).states();
    List<String> columns = new ArrayList<>(List.of("t"));
    columns.addAll(states);
    if (!runs.get(0).setup().dynamics().lines().isEmpty()) {
      states.forEach(state -> columns.add("force_" + state));
    }
    List<Integer> rows = runs.stream().map(Run::size).toList();
    return List.of(new PanelTable("", request.panels(), columns, rows, this::cell));
  }

  private double cell(int panel, int row, int column) {
    Run run = runs.get(panel);
    int n = run.states().size();
    if (column == 0) {
      return run.time(row);
    }
    return column <= n ? run.state(row, column - 1) : run.force(row, column - 1 - n);
  }

  @Override
  public Figure figure() {
    return TimePlot.of(request, runs);
  }

  @Override
  public Map<String, Figure> moreFigures() {
    return Map.of("phase", PhasePortrait.of(request, runs));
  }

  @Override
  public List<String> summary() {
    List<String> paragraphs = new ArrayList<>();
    for (int p = 0; p < runs.size(); p++) {
      String title = Titles.of(request, p).plain();
      paragraphs.add((title.isEmpty() ? "" : title + ": ") + TimeWords.course(runs.get(p)));
    }
    runs.stream()
        .map(TimeWords::modulation)
        .filter(s -> !s.isEmpty())
        .distinct()
        .forEach(paragraphs::add);
    return paragraphs;
  }

  @Override
  public List<String> solvers() {
    return List.of("dormand-prince");
  }

  @Override
  public Map<String, Object> facts() {
    return Map.of("panels", runs.stream().map(TimeResponse::facts).toList());
  }

  private static Map<String, Object> facts(Run run) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("until", run.setup().until());
    facts.put("step", run.setup().step());
    facts.put("history", run.setup().history());
    facts.put("initial", run.setup().initial());
    facts.put("start", run.setup().start());
    facts.put("tolerance", run.setup().tolerance());
    facts.put("ending", run.ending().name().toLowerCase(Locale.ROOT));
    facts.put("reached", run.outcome().time());
    facts.put("steps", run.outcome().steps());
    return facts;
  }

  @Override
  public boolean hasFailures() {
    return runs.stream().anyMatch(run -> run.ending() == Trajectory.Ending.FAILED);
  }
}
