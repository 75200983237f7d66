package org.tauscope.core.program;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.SignalGroup;

/**
 * Takes algebraic signals out of a linear plant where one delay can stand for two in a row, so that
 * more solvers can read it. Each signal is a group of its own, and reads only those before it.
 */
final class AlgebraicSignals {
  private AlgebraicSignals() {}

  /** Adds the links between the states and so many signals to a plant. */
  static void addTo(LinearLoop.Builder plant, int signals, List<Link> links) {
    List<Link> reduced = links;
    for (int group = 1; group <= signals && reduced != null; group++) {
      reduced = without(group, reduced);
    }
    if (reduced == null) {
      IntStream.range(0, signals).forEach(k -> plant.group(SignalGroup.Kind.ALGEBRAIC, 1));
    }
    (reduced == null ? links : reduced).forEach(plant::link);
  }

  private static @Nullable List<Link> without(int group, List<Link> links) {
    List<Link> rest = new ArrayList<>();
    for (Link outer : links) {
      if (outer.source() != group && outer.target() != group) {
        rest.add(outer);
      }
      for (Link inner : outer.source() == group ? links : List.<Link>of()) {
        if (inner.target() != group) {
          continue;
        }
        Delay first = inner.delay();
        Delay second = outer.delay();
        // A moving delay that is itself delayed would move out of phase.
        boolean joins = first.width() == 0 || (second.width() == 0 && !first.isTimeVarying());
        if (!joins || inner.coefficient() != null || outer.coefficient() != null) {
          return null;
        }
        Delay both =
            first.width() == 0
                ? DelayParts.shift(second, first.shortest())
                : DelayParts.shift(first, second.shortest());
        rest.add(
            Link.of(outer.target(), inner.source(), outer.matrix().times(inner.matrix()))
                .through(both));
      }
    }
    return rest;
  }
}
