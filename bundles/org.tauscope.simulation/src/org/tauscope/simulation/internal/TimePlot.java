package org.tauscope.simulation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tauscope.core.figure.Arrow;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Band;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Points;
import org.tauscope.core.figure.Rule;
import org.tauscope.core.figure.Stroke;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.loop.Link;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.system.DelayLine;
import org.tauscope.simulation.internal.integration.StepView;

/**
 * Draws states, named terms and control force over time, with the reference signal that the control
 * pulls to.
 */
final class TimePlot {
  private static final int MOST_ROWS_OF_STATES = 3;
  private static final int MOST_COLUMNS_WITH_FORCE = 3;
  private static final int MOST_ROWS = 5;
  private static final int MOST_CURVES = 6;

  private final Simulation run;
  private final Samples samples;
  private final List<DelayLine> lines;

  /** The state that the first line reads most strongly. */
  private final int watched;

  private TimePlot(Simulation run) {
    this.run = run;
    samples = run.recording().whole();
    lines = run.setup().lines();
    watched = samples.watched();
  }

  static Figure of(AnalysisRequest request, List<Simulation> runs) {
    List<TimePlot> plots = runs.stream().map(TimePlot::new).toList();
    List<Panel> panels = new ArrayList<>();
    for (int p = 0; p < plots.size(); p++) {
      panels.add(plots.get(p).watchedState().titled(Titles.of(request, p)));
    }
    if (plots.size() > MOST_COLUMNS_WITH_FORCE) {
      return Figure.grid(panels);
    }
    if (plots.size() == 1) {
      TimePlot plot = plots.get(0);
      panels.addAll(plot.otherStates());
      for (int term = 0; term < plot.samples.terms() && plot.hasRoomForTerms(); term++) {
        panels.add(plot.emptyPanel(plot.termName(term)).with(plot.term(term, Ink.FOREGROUND)));
      }
    }
    plots.stream().filter(plot -> !plot.lines.isEmpty()).map(TimePlot::force).forEach(panels::add);
    return Figure.grid(panels).inColumns(plots.size());
  }

  /** Draws the named terms, if the main figure has no room for them. */
  static Optional<Figure> ofTerms(AnalysisRequest request, List<Simulation> runs) {
    List<TimePlot> plots = runs.stream().map(TimePlot::new).toList();
    TimePlot first = plots.get(0);
    if (first.samples.terms() == 0 || (plots.size() == 1 && first.hasRoomForTerms())) {
      return Optional.empty();
    }
    List<Panel> panels = new ArrayList<>();
    for (int term = 0; term < first.samples.terms(); term++) {
      Panel panel = Panel.of(Axis.of(Label.name("t")), Axis.of(first.termName(term)));
      for (int p = 0; p < plots.size(); p++) {
        panel =
            panel.with(
                plots
                    .get(p)
                    .term(term, plots.size() == 1 ? Ink.FOREGROUND : Ink.series(p))
                    .named(Titles.of(request, p)));
      }
      panels.add(panel);
    }
    return Optional.of(Figure.grid(panels));
  }

  private boolean hasRoomForTerms() {
    return 1 + otherStates().size() + (lines.isEmpty() ? 0 : 1) + samples.terms() <= MOST_ROWS;
  }

  private Curve term(int term, Ink ink) {
    return curve(row -> samples.term(row, term), ink);
  }

  private Label termName(int term) {
    return Label.name(run.setup().terms().get(term));
  }

  private Panel watchedState() {
    List<Layer> layers = new ArrayList<>();
    Optional<Link> first =
        StepView.referenceLink(run.setup().loop()).filter(link -> link.gain() != 0);
    if (first.isPresent()) {
      layers.addAll(mechanism(first.get()));
      String name = lines.size() == 1 ? "delayed reference" : "reference of " + lines.get(0).name();
      IntToDoubleFunction reference =
          row -> samples.time(row) < run.setup().start() ? Double.NaN : samples.reference(row);
      layers.add(curve(reference, Ink.REFERENCE).named(Label.text(name)));
    }
    layers.add(
        curve(row -> samples.state(row, watched), Ink.FOREGROUND).named(Label.text("state")));
    return statePanel(watched).with(layers);
  }

