package org.tauscope.analyses.internal.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauscope.analyses.internal.frequency.GainMeasure;
import org.tauscope.analyses.internal.stability.Caveats;
import org.tauscope.analyses.internal.stability.Facts;
import org.tauscope.analyses.internal.stability.FigureParts;
import org.tauscope.analyses.internal.stability.PanelSentences;
import org.tauscope.analyses.internal.stability.Phrases;
import org.tauscope.analyses.internal.stability.Verdicts;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.NamedPoints;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.PointSolver;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Marks;
import org.tauscope.core.figure.Points;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.system.Regime;

/** The result of {@code optimize} with a measure. */
record MeasureOutcome(
    AnalysisRequest request, GainMeasure measure, List<Minima> panels, List<String> solvers)
    implements Result, NamedPoints {
  private static final int SECTION = 60;

  /** A section is drawn up to this multiple of the least value. */
  private static final double DRAWN = 4;

  /**
   * What was found in one panel.
   *
   * @param found best first
   * @param sections the measure over each parameter, while the others stay at the best point
   * @param failures the points of the survey that could not be confirmed
   */
  record Minima(
      Panel panel,
      List<MeasureSearch.MeasuredTrial> found,
      List<Points> sections,
      int failures,
      List<String> caveats) {
    List<Double> values(int index) {
      return Arrays.stream(found.get(index).trial().values(panel.varied())).boxed().toList();
    }

    static Minima of(Panel panel, double[] guess, SolverChoice solvers, RunContext context) {
      ParameterSpace space = ParameterSpace.of(panel.model(), panel.varied(), solvers, context);
      MeasureSearch search =
          new MeasureSearch(space, GainMeasure.of(panel, context.cancellation()).orElseThrow());
      List<MeasureSearch.MeasuredTrial> found = search.run(guess, context.stage(0, 0.9));
      List<Points> sections =
          context
              .stage(0.9, 1)
              .map(
                  found.isEmpty() ? 0 : guess.length,
                  i -> section(space, search, found.get(0).trial().shares(), i));
      List<String> caveats = new ArrayList<>(Caveats.regime(space.regime()));
      caveats.addAll(Caveats.count(space.isCounted()));
      return new Minima(panel, found, sections, search.failures(), caveats);
    }

    private static Points section(
        ParameterSpace space, MeasureSearch search, double[] shares, int parameter) {
      PointSolver solver = space.open();
      double[] places =
          DoubleStream.concat(
                  IntStream.rangeClosed(0, SECTION).mapToDouble(k -> (double) k / SECTION),
                  DoubleStream.of(shares[parameter]))
              .sorted()
              .toArray();
      double[] values = new double[places.length];
      for (int k = 0; k < places.length; k++) {
        shares[parameter] = places[k];
        values[k] = search.at(solver, shares).value();
      }
      return Points.of(
          Arrays.stream(places).map(space.ranges().get(parameter)::at).toArray(), values);
    }
  }

  @Override
  public List<Table> tables() {
    List<String> columns = new ArrayList<>(Sweep.names(request.panels().get(0).varied()));
    columns.addAll(List.of("re", "im", measure.name()));
    return List.of(PanelTable.ofRows("", request, columns, i -> rows(panels.get(i))));
  }

  private static List<List<?>> rows(Minima minima) {
    List<List<?>> rows = new ArrayList<>();
    for (MeasureSearch.MeasuredTrial minimum : minima.found()) {
      List<Double> row = new ArrayList<>(minima.values(rows.size()));
      row.addAll(
          List.of(
              minimum.trial().spectrum().re(), minimum.trial().spectrum().im(), minimum.value()));
      rows.add(row);
    }
    return rows;
  }

  @Override
  public Figure figure() {
    List<org.tauscope.core.figure.Panel> drawn = new ArrayList<>();
    for (int p = 0; p < panels.size(); p++) {
      Minima minima = panels.get(p);
      for (int i = 0; i < minima.panel().varied().size(); i++) {
        Axis vertical = Axis.of(Label.text(measure.noun()));
        List<Layer> layers = List.of(FigureParts.corner("no stable point"));
        if (!minima.found().isEmpty()) {
          double least = minima.found().get(0).value();
          vertical = vertical.between(0, DRAWN * least);
          layers =
              List.of(
                  Curve.of(minima.sections().get(i), Ink.FOREGROUND),
                  Marks.of(
                          Points.of(minima.values(0).get(i), least),
                          Ink.HIGHLIGHT,
                          Marks.Symbol.DIAMOND)
                      .named(Label.text("best")));
        }
        drawn.add(
            new org.tauscope.core.figure.Panel(
                Titles.of(request, p),
                FigureParts.axis(minima.panel().varied().get(i)),
                vertical,
                layers));
      }
    }
    return Figure.grid(drawn);
  }

  @Override
  public Map<String, Model> namedPoints() {
    return panels.stream()
        .filter(minima -> !minima.found().isEmpty())
        .min(Comparator.comparingDouble(minima -> minima.found().get(0).value()))
        .map(minima -> Map.of("Best Point", OptimumOutcome.at(minima.panel(), minima.values(0))))
        .orElse(Map.of());
  }

  @Override
  public List<String> summary() {
    List<String> findings =
        IntStream.range(0, panels.size())
            .mapToObj(i -> PanelSentences.inPanel(request, i, words(panels.get(i))))
            .toList();
    return PanelSentences.after(findings, request, i -> panels.get(i).caveats());
  }

  private String words(Minima minima) {
    String failures =
        minima.failures() == 0
            ? ""
            : " In the survey, "
                + Phrases.counted(minima.failures(), "point")
                + " could not be confirmed.";
    if (minima.found().isEmpty()) {
      return "No stable point was found within the bounds." + failures;
    }
    MeasureSearch.MeasuredTrial best = minima.found().get(0);
    return "The least %s found is %s, at %s. %s%s"
        .formatted(
            measure.noun(),
            Numbers.rounded(best.value(), 6),
            Phrases.place(Sweep.names(minima.panel().varied()), minima.values(0)),
            Verdicts.of(best.trial().spectrum(), Regime.AUTONOMOUS),
            failures);
  }

  @Override
  public Map<String, Object> facts() {
    return Facts.ofPanels(request, i -> facts(panels.get(i))).toMap();
  }

  private Facts facts(Minima minima) {
    return minima.found().isEmpty()
        ? new Facts()
        : new Facts()
            .put("best", Facts.named(Sweep.names(minima.panel().varied()), minima.values(0)))
            .number(measure.name(), minima.found().get(0).value())
            .leading(minima.found().get(0).trial().spectrum());
  }

  @Override
  public boolean hasFailures() {
    return panels.stream().anyMatch(minima -> minima.failures() > 0);
  }
}
