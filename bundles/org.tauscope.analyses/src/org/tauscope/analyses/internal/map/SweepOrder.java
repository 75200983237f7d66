package org.tauscope.analyses.internal.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tauscope.analyses.internal.stability.ParameterSpace;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.SystemFamily;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.DelayedTerm;
import org.tauscope.core.system.LinearSystem;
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
    SystemFamily family = space.families().get();
    for (double first : SHARES) {
      for (double second : SHARES) {
        Optional<LinearSystem> here = at(family, sweeps, first, second);
        Optional<LinearSystem> across = at(family, sweeps, first + 0.01, second);
        Optional<LinearSystem> up = at(family, sweeps, first, second + 0.01);
        if (here.isPresent() && across.isPresent() && up.isPresent()) {
          return change(here.get(), up.get()) < change(here.get(), across.get()) ? 1 : 0;
        }
      }
    }
    return 0;
  }

  private static Optional<LinearSystem> at(
      SystemFamily family, List<Sweep> sweeps, double first, double second) {
    return ParameterSpace.systemAt(
        family,
        ParameterSpace.between(sweeps.get(0), first),
        ParameterSpace.between(sweeps.get(1), second));
  }

  private static int change(LinearSystem from, LinearSystem to) {
    return (matrices(from).equals(matrices(to)) ? 0 : 2)
        + (from.delays().equals(to.delays()) ? 0 : 1);
  }

  private static List<Matrix> matrices(LinearSystem system) {
    Stream<Matrix> delayed =
        Stream.concat(
            system.terms().stream().map(DelayedTerm::matrix),
            system.lines().stream().map(DelayLine::coupling));
    return Stream.concat(Stream.of(system.a()), delayed).toList();
  }
}
