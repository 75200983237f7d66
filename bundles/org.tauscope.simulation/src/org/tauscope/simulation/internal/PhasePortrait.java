package org.tauscope.simulation.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Marks;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Points;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.simulation.internal.integration.StepView;

/** Draws the second state against the first; a single state, against its delayed value or rate. */
final class PhasePortrait {
  private PhasePortrait() {}

  static Figure of(AnalysisRequest request, List<Simulation> runs) {
    return Figure.grid(
        IntStream.range(0, runs.size())
            .mapToObj(p -> panel(runs.get(p)).titled(Titles.of(request, p)))
            .toList());
  }

  private static Panel panel(Simulation run) {
    Setup setup = run.setup();
    Samples samples = run.recording().fine();
    boolean single = run.states().size() == 1;
    boolean delayed =
        !setup.lines().isEmpty() || StepView.delayedArgument(setup.loop().equations()) >= 0;
    Label first = Label.name(run.states().get(0));
    Label alone = delayed ? Label.text("delayed ").then(first) : first.then("′");
    IntToDoubleFunction x = row -> samples.state(row, 0);
    IntToDoubleFunction y = row -> single ? samples.companion(row) : samples.state(row, 1);
    int free =
        setup.lines().isEmpty()
            ? 0
            : (int)
                IntStream.range(0, samples.size())
                    .filter(row -> samples.time(row) < run.setup().start())
                    .count();
    Panel panel =
        Panel.of(Axis.of(first), Axis.of(single ? alone : Label.name(run.states().get(1))));
    Curve rest = Curve.of(part(x, y, Math.max(0, free - 1), samples.size()), Ink.FIRST);
    panel =
        free == 0
            ? panel.with(rest)
            : panel.with(
                Curve.of(part(x, y, 0, free), Ink.GUIDE).named(Label.text("control off")),
                rest.named(Label.text("control on")));
    Points start = part(x, y, 0, Math.min(1, samples.size()));
    panel =
        panel.with(Marks.of(start, Ink.FOREGROUND, Marks.Symbol.RING).named(Label.text("start")));
    List<Double> equilibrium = setup.equilibrium();
    if (equilibrium.isEmpty()) {
      return panel;
    }
    double height = single && !delayed ? 0 : equilibrium.get(single ? 0 : 1);
    return panel.with(
        Marks.of(Points.of(equilibrium.get(0), height), Ink.HIGHLIGHT, Marks.Symbol.DIAMOND)
            .named(Label.text("equilibrium")));
  }

  private static Points part(IntToDoubleFunction x, IntToDoubleFunction y, int from, int to) {
    return Points.view(to - from, i -> x.applyAsDouble(from + i), i -> y.applyAsDouble(from + i));
  }
}
