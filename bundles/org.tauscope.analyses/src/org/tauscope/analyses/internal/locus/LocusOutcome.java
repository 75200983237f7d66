package org.tauscope.analyses.internal.locus;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tauscope.analyses.internal.stability.EquilibriumTable;
import org.tauscope.analyses.internal.stability.Facts;
import org.tauscope.analyses.internal.stability.SolvedPanel;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.result.LocusPanel;
import org.tauscope.core.result.LocusResult;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;

/** The result of {@code locus}. */
record LocusOutcome(
    AnalysisRequest request, List<SolvedPanel<LocusPanel>> solved, List<String> solvers)
    implements LocusResult {
  @Override
  public List<LocusPanel> panels() {
    return SolvedPanel.panels(solved);
  }

  @Override
  public List<Table> tables() {
    String parameter = request.panels().get(0).sweeps().get(0).parameter();
    Table roots =
        PanelTable.ofRows(
            "",
            request,
            List.of(parameter, "branch", "re", "im"),
            i -> rows(solved.get(i).panel()));
    return Stream.concat(Stream.of(roots), EquilibriumTable.of(request).stream()).toList();
  }

  /** Returns the roots value by value, and at each by branch. */
  private static List<List<?>> rows(LocusPanel panel) {
    Map<Integer, List<List<?>>> byIndex = new TreeMap<>();
    for (int branch = 0; branch < panel.branches().size(); branch++) {
      for (LocusPanel.Point point : panel.branches().get(branch).points()) {
        if (point.index() >= 0) {
          byIndex
              .computeIfAbsent(point.index(), index -> new ArrayList<>())
              .add(List.of(point.value(), branch + 1, point.re(), point.im()));
        }
      }
    }
    return byIndex.values().stream().flatMap(List::stream).toList();
  }

  @Override
  public Figure figure() {
    return LocusFigure.of(this);
  }

  @Override
  public List<String> summary() {
    return LocusWords.of(this);
  }

  @Override
  public Map<String, Object> facts() {
    return Facts.ofPanels(request, i -> solved.get(i).addTo(facts(solved.get(i).panel()))).toMap();
  }

  private static Facts facts(LocusPanel locus) {
    return new Facts()
        .put("branches", locus.branches().size())
        .sweeps(locus.panel(), locus.regime(), locus.leading());
  }

  @Override
  public boolean hasFailures() {
    return panels().stream().anyMatch(panel -> panel.leading().count(Status.FAILED) > 0);
  }
}
