package org.tauscope.analyses.internal.map;

import java.util.List;
import java.util.Optional;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.study.LoopFamily;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.system.Matrix;

/**
 * Picks the sweep along which a grid is walked: the one that changes least of the system. A solver
 * keeps its factors while the matrices stay the same, and its kernel bounds while the delays do.
 */
final class SweepOrder {
  /** Along a shorter sweep, neighbouring systems are too unlike to gain from each other. */
  private static final int FEWEST_POINTS = 8;

  private static final double[] SHARES = {0.83, 0.47, 0.19};

  private SweepOrder() {}

  /** Returns the index of the sweep. */
  static int of(ParameterSpace space) {
    List<Sweep> sweeps = space.ranges();
    if (sweeps.size() < 2 || sweeps.get(1).points() < FEWEST_POINTS) {
      return 0;
    }
    if (sweeps.get(0).points() < FEWEST_POINTS) {
      return 1;
    }
    LoopFamily family = space.loops();
    for (double first : SHARES) {
      for (double second : SHARES) {
        Optional<LinearLoop> here = at(family, sweeps, first, second);
        Optional<LinearLoop> across = at(family, sweeps, first + 0.01, second);
        Optional<LinearLoop> up = at(family, sweeps, first, second + 0.01);
        if (here.isPresent() && across.isPresent() && up.isPresent()) {
          return change(here.get(), up.get()) < change(here.get(), across.get()) ? 1 : 0;
        }
      }
    }
    return 0;
  }

  private static Optional<LinearLoop> at(
      LoopFamily family, List<Sweep> sweeps, double first, double second) {
    return ParameterSpace.loopAt(family, sweeps.get(0).at(first), sweeps.get(1).at(second));
  }

  private static int change(LinearLoop from, LinearLoop to) {
    return (matrices(from).equals(matrices(to)) ? 0 : 2)
        + (delays(from).equals(delays(to)) ? 0 : 1);
  }

  private static List<Matrix> matrices(LinearLoop loop) {
    return loop.links().stream().map(Link::matrix).toList();
  }

  private static List<Delay> delays(LinearLoop loop) {
    return loop.links().stream().map(Link::delay).toList();
  }
}
