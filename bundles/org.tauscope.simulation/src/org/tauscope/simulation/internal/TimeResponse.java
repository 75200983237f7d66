package org.tauscope.simulation.internal;

import java.util.ArrayList;
import java.util.Collections;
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
import org.tauscope.core.result.Trajectory.Ending;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.simulation.internal.behaviour.Behaviour;
import org.tauscope.simulation.internal.behaviour.LongRun;
import org.tauscope.simulation.internal.integration.InitialValueProblem;

/** The result of {@code simulate} without a sweep. */
record TimeResponse(AnalysisRequest request, List<Simulation> runs) implements SimulationResult {
  @Override
  public List<Trajectory> panels() {
    return List.copyOf(runs);
  }

  @Override
  public List<Table> tables() {
    Setup setup = runs.get(0).setup();
    boolean controlled = !setup.lines().isEmpty();
    List<String> columns = new ArrayList<>(List.of("t"));
    columns.addAll(setup.states());
    if (controlled) {
      setup.states().forEach(state -> columns.add("force_" + state));
    }
    columns.addAll(setup.terms());
    return List.of(
        new PanelTable(
            "",
            request.panels(),
            columns,
            runs.stream().map(Simulation::size).toList(),
            (p, row, column) -> runs.get(p).recording().rows().cell(row, column)),
        new PanelTable(
            "outcome",
            request.panels(),
            LongRun.columns(setup.states(), controlled),
            Collections.nCopies(runs.size(), 1),
            (p, row, column) -> runs.get(p).longRun().cell(column)));
  }

  @Override
  public Figure figure() {
    return TimePlot.of(request, runs);
  }

  @Override
  public Map<String, Figure> moreFigures() {
    Map<String, Figure> figures = new LinkedHashMap<>();
    figures.put("phase", PhasePortrait.of(request, runs));
    TimePlot.ofTerms(request, runs).ifPresent(figure -> figures.put("terms", figure));
    return figures;
  }

  @Override
  public List<String> summary() {
    List<String> paragraphs = new ArrayList<>();
    for (int p = 0; p < runs.size(); p++) {
      String title = Titles.words(request, p);
      paragraphs.add((title.isEmpty() ? "" : title + ": ") + TimeWords.course(runs.get(p)));
    }
    runs.stream()
        .flatMap(run -> TimeWords.method(run).stream())
        .distinct()
        .forEach(paragraphs::add);
    return paragraphs;
  }

  @Override
  public List<String> solvers() {
    return runs.stream().flatMap(run -> run.termination().methods().stream()).distinct().toList();
  }

  @Override
  public Map<String, Object> facts() {
    return Map.of("panels", runs.stream().map(TimeResponse::facts).toList());
  }

  private static Map<String, Object> facts(Simulation run) {
    InitialValueProblem problem = run.setup().problem();
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("until", problem.until());
    facts.put("step", run.setup().step());
    facts.put("history", problem.history().atZero());
    facts.put("initial", problem.initial());
    facts.put("start", problem.start());
    facts.put("tolerance", problem.tolerance());
    facts.put("ending", run.ending().name().toLowerCase(Locale.ROOT));
    facts.put("reached", run.termination().time());
    facts.put("steps", run.termination().steps());
    facts.put("switches", run.termination().switches());
    facts.put("behaviour", run.longRun().behaviour().word());
    if (run.longRun().behaviour() == Behaviour.PERIODIC) {
      facts.put("period", run.longRun().period());
    }
    return facts;
  }

  @Override
  public boolean hasFailures() {
    return runs.stream().anyMatch(run -> run.ending() == Ending.FAILED);
  }
}
