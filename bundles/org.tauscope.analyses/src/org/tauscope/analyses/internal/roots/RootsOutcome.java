package org.tauscope.analyses.internal.roots;

import java.util.List;
import java.util.Map;
import org.tauscope.analyses.internal.stability.Facts;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.result.RootsPanel;
import org.tauscope.core.result.RootsResult;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.system.LinearSystem;

/** The result of {@code roots}. */
record RootsOutcome(AnalysisRequest request, List<RootsPanel> panels, List<String> solvers)
    implements RootsResult {
  @Override
  public List<Table> tables() {
    return List.of(
        new PanelTable(
            "",
            request.panels(),
            List.of("re", "im", "multiplicity", "error"),
            panels.stream().map(panel -> panel.spectrum().roots().size()).toList(),
            this::cell));
  }

  private Object cell(int panel, int row, int column) {
    Root root = panels.get(panel).spectrum().roots().get(row);
    if (column == 2) {
      return root.multiplicity();
    }
    return column == 0 ? root.re() : column == 1 ? root.im() : root.error();
  }

  @Override
  public Figure figure() {
    return RootsFigure.of(this);
  }

  @Override
  public List<String> summary() {
    return RootsWords.of(this);
  }

  @Override
  public Map<String, Object> facts() {
    return Facts.ofPanels(request, i -> facts(panels.get(i))).toMap();
  }

  private static Facts facts(RootsPanel panel) {
    Spectrum spectrum = panel.spectrum();
    Facts facts = new Facts().leading(spectrum).number("bound", spectrum.bound());
    LinearSystem system = panel.system();
    if (system != null) {
      facts.regime(system.regime()).equilibrium(panel.panel().model(), system.equilibrium());
    }
    return facts;
  }

  @Override
  public boolean hasFailures() {
    return panels.stream().anyMatch(panel -> panel.spectrum().status() == Status.FAILED);
  }
}
