package org.tauscope.analyses.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tauscope.core.figure.Arrow;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Band;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Marks;
import org.tauscope.core.figure.Note;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Points;
import org.tauscope.core.figure.Rule;
import org.tauscope.core.figure.Stroke;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.kernel.Atom;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Modulation;
import org.tauscope.core.result.KernelResult;
import org.tauscope.core.result.KernelResult.Entry;

/** τ(t), ρ(θ) and |χ(iΩ)| side by side, with one colour for each delay so that they compare. */
final class KernelFigure {
  private final KernelResult result;
  private final List<Entry> entries;

  private KernelFigure(KernelResult result) {
    this.result = result;
    entries = result.delays();
  }

  static Figure of(KernelResult result) {
    KernelFigure figure = new KernelFigure(result);
    if (result.delays().stream().allMatch(entry -> entry.delay().modulation() == null)) {
      return Figure.grid(List.of(figure.densities(), figure.responses()));
    }
    return Figure.grid(List.of(figure.waves(), figure.densities(), figure.responses()));
  }

  private Panel waves() {
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      Delay delay = entries.get(i).delay();
      Modulation modulation = delay.modulation();
      if (modulation != null) {
        layers.add(Curve.of(Profiles.wave(modulation), Ink.series(i)));
      } else if (delay.width() == 0) {
        layers.add(Rule.atY(delay.shortest(), Ink.series(i)));
      } else {
        layers.add(Band.ofY(delay.shortest(), Profiles.end(delay), Ink.series(i)));
      }
    }
    return Panel.of(
            new Axis(Label.of("phase {nu}{t}"), 0, Profiles.PHASES), delays(Label.of("{tau}({t})")))
        .titled(Label.text("delay in time"))
        .with(layers);
  }

  private Panel densities() {
    List<Points> densities =
        entries.stream().map(entry -> Profiles.density(entry.delay())).toList();
    double highest = densities.stream().mapToDouble(KernelFigure::height).max().orElse(0);
    double top = highest > 0 ? highest : 1;
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      Delay delay = entries.get(i).delay();
      if (height(densities.get(i)) > 0) {
        layers.add(Curve.of(grounded(densities.get(i)), Ink.series(i)));
      }
      for (Atom atom : delay.distribution().atoms()) {
        double theta = delay.shortest() + atom.position() * delay.width();
        double tip = top * atom.weight();
        layers.add(new Arrow(theta, 0, theta, tip, Ink.series(i), Label.NONE));
        if (highest > 0) {
          layers.add(new Note(theta, tip, Label.number(atom.weight()), Ink.series(i)));
        }
      }
    }
    Label height = Label.of(highest > 0 ? "{rho}({theta})" : "weight in {rho}({theta})");
    return Panel.of(delays(Label.name("theta")), new Axis(height, 0, 1.15 * top))
        .titled(Label.text("distribution of the delay"))
        .with(layers);
  }

  private Panel responses() {
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      Points response = Profiles.response(entries.get(i).delay(), entries);
      layers.add(Curve.of(response, Ink.series(i)).named(name(entries.get(i))));
    }
    for (int i = 0; i < entries.size(); i++) {
      double frequency = entries.get(i).plantFrequency();
      if (frequency > 0) {
        double modulus = Profiles.transform(entries.get(i).delay(), frequency).abs();
        layers.add(
            Rule.atX(frequency, Ink.GUIDE)
                .stroked(Stroke.DASHED)
                .named(Label.text("plant's frequency")));
        layers.add(Marks.of(Points.of(frequency, modulus), Ink.series(i), Marks.Symbol.DOT));
      }
    }
    return Panel.of(
            new Axis(Label.name("Omega"), 0, Profiles.highestFrequency(entries)),
            new Axis(Label.of("|{chi}(i{Omega})|"), -0.04, 1.04))
        .titled(Label.text("what averaging leaves"))
        .with(layers);
  }

  private Label name(Entry entry) {
    Label values = Titles.values(result.request().panels().get(entry.panel()).labels());
    boolean alone = entries.stream().allMatch(other -> other.name().equals(entry.name()));
    if (values.isEmpty()) {
      return Label.text(entry.name());
    }
    return alone ? values : Label.text(entry.name() + ", ").then(values);
  }

  /** An axis over all delays, with room beside them. */
  private Axis delays(Label label) {
    double low = entries.stream().mapToDouble(entry -> entry.delay().shortest()).min().orElse(0);
    double high =
        entries.stream().mapToDouble(entry -> Profiles.end(entry.delay())).max().orElse(0);
    double room = 0.15 * (high > low ? high - low : high);
    return new Axis(label, low - room, high + room);
  }

  /** The top of a density, short of the poles that it has where a wave turns. */
  private static double height(Points density) {
    double[] values =
        IntStream.range(0, density.size())
            .mapToDouble(density::y)
            .filter(value -> value > 0)
            .sorted()
            .toArray();
    if (values.length == 0) {
      return 0;
    }
    return Math.min(values[values.length - 1], 2 * values[values.length * 9 / 10]);
  }

  /** The density with its drop to zero at both ends. */
  private static Points grounded(Points density) {
    int last = density.size() - 1;
    return Points.view(
        last + 3,
        i -> density.x(Math.max(0, Math.min(last, i - 1))),
        i -> i == 0 || i == last + 2 ? 0 : density.y(i - 1));
  }
}
