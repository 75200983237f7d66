package org.tauscope.core.program;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.orbit.ConfirmedOrbit;
import org.tauscope.core.orbit.OrbitEquations;
import org.tauscope.core.orbit.OrbitGuess;
import org.tauscope.core.orbit.OrbitPath;
import org.tauscope.core.orbit.OrbitSearch;
import org.tauscope.core.orbit.OrbitSolver;
import org.tauscope.core.orbit.TrialRuns;
import org.tauscope.core.system.DelayLine;
import org.tauscope.numerics.polynomial.Partition;

/**
 * Gives a program's orbit at any values of some parameters. It is found from the guess at the
 * spec's own values, and followed from there in one parameter after another: those of the plant
 * first, then those of the lines alone. So the points of a row share their way. One thread uses an
 * instance.
 */
final class FollowedOrbit {
  private final Program program;
  private final OrbitStore store;
  private final Cancellation cancellation;
  private final List<Program.NumberEntry> parameters;
  private final int[] slots;
  private final ProgramLoops loops;
  private final int[] ofPlant;
  private final int[] ofLines;

  /** The orbit once the plant's parameters have moved, and the values that decide it. */
  private OrbitStore.@Nullable Found base;

  private List<Double> baseGuess = List.of();
  private double[] baseValues = {};

  /** Takes the parameters that differ from the spec, or may, in the spec's order. */
  FollowedOrbit(
      Program program,
      List<Program.NumberEntry> parameters,
      OrbitStore store,
      Cancellation cancellation) {
    this.program = program;
    this.parameters = parameters;
    this.store = store;
    this.cancellation = cancellation;
    slots = parameters.stream().mapToInt(Program.NumberEntry::slot).toArray();
    loops = new ProgramLoops(program, slots);
    ofPlant = IntStream.range(0, slots.length).filter(loops::movesPlant).toArray();
    ofLines =
        IntStream.range(0, slots.length)
            .filter(k -> !loops.movesPlant(k) && loops.movesLines(k))
            .toArray();
  }

  /**
   * Returns the orbit.
   *
   * @param lines gives the controller at these values, for a period
   * @throws InvalidSystemException if none is found, or it is lost on the way
   */
  OrbitStore.Found at(double[] values, DoubleFunction<List<DelayLine>> lines) {
    double[] place = values.clone();
    for (int k : ofLines) {
      place[k] = parameters.get(k).home();
    }
    if (base == null || !Arrays.equals(place, baseValues)) {
      base = null;
      baseValues = place.clone();
      base = moved(place);
    }
    OrbitStore.Found found = base;
    if (isLeftAlone(found, lines.apply(found.orbit.period()))) {
      return found;
    }
    for (int k : ofLines) {
      found = step(found, place, k, values[k]);
    }
    return found;
  }

  /** Returns the plant, linearised at the orbit for these values. */
  LinearLoop plant(OrbitStore.Found found, double[] values) {
    return found.plant(() -> loops.at(values, found.orbit.period()).equations());
  }

  private static boolean isLeftAlone(OrbitStore.Found found, List<DelayLine> lines) {
    boolean vanish = found.orbit.largestForce() == 0;
    for (int k = 0; vanish && k < lines.size(); k++) {
      vanish = OrbitEquations.vanishes(lines.get(k), found.orbit.period());
    }
    return vanish;
  }

  /** A parameter that only the guess reads picks the orbit, so it keeps its present value. */
  private OrbitStore.Found moved(double[] goal) {
    double[] place = goal.clone();
    for (int k : ofPlant) {
      place[k] = parameters.get(k).home();
    }
    baseGuess = loops.guess(place);
    OrbitStore.Found found = store.orbit(baseGuess, () -> search(place));
    for (int k : ofPlant) {
      found = step(found, place, k, goal[k]);
    }
    return found;
  }

  private ConfirmedOrbit search(double[] home) {
    int n = baseGuess.size() - 1;
    OrbitGuess guess = new OrbitGuess(Partition.unboxed(baseGuess.subList(0, n)), baseGuess.get(n));
    TrialRuns runs =
        new TrialRuns(
            Objects.requireNonNull(program.plant().orbit()).contributions(), cancellation);
    try {
      return OrbitSearch.find(period -> loops.at(home, period), guess, runs, cancellation);
    } catch (InvalidSystemException none) {
      throw ofPlant.length + ofLines.length == 0
          ? none
          : new InvalidSystemException("at the spec's own values, " + none.reason());
    }
  }

  /** Moves one parameter of a place to a value, and returns the orbit there. */
  private OrbitStore.Found step(
      OrbitStore.Found from, double[] place, int parameter, double value) {
    double[] start = place.clone();
    place[parameter] = value;
    if (value == start[parameter]) {
      return from;
    }
    // A value for which there is no loop is reported as such, and not as the end of a path.
    List<DelayLine> lines = loops.at(place, from.orbit.period()).lines();
    if (!loops.movesPlant(parameter) && isLeftAlone(from, lines)) {
      return from;
    }
    int sense = value > start[parameter] ? 1 : -1;
    List<?> way =
        List.of(baseGuess, parameters, Arrays.stream(start).boxed().toList(), parameter, sense);
    return store.orbit(
        List.of(way, value),
        () -> {
          OrbitPath path =
              store.path(
                  way,
                  () ->
                      new OrbitPath(
                          new ProgramLoops(program, slots).along(parameter, start),
                          from.orbit.collocated().withParameter(start[parameter]),
                          parameters.get(parameter).name(),
                          sense));
          OrbitSolver solver = new OrbitSolver(loops.along(parameter, start), cancellation);
          return solver.confirm(path.at(value, solver, cancellation)).followedFrom(from.orbit);
        });
  }
}
