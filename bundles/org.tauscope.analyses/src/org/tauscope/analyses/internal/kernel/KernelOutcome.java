package org.tauscope.analyses.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tauscope.analyses.internal.stability.PanelSentences;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Points;
import org.tauscope.core.kernel.Atom;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Modulation;
import org.tauscope.core.result.KernelResult;
import org.tauscope.core.study.AnalysisRequest;

/** The result of {@code kernel}. */
record KernelOutcome(
    AnalysisRequest request, List<Entry> delays, List<String> solvers, boolean hasFailures)
    implements KernelResult {
  @Override
  public List<Table> tables() {
    return List.of(
        table("", List.of("line", "omega", "chi"), this::responseRows),
        table("density", List.of("line", "theta", "density", "weight"), KernelOutcome::densityRows),
        table("wave", List.of("line", "phase", "tau"), KernelOutcome::waveRows));
  }

  @Override
  public Figure figure() {
    return KernelFigure.of(this);
  }

  @Override
  public List<String> summary() {
    return delays.stream()
        .map(entry -> PanelSentences.inPanel(request, entry.panel(), KernelWords.of(entry)))
        .toList();
  }

  private Table table(String suffix, List<String> columns, Function<Entry, List<List<?>>> rows) {
    return PanelTable.ofRows(
        suffix,
        request,
        columns,
        panel ->
            delays.stream()
                .filter(entry -> entry.panel() == panel)
                .<List<?>>flatMap(entry -> rows.apply(entry).stream())
                .toList());
  }

  private List<List<?>> responseRows(Entry entry) {
    return rows(entry, Profiles.response(entry.delay(), delays));
  }

  private static List<List<?>> waveRows(Entry entry) {
    Modulation modulation = entry.delay().modulation();
    return modulation == null ? List.of() : rows(entry, Profiles.wave(modulation));
  }

  private static List<List<?>> densityRows(Entry entry) {
    Delay delay = entry.delay();
    Points density = Profiles.density(delay);
    List<List<?>> rows = new ArrayList<>();
    for (int i = 0; i < density.size(); i++) {
      rows.add(List.of(entry.name(), density.x(i), density.y(i), Double.NaN));
    }
    for (Atom atom : delay.distribution().atoms()) {
      double theta = delay.shortest() + atom.position() * delay.width();
      rows.add(List.of(entry.name(), theta, Double.NaN, atom.weight()));
    }
    return rows;
  }

  private static List<List<?>> rows(Entry entry, Points points) {
    return IntStream.range(0, points.size())
        .<List<?>>mapToObj(i -> List.of(entry.name(), points.x(i), points.y(i)))
        .toList();
  }
}
