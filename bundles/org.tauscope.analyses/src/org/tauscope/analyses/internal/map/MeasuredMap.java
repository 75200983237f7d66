package org.tauscope.analyses.internal.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauscope.analyses.internal.frequency.GainMeasure;
import org.tauscope.analyses.internal.stability.PanelSentences;
import org.tauscope.analyses.internal.stability.Phrases;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Readout;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Band;
import org.tauscope.core.figure.ColourBar;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Points;
import org.tauscope.core.figure.Raster;
import org.tauscope.core.result.Grid;
import org.tauscope.core.result.MapPanel;
import org.tauscope.core.result.MapResult;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.LoopFamily;
import org.tauscope.core.study.Sweep;

/**
 * A map with a measure at each stable point, which is drawn in place of the decay rate.
 *
 * @param values for each panel, row after row; NaN where a point is not stable, or is unconfirmed
 */
record MeasuredMap(MapOutcome map, GainMeasure measure, List<List<Double>> values)
    implements MapResult, Readout {
  /**
   * A measure grows without bound towards the edge of stability, so the scale ends at this
   * quantile.
   */
  private static final double SHADED_SHARE = 0.8;

  /** A peak gain counts as no amplification up to this. */
  private static final double UNIT_GAIN = 1 + 1e-6;

  /** Returns the map with the measure that its request asks for. */
  static Result of(MapOutcome map, RunContext context) {
    List<MapPanel> panels = map.panels();
    GainMeasure first = GainMeasure.of(panels.get(0).panel(), context.cancellation()).orElseThrow();
    List<List<Double>> values = new ArrayList<>();
    for (MapPanel panel : panels) {
      double done = values.size();
      values.add(measured(panel, context.stage(done / panels.size(), (done + 1) / panels.size())));
    }
    return new MeasuredMap(map, first, values);
  }

  private static List<Double> measured(MapPanel map, RunContext context) {
    GainMeasure measure = GainMeasure.of(map.panel(), context.cancellation()).orElseThrow();
    Grid grid = map.grid();
    List<Sweep> sweeps = map.panel().sweeps();
    double[] values = new double[grid.columns() * grid.rows()];
    context.inParallel(
        values.length,
        () -> {
          LoopFamily family =
              map.panel().model().loops(Sweep.names(sweeps), context.cancellation());
          return point -> {
            int[] place = {point % grid.columns(), point / grid.columns()};
            double[] at =
                IntStream.range(0, sweeps.size())
                    .mapToDouble(k -> sweeps.get(k).value(place[k]))
                    .toArray();
            values[point] =
                grid.status(place[0], place[1]) == Status.STABLE
                    ? measure.at(family.at(at))
                    : Double.NaN;
          };
        });
    return Arrays.stream(values).boxed().toList();
  }

  @Override
  public AnalysisRequest request() {
    return map.request();
  }

  @Override
  public List<MapPanel> panels() {
    return map.panels();
  }

  @Override
  public List<String> solvers() {
    return map.solvers();
  }

  @Override
  public List<Table> tables() {
    List<Table> tables = new ArrayList<>(map.tables());
    Table plain = tables.get(0);
    int labels = request().panels().get(0).labels().size();
    List<String> columns = new ArrayList<>(plain.columns().subList(labels, plain.columns().size()));
    columns.add(measure.name());
    int[] firstRows =
        IntStream.range(0, values.size())
            .map(p -> values.stream().limit(p).mapToInt(List::size).sum())
            .toArray();
    tables.set(
        0,
        new PanelTable(
            "",
            request().panels(),
            columns,
            values.stream().map(List::size).toList(),
            (panel, row, column) ->
                column == columns.size() - 1
                    ? values.get(panel).get(row)
                    : plain.cell(firstRows[panel] + row, labels + column)));
    return tables;
  }

  @Override
  public Figure figure() {
    Figure plain = map.figure();
    double[] sorted =
        values.stream()
            .flatMap(List::stream)
            .mapToDouble(Double::doubleValue)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (sorted.length == 0) {
      return plain;
    }
    Label label = Label.text(measure.noun());
    double high =
        Math.max(
            sorted[(int) (SHADED_SHARE * (sorted.length - 1))],
            1.1 * sorted[0] + Double.MIN_NORMAL);
    List<org.tauscope.core.figure.Panel> drawn = new ArrayList<>();
    for (org.tauscope.core.figure.Panel panel : plain.panels()) {
      MapPanel own = panels().get(drawn.size());
      List<Double> measured = values.get(drawn.size());
      List<Layer> layers = new ArrayList<>(panel.layers());
      Axis vertical = panel.y();
      if (own.panel().sweeps().size() == 1) {
        layers.removeIf(layer -> !(layer instanceof Band));
        layers.add(
            Curve.of(
                Points.view(measured.size(), own.panel().sweeps().get(0)::value, measured::get),
                Ink.FOREGROUND));
        vertical =
            new Axis(label, 0.9 * sorted[0], 1.1 * Math.min(sorted[sorted.length - 1], 3 * high));
      } else if (measure.isPeak() && measured.stream().anyMatch(value -> value <= UNIT_GAIN)) {
        layers.add(
            Curve.of(unitGainEdges(own, measured), Ink.HIGHLIGHT)
                .named(Label.text("edge of gain ≤ 1")));
      }
      layers.replaceAll(
          layer ->
              layer instanceof Raster raster
                  ? new Raster(
                      raster.firstX(),
                      raster.lastX(),
                      raster.firstY(),
                      raster.lastY(),
                      new MeasuredCells(raster.cells(), measured))
                  : layer);
      drawn.add(new org.tauscope.core.figure.Panel(panel.title(), panel.x(), vertical, layers));
    }
    Figure figure = plain.withPanels(drawn);
    return panels().get(0).panel().sweeps().size() == 1
        ? figure
        : figure.withColourBar(new ColourBar(label, sorted[0], high));
  }

  /** Returns the edges between the cells that amplify some frequency and those that do not. */
  private static Points unitGainEdges(MapPanel map, List<Double> measured) {
    int columns = map.grid().columns();
    DoubleStream.Builder across = DoubleStream.builder();
    DoubleStream.Builder up = DoubleStream.builder();
    for (int point = 0; point < measured.size(); point++) {
      int column = point % columns;
      int row = point / columns;
      boolean calm = measured.get(point) <= UNIT_GAIN;
      if (column > 0 && calm != (measured.get(point - 1) <= UNIT_GAIN)) {
        across.add(column - 0.5).add(column - 0.5).add(Double.NaN);
        up.add(row - 0.5).add(row + 0.5).add(Double.NaN);
      }
      if (row > 0 && calm != (measured.get(point - columns) <= UNIT_GAIN)) {
        across.add(column - 0.5).add(column + 0.5).add(Double.NaN);
        up.add(row - 0.5).add(row - 0.5).add(Double.NaN);
      }
    }
    return Points.of(
        placed(across, map.panel().sweeps().get(0)), placed(up, map.panel().sweeps().get(1)));
  }

  private static double[] placed(DoubleStream.Builder indices, Sweep sweep) {
    return indices
        .build()
        .map(index -> sweep.from() + index * (sweep.to() - sweep.from()) / (sweep.points() - 1))
        .toArray();
  }

  private record MeasuredCells(Raster.Cells verdicts, List<Double> values) implements Raster.Cells {
    @Override
    public int columns() {
      return verdicts.columns();
    }

    @Override
    public int rows() {
      return verdicts.rows();
    }

    @Override
    public Raster.Kind kind(int column, int row) {
      Raster.Kind kind = verdicts.kind(column, row);
      return kind == Raster.Kind.SHADED && Double.isNaN(value(column, row))
          ? Raster.Kind.FAILED
          : kind;
    }

    @Override
    public double value(int column, int row) {
      return Math.min(Double.MAX_VALUE, values.get(row * columns() + column));
    }
  }

  @Override
  public String readout(int panel, double x, double y) {
    if (panel >= values.size()) {
      return "";
    }
    List<Sweep> sweeps = panels().get(panel).panel().sweeps();
    int point = 0;
    for (int k = sweeps.size() - 1; k >= 0; k--) {
      Sweep sweep = sweeps.get(k);
      long index =
          Math.round(
              ((k == 0 ? x : y) - sweep.from())
                  / (sweep.to() - sweep.from())
                  * (sweep.points() - 1));
      point = point * sweep.points() + (int) Math.max(0, Math.min(sweep.points() - 1, index));
    }
    double value = values.get(panel).get(point);
    return map.readout(panel, x, y)
        + (Double.isNaN(value) ? "" : ", " + measure.noun() + " " + Numbers.brief(value));
  }

  @Override
  public List<String> summary() {
    return PanelSentences.after(map.summary(), request(), this::words);
  }

  private List<String> words(int index) {
    List<Double> own = values.get(index);
    MapPanel panel = panels().get(index);
    List<Sweep> sweeps = panel.panel().sweeps();
    List<String> words = new ArrayList<>();
    int best = own.indexOf(Collections.min(own));
    if (!Double.isNaN(own.get(best))) {
      int[] place = {best % panel.grid().columns(), best / panel.grid().columns()};
      List<Double> at =
          IntStream.range(0, sweeps.size()).mapToObj(k -> sweeps.get(k).value(place[k])).toList();
      double calm =
          (double) own.stream().filter(value -> value <= UNIT_GAIN).count()
              / panel.grid().count(Status.STABLE);
      words.add(
          "The least "
              + measure.noun()
              + " on the grid is "
              + Numbers.brief(own.get(best))
              + ", at "
              + Phrases.place(Sweep.names(sweeps), at)
              + "."
              + (measure.isPeak() && calm > 0
                  ? " No frequency is amplified at "
                      + Phrases.percent(calm)
                      + " of the stable points."
                  : ""));
    }
    if (unconfirmed(index) > 0) {
      words.add(
          "The "
              + measure.noun()
              + " could not be confirmed at "
              + Phrases.counted(unconfirmed(index), "stable point")
              + ".");
    }
    return words;
  }

  private int unconfirmed(int index) {
    return panels().get(index).grid().count(Status.STABLE)
        - (int) values.get(index).stream().filter(value -> !value.isNaN()).count();
  }

  @Override
  public Map<String, Object> facts() {
    return map.facts();
  }

  @Override
  public boolean hasFailures() {
    return map.hasFailures()
        || IntStream.range(0, values.size()).anyMatch(index -> unconfirmed(index) > 0);
  }
}
