package org.tauscope.analyses.internal.stability;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Marks;
import org.tauscope.core.figure.Note;
import org.tauscope.core.figure.Points;
import org.tauscope.core.study.Sweep;

/** Axes and layers that the figures of several analyses have in common. */
public final class FigureParts {
  /** Names the leading real part. */
  public static final Label LEADING = Label.of("max Re {Lambda}");

  private FigureParts() {}

  /** The axis of a sweep, ascending whichever way the sweep runs. */
  public static Axis axis(Sweep sweep) {
    return new Axis(Label.name(sweep.parameter()), sweep.low(), sweep.high());
  }

  /** The axis of the leading real part that holds zero and all these curves. */
  public static Axis vertical(List<Points> curves) {
    AxisRange span = new AxisRange();
    span.include(0);
    curves.forEach(
        curve -> IntStream.range(0, curve.size()).forEach(i -> span.include(curve.y(i))));
    return span.axis(LEADING);
  }

  /** A remark in the top left corner of a panel. */
  public static Note corner(String text) {
    return new Note(
        Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Label.text(text), Ink.FOREGROUND);
  }

  /** Marks roots or multipliers by their side: -1 if they decay, 1 if they grow, and else 0. */
  public static <T> List<Layer> bySide(
      List<T> all, ToDoubleFunction<T> x, ToDoubleFunction<T> y, ToIntFunction<T> side) {
    IntFunction<Points> on =
        chosen -> points(all.stream().filter(one -> side.applyAsInt(one) == chosen).toList(), x, y);
    return Stream.of(
            new Marks(on.apply(-1), Ink.STABLE, Marks.Symbol.DOT, Label.text("decaying")),
            new Marks(on.apply(0), Ink.FOREGROUND, Marks.Symbol.RING, Label.text("marginal")),
            new Marks(on.apply(1), Ink.UNSTABLE, Marks.Symbol.DIAMOND, Label.text("growing")))
        .filter(marks -> marks.points().size() > 0)
        .map(Layer.class::cast)
        .toList();
  }

  /** Views a list as points. */
  public static <T> Points points(List<T> list, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    return Points.view(
        list.size(), i -> x.applyAsDouble(list.get(i)), i -> y.applyAsDouble(list.get(i)));
  }
}
