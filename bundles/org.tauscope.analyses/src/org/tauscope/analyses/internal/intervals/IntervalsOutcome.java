package org.tauscope.analyses.internal.intervals;

import java.util.List;
import java.util.Map;
import org.tauscope.analyses.internal.stability.Facts;
import org.tauscope.analyses.internal.stability.SolvedPanel;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.result.Interval;
import org.tauscope.core.result.IntervalsPanel;
import org.tauscope.core.result.IntervalsResult;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;

/** The result of {@code intervals}. */
record IntervalsOutcome(
    AnalysisRequest request, List<SolvedPanel<IntervalsPanel>> solved, List<String> solvers)
    implements IntervalsResult {
  @Override
  public List<IntervalsPanel> panels() {
    return SolvedPanel.panels(solved);
  }

  @Override
  public List<Table> tables() {
    return List.of(
        PanelTable.ofRows(
            "",
            request,
            List.of("from", "to", "omega_from", "omega_to"),
            i ->
                solved.get(i).panel().intervals().stream()
                    .<List<?>>map(IntervalsOutcome::row)
                    .toList()));
  }

  private static List<?> row(Interval interval) {
    Interval.End from = interval.from();
    Interval.End to = interval.to();
    return List.of(from.value(), to.value(), from.omega(), to.omega());
  }

  @Override
  public Figure figure() {
    return IntervalsFigure.of(this);
  }

  @Override
  public List<String> summary() {
    return IntervalsWords.of(this);
  }

  @Override
  public Map<String, Object> facts() {
    return Facts.ofPanels(request, i -> solved.get(i).addTo(facts(solved.get(i).panel()))).toMap();
  }

  private static Facts facts(IntervalsPanel panel) {
    return new Facts()
        .regime(panel.regime())
        .equilibrium(panel.panel().model())
        .put("intervals", panel.intervals().stream().map(Facts::interval).toList())
        .put("gaps", panel.gaps().stream().map(IntervalsOutcome::facts).toList());
  }

  private static Map<String, Object> facts(IntervalsPanel.Gap gap) {
    return new Facts()
        .number("from", gap.from())
        .number("to", gap.to())
        .put("status", gap.status().label())
        .put("reason", gap.reason())
        .toMap();
  }

  @Override
  public boolean hasFailures() {
    return panels().stream()
        .flatMap(panel -> panel.gaps().stream())
        .anyMatch(gap -> gap.status() == Status.FAILED);
  }
}