  /** Marks one instant: the past that the first line draws on, and the difference that it feeds. */
  private List<Layer> mechanism(Link line) {
    if (samples.size() == 0) {
      return List.of();
    }

    double longest = line.latency() + line.delay().longest();
    double end = samples.time(samples.size() - 1);
    double earliest = Math.max(1.5 * longest, run.setup().start());
    if (line.delay().width() < 0.04 * end || line.delay().isTimeVarying() || line.latency() > 0) {
      return List.of();
    }
    return IntStream.range(0, samples.size())
        .filter(row -> samples.time(row) > earliest && samples.time(row) < earliest + longest)
        .boxed()
        .max(
            Comparator.comparingDouble(
                row -> Math.abs(samples.reference(row) - samples.state(row, watched))))
        .map(
            row -> {
              double t = samples.time(row);
              return List.<Layer>of(
                  Band.ofX(t - longest, t - line.delay().shortest(), Ink.REFERENCE)
                      .named(Label.text("past averaged at the arrow")),
                  new Arrow(
                      t,
                      samples.state(row, watched),
                      t,
                      samples.reference(row),
                      Ink.FOREGROUND,
                      Label.NONE));
            })
        .orElse(List.of());
  }

  private List<Panel> otherStates() {
    List<Integer> others =
        IntStream.range(0, run.states().size()).filter(i -> i != watched).boxed().toList();
    if (others.size() < MOST_ROWS_OF_STATES) {
      return others.stream()
          .map(i -> statePanel(i).with(curve(row -> samples.state(row, i), Ink.FOREGROUND)))
          .toList();
    }
    Panel panel =
        emptyPanel(Label.text(others.size() > MOST_CURVES ? "next six states" : "other states"));
    for (int i : others.subList(0, Math.min(MOST_CURVES, others.size()))) {
      panel = panel.with(curve(row -> samples.state(row, i), inkOf(i)).named(nameOf(i)));
    }
    return List.of(panel);
  }

  private Panel force() {
    List<Integer> driven =
        samples.driven().stream()
            .filter(
                i -> IntStream.range(0, samples.size()).anyMatch(row -> samples.force(row, i) != 0))
            .toList();
    Panel panel = emptyPanel(Label.text("control force")).with(Rule.atY(0, Ink.GUIDE));
    for (int i : driven) {
      Label name = Label.text("force on ").then(nameOf(i));
      panel = panel.with(curve(row -> samples.force(row, i), inkOf(i)).named(name));
    }
    return panel;
  }

  private static Ink inkOf(int state) {
    return Ink.series(state + 1);
  }

  private Panel statePanel(int state) {
    List<Double> rest = run.setup().equilibrium();
    Panel panel = emptyPanel(nameOf(state));
    return rest.isEmpty()
        ? panel
        : panel.with(Rule.atY(rest.get(state), Ink.GUIDE).named(Label.text("equilibrium")));
  }

  private Panel emptyPanel(Label quantity) {
    double reached = run.termination().time();
    Axis time = Axis.of(Label.name("t")).between(0, reached > 0 ? reached : run.setup().until());
    Panel panel = Panel.of(time, Axis.of(quantity));
    double start = run.setup().start();
    return start > 0 && start < reached && !lines.isEmpty()
        ? panel.with(
            Rule.atX(start, Ink.GUIDE).stroked(Stroke.DASHED).named(Label.text("control on")))
        : panel;
  }

  private Curve curve(IntToDoubleFunction value, Ink ink) {
    return Curve.of(Points.view(samples.size(), samples::time, value), ink);
  }

  private Label nameOf(int state) {
    return Label.name(run.states().get(state));
  }
}
