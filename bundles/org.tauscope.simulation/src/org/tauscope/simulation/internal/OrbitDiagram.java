package org.tauscope.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Band;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Marks;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Points;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Sweep;
import org.tauscope.simulation.internal.behaviour.Behaviour;
import org.tauscope.simulation.internal.behaviour.Classifier;
import org.tauscope.simulation.internal.behaviour.LongRun;

/** Draws the late local maxima of the first states, or the period, along one sweep. */
final class OrbitDiagram {
  /** With no more points than this, a cycle or a state of rest is a dot and not a speck. */
  private static final int FEW_POINTS = 60;

  private static final List<Behaviour> DRAWN =
      List.of(Behaviour.TRANSIENT, Behaviour.IRREGULAR, Behaviour.PERIODIC, Behaviour.REST);

  private OrbitDiagram() {}

  static Figure of(AnalysisRequest request, List<SweptPanel> panels) {
    List<String> states = request.panels().get(0).model().states();
    int drawn = panels.size() > 1 ? 1 : Math.min(Classifier.STATES_WITH_PEAKS, states.size());
    List<Panel> all = new ArrayList<>();
    for (int p = 0; p < panels.size(); p++) {
      for (int k = 0; k < drawn; k++) {
        int state = k;
        Label label = Label.text("maxima of ").then(Label.name(states.get(state)));
        Panel panel =
            panel(
                panels.get(p),
                label,
                run -> run.peaks().isEmpty() ? List.of() : run.peaks().get(state));
        all.add(state == 0 ? panel.titled(Titles.of(request, p)) : panel);
      }
    }
    return panels.size() > 1 ? Figure.grid(all) : Figure.stack(all);
  }

  static Figure ofPeriods(AnalysisRequest request, List<SweptPanel> panels) {
    return Figure.grid(
        IntStream.range(0, panels.size())
            .mapToObj(
                p ->
                    panel(
                            panels.get(p),
                            Label.text("period"),
                            run -> run.period() > 0 ? List.of(run.period()) : List.of())
                        .titled(Titles.of(request, p)))
            .toList());
  }

  private static Panel panel(
      SweptPanel swept, Label label, Function<LongRun, List<Double>> values) {
    Sweep sweep = swept.sweeps().get(0);
    Panel panel = Panel.of(BehaviourMap.axis(sweep), Axis.of(label));
    for (Behaviour behaviour : List.of(Behaviour.DIVERGED, Behaviour.FAILED, Behaviour.INVALID)) {
      panel =
          panel.with(
              BehaviourMap.stretches(
                  sweep,
                  k -> swept.at(k).behaviour() == behaviour,
                  (from, to) ->
                      Band.ofX(from, to, BehaviourMap.ink(behaviour))
                          .named(Label.text(behaviour.word()))));
    }
    for (Behaviour behaviour : DRAWN) {
      boolean dots =
          swept.size() <= FEW_POINTS
              && behaviour != Behaviour.IRREGULAR
              && behaviour != Behaviour.TRANSIENT;
      DoubleStream.Builder across = DoubleStream.builder();
      DoubleStream.Builder up = DoubleStream.builder();
      for (int k = 0; k < swept.size(); k++) {
        for (double value :
            swept.at(k).behaviour() == behaviour ? values.apply(swept.at(k)) : List.<Double>of()) {
          // A curve draws a point between two gaps as a speck.
          across.add(swept.value(k, 0)).add(Double.NaN);
          up.add(value).add(Double.NaN);
        }
      }
      Points points = Points.of(across.build().toArray(), up.build().toArray());
      Label name = Label.text(SweepWords.name(behaviour));
      Ink ink = BehaviourMap.ink(behaviour);
      if (points.size() > 0) {
        panel =
            panel.with(
                dots
                    ? Marks.of(points, ink, Marks.Symbol.DOT).named(name)
                    : Curve.of(points, ink).named(name));
      }
    }
    return panel;
  }
}
