package org.tauscope.analyses.internal.roots;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tauscope.analyses.internal.stability.Facts;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.result.RootsPanel;
import org.tauscope.core.result.RootsResult;
import org.tauscope.core.solver.Eigenvector;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Model;

/** The result of {@code roots}. */
record RootsOutcome(AnalysisRequest request, List<SolvedLoop> solved, List<String> solvers)
    implements RootsResult {
  @Override
  public List<RootsPanel> panels() {
    return solved.stream().map(SolvedLoop::roots).toList();
  }

  @Override
  public Optional<LinearLoop> loop(int panel) {
    return Optional.ofNullable(solved.get(panel).loop());
  }

  @Override
  public List<Table> tables() {
    return List.of(
        new PanelTable(
            "",
            request.panels(),
            List.of("re", "im", "multiplicity", "error"),
            solved.stream().map(panel -> panel.spectrum().roots().size()).toList(),
            this::cell));
  }

  private Object cell(int panel, int row, int column) {
    Root root = solved.get(panel).spectrum().roots().get(row);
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
    return Facts.ofPanels(request, i -> facts(solved.get(i))).toMap();
  }

  private static Facts facts(SolvedLoop panel) {
    Spectrum spectrum = panel.spectrum();
    Facts facts = new Facts().leading(spectrum).number("bound", spectrum.bound());
    if (spectrum.status().hasValue()) {
      facts.put("counted", panel.counted());
    }
    panel.unstable().ifPresent(count -> facts.put("unstable", count));
    LinearLoop loop = panel.loop();
    if (loop != null) {
      Model model = panel.roots().panel().model();
      facts.regime(loop.regime()).operatingPoint(model, loop.point());
      spectrum.roots().stream()
          .findFirst()
          .flatMap(spectrum::vector)
          .ifPresent(vector -> facts.put("eigenvector", facts(model.states(), vector)));
    }
    return facts;
  }

  private static Map<String, Object> facts(List<String> states, Eigenvector vector) {
    Facts entries = new Facts();
    for (int i = 0; i < Math.min(states.size(), vector.size()); i++) {
      entries.put(
          states.get(i), new Facts().put("re", vector.re(i)).put("im", vector.im(i)).toMap());
    }
    return entries.toMap();
  }

  @Override
  public boolean hasFailures() {
    return solved.stream().anyMatch(panel -> panel.spectrum().status() == Status.FAILED);
  }
}
