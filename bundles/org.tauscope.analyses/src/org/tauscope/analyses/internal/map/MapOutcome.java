package org.tauscope.analyses.internal.map;

import java.util.List;
import java.util.Map;
import org.tauscope.analyses.internal.stability.Facts;
import org.tauscope.analyses.internal.stability.SolvedPanel;
import org.tauscope.core.analysis.Readout;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.result.Boundary;
import org.tauscope.core.result.Grid;
import org.tauscope.core.result.MapPanel;
import org.tauscope.core.result.MapResult;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;

/** The result of {@code map}. */
record MapOutcome(AnalysisRequest request, List<SolvedPanel<MapPanel>> solved, List<String> solvers)
    implements MapResult, Readout {
  @Override
  public List<MapPanel> panels() {
    return SolvedPanel.panels(solved);
  }

  @Override
  public List<Table> tables() {
    return MapTables.of(this);
  }

  @Override
  public Figure figure() {
    return MapFigure.of(this);
  }

  @Override
  public String readout(int panel, double x, double y) {
    return panel < solved.size() ? MapReadout.at(solved.get(panel).panel(), x, y) : "";
  }

  @Override
  public List<String> summary() {
    return MapWords.of(this);
  }

  @Override
  public Map<String, Object> facts() {
    return new Facts()
        .counts(panels().stream().map(MapPanel::grid).toList())
        .and(Facts.ofPanels(request, i -> solved.get(i).addTo(facts(solved.get(i).panel()))))
        .toMap();
  }

  private static Facts facts(MapPanel map) {
    Facts facts = new Facts().sweeps(map.panel(), map.regime(), map.grid());
    if (MapTables.hasBoundary(map.panel())) {
      Boundary boundary = map.boundary();
      facts.put(
          "boundary",
          new Facts()
              .put("curves", boundary.curves().size())
              .put("breaks", boundary.breaks())
              .put("jumps", boundary.jumps())
              .toMap());
    }
    return facts;
  }

  @Override
  public boolean hasFailures() {
    return panels().stream().anyMatch(MapOutcome::hasFailures);
  }

  private static boolean hasFailures(MapPanel map) {
    Grid limit = map.highFrequencyLimit();
    return map.grid().count(Status.FAILED) > 0
        || map.boundary().breaks() > 0
        || (limit != null && limit.count(Status.FAILED) > 0);
  }
}
