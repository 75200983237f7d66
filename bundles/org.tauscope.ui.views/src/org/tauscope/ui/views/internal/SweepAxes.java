package org.tauscope.ui.views.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.analysis.Pickable;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Points;
import org.tauscope.core.registry.Linking;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.Value;
import org.tauscope.ui.AnalysisRun;
import org.tauscope.ui.views.internal.parameters.Rounding;
import org.tauscope.ui.views.internal.plot.Position;
import org.tauscope.ui.views.internal.plot.Zoom;

/** The figure of an analysis that covers a grid: its axes are its sweeps. */
final class SweepAxes implements Pickable {
  /** An arrow key moves the point by this share of the range. */
  private static final double KEY_STEP = 0.02;

  private final AnalysisRun run;
  private final List<Panel> panels;

  private SweepAxes(AnalysisRun run, List<Panel> panels) {
    this.run = run;
    this.panels = panels;
  }

  static Optional<SweepAxes> of(AnalysisRun run, Result result) {
    return run.role() == Linking.Role.GRID
        ? Optional.of(new SweepAxes(run, result.request().panels()))
        : Optional.empty();
  }

  /** Returns whether a further figure of the result has the sweeps as its axes too. */
  boolean spans(Figure figure) {
    List<Label> names = parameters().stream().map(Label::name).toList();
    return figure.panels().size() == panels.size()
        && figure.panels().stream()
            .allMatch(
                panel ->
                    List.of(panel.x().label(), panel.y().label())
                        .subList(0, names.size())
                        .equals(names));
  }

  /** A lone panel of the request may be drawn as several, such as one for each state. */
  private int panelOf(int drawn) {
    return panels.size() == 1 ? 0 : drawn;
  }

  /** Returns the swept parameters. */
  List<String> parameters() {
    return panels.get(0).sweeps().stream().map(Sweep::parameter).toList();
  }

  @Override
  public Optional<Model> pick(int drawn, double x, double y) {
    int panel = panelOf(drawn);
    if (panel >= panels.size()) {
      return Optional.empty();
    }
    List<Sweep> sweeps = panels.get(panel).sweeps();
    Model model = panels.get(panel).model();
    for (int axis = 0; axis < sweeps.size(); axis++) {
      Sweep sweep = sweeps.get(axis);
      model =
          model.with(
              sweep.parameter(),
              Rounding.withinSpan(axis == 0 ? x : y, sweep.high() - sweep.low()));
    }
    return Optional.of(model);
  }

  /** A point lies in a panel if it has the values that the panel's own clauses set. */
  @Override
  public Optional<Points> locate(int drawn, List<Binding> point) {
    int panel = panelOf(drawn);
    if (panel >= panels.size()) {
      return Optional.empty();
    }
    Model model = panels.get(panel).model();
    for (String parameter : parameters()) {
      double value = number(point, parameter);
      if (Double.isNaN(value)) {
        return Optional.empty();
      }
      model = model.with(parameter, value);
    }
    return point.containsAll(run.ownValues(model))
        ? Optional.of(Points.of(coordinate(0, point), coordinate(1, point)))
        : Optional.empty();
  }

  /** Returns the place some steps and some panels away from the present point. */
  Position stepped(int right, int up, int pages) {
    List<Binding> point = run.spec().point();
    int now =
        IntStream.range(0, panels.size())
            .filter(panel -> locate(panel, point).isPresent())
            .findFirst()
            .orElse(0);
    int panel = Math.floorMod(now + pages, panels.size());
    List<Sweep> sweeps = panels.get(panel).sweeps();
    double y = sweeps.size() > 1 ? stepped(sweeps.get(1), coordinate(1, point), up) : Double.NaN;
    return new Position(panel, stepped(sweeps.get(0), coordinate(0, point), right), y);
  }

  private static double stepped(Sweep sweep, double value, int steps) {
    double moved =
        Double.isNaN(value) ? sweep.from() : value + steps * KEY_STEP * (sweep.to() - sweep.from());
    return Math.max(sweep.low(), Math.min(sweep.high(), moved));
  }

  /** Computes the grid again over the ranges of a zoom, or with null over those of the spec. */
  void zoom(@Nullable Zoom zoom) {
    List<String> names = parameters();
    List<Sweep> ranges = new ArrayList<>();
    if (zoom != null) {
      ranges.add(new Sweep(names.get(0), zoom.left(), zoom.right(), 0));
      if (names.size() > 1) {
        ranges.add(new Sweep(names.get(1), zoom.bottom(), zoom.top(), 0));
      }
    }
    run.zoom(ranges);
  }

  boolean isZoomed() {
    return !run.zoomedRanges().isEmpty();
  }

  /** Puts a figure on the zoomed axes, where the old grid stands in until the new one arrives. */
  UnaryOperator<Figure> zooming() {
    List<Sweep> ranges = run.zoomedRanges();
    return figure ->
        figure.mapPanels(p -> p.withAxes(ranged(p.x(), ranges, 0), ranged(p.y(), ranges, 1)));
  }

  private static Axis ranged(Axis axis, List<Sweep> ranges, int index) {
    return index < ranges.size()
        ? axis.between(ranges.get(index).from(), ranges.get(index).to())
        : axis;
  }

  private double coordinate(int axis, List<Binding> point) {
    return axis < parameters().size() ? number(point, parameters().get(axis)) : Double.NaN;
  }

  /** Returns NaN if the spec has lost the parameter since the grid was computed. */
  private static double number(List<Binding> point, String name) {
    for (Binding binding : point) {
      if (binding.name().equals(name) && binding.value() instanceof Value.Scalar scalar) {
        return scalar.value();
      }
    }
    return Double.NaN;
  }
}
