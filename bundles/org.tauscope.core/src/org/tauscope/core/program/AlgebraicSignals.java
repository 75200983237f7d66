package org.tauscope.core.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.SignalGroup;
import org.tauscope.core.system.Matrix;

/**
 * Takes algebraic signals out of a linear plant where one delay can stand for two in a row, so that
 * more solvers can read it. Each signal is a group of its own.
 */
final class AlgebraicSignals {
  private AlgebraicSignals() {}

  /**
   * Adds the links between the states, the algebraic signals and the ports of equations to a plant.
   *
   * @param controlled whether lines act on it, whose force a state's rate has yet to take
   */
  static void addTo(
      LinearLoop.Builder plant, EquationSlots equations, boolean controlled, List<Link> links) {
    int signals = equations.algebraic().size();
    int[] states = IntStream.range(0, signals).map(equations::stateOfRate).toArray();
    boolean needed =
        (controlled && Arrays.stream(states).anyMatch(state -> state >= 0))
            || links.stream().anyMatch(link -> link.target() > 0 && link.source() >= link.target());
    List<Link> reduced = needed ? null : links;
    for (int group = 1; group <= signals && reduced != null; group++) {
      reduced = without(group, reduced);
    }
    for (int k = 0; k < signals && reduced == null; k++) {
      int group = plant.group(SignalGroup.Kind.ALGEBRAIC, 1);
      if (states[k] >= 0) {
        plant.rates(
            group,
            Matrix.sparse(
                1, equations.states().size(), new int[1], new int[] {states[k]}, new double[] {1}));
      }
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
