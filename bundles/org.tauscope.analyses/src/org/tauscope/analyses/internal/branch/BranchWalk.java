package org.tauscope.analyses.internal.branch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.tauscope.analyses.internal.stability.OrbitSentences;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.study.Sweep;
import org.tauscope.numerics.continuation.Bounds;
import org.tauscope.numerics.continuation.ContinuationProblem;
import org.tauscope.numerics.continuation.CurveFollower;
import org.tauscope.numerics.continuation.CurveStep;
import org.tauscope.numerics.continuation.Prediction;
import org.tauscope.numerics.continuation.RootMatcher;

/**
 * Follows a curve one way, with the spectrum at each step, and locates the points at which a root
 * crosses the imaginary axis. For one thread.
 *
 * @param <P> a point of the curve
 */
final class BranchWalk<P> implements ContinuationProblem<P> {
  static final String AT_BOUND = "it reaches the end of the range";
  static final String CLOSES = "it closes on itself";

  /** The longest step in the parameter, as a share of its range. */
  private static final double LONGEST = 0.04;

  /** A step below this length is taken whatever its roots do. */
  private static final double SHORT = 1e-3;

  private static final int MOST_STEPS = 600;
  private static final int MOST_UNKNOWN = 3;
  private static final int SPARE_ROOTS = 2;

  /**
   * How far a root near the axis may move in a step, as a share of its frequency or the orbit's.
   */
  private static final double FURTHEST = 0.08;

  /** Hears of a bifurcation. */
  @FunctionalInterface
  interface Listener<P> {
    /** Returns why the walk is to end there, or null; {@code from} is the point before it. */
    @Nullable String found(
        Bifurcation.Type type, P from, P point, BranchSolution solution, double omega);
  }

  /** The solutions in the order of the walk, the bifurcations among them. */
  final List<BranchSolution> solutions = new ArrayList<>();

  private final SolutionCurve<P> curve;
  private final ContinuationProblem<P> problem;
  private final LoopSession session;
  private final Cancellation cancellation;
  private final IdentityHashMap<P, BranchSolution> solved = new IdentityHashMap<>();
  private int roots = 1;
  private int unlocated;
  private String obstacle = "";

  BranchWalk(SolutionCurve<P> curve, LoopSession session, Cancellation cancellation) {
    this.curve = curve;
    this.session = session;
    this.cancellation = cancellation;
    problem = curve.problem();
  }

  /** Returns how many changes of stability could not be located. */
  int unlocated() {
    return unlocated;
  }

  /** Walks from a point, and returns why it ended. */
  String run(P start, double[] direction, Sweep range, Listener<P> listener) {
    BranchSolution first = solution(start);
    if (first == null) {
      return "it could not be begun, since " + obstacle;
    }
    solutions.add(first);
    double length = range.high() - range.low();
    CurveFollower<P> follower =
        new CurveFollower<>(this, start, direction, LONGEST / 4)
            .within(
                Bounds.NONE
                    .and(0, range.low() / length, range.high() / length)
                    .withTolerance(1e-12))
            .closingLoops()
            .separatingFoldsIn(0);
    for (int steps = 0, unknown = 0; steps < MOST_STEPS; steps++) {
      obstacle = "";
      CurveStep<P> step = follower.next();
      if (step == null) {
        return follower.ending() == CurveFollower.Ending.BOUND
            ? AT_BOUND
            : follower.ending() == CurveFollower.Ending.CLOSED
                ? CLOSES
                : "it could not be followed further"
                    + (obstacle.isEmpty() ? "" : ", since " + obstacle);
      }
      BranchSolution reached = Objects.requireNonNull(solution(step.to()));
      String end = locate(step, listener);
      if (end != null) {
        return end;
      }
      solutions.add(reached);
      // A multiplier far inside the circle costs much, and tells nothing.
      roots = reached.positive() + (reached.isOrbit() ? 1 : SPARE_ROOTS);
      unknown = reached.unstable() < 0 ? unknown + 1 : 0;
      if (unknown == MOST_UNKNOWN) {
        return "it could not be followed further with its stability";
      }
      solved.keySet().removeIf(point -> point != step.to());
      end = curve.endsAt(step.to());
      if (end != null) {
        return end;
      }
    }
    return "it could not be followed further within " + MOST_STEPS + " steps";
  }

  private @Nullable BranchSolution solution(P point) {
    try {
      return solved.computeIfAbsent(point, this::solve);
    } catch (InvalidSystemException none) {
      obstacle = none.reason();
      return null;
    }
  }

  private BranchSolution solve(P point) {
    SolutionCurve.Linearised at = curve.linearised(point);
    OperatingPoint place = at.loop().point();
    Spectrum spectrum = session.allUnstable(at.loop(), roots);
    return place
        .periodicOrbit()
        .map(
            orbit ->
                new BranchSolution(
                    at.parameter(), orbit.period(), OrbitSentences.ranges(orbit), spectrum))
        .orElseGet(
            () ->
                new BranchSolution(
                    at.parameter(),
                    Double.NaN,
                    place.state().stream().flatMap(x -> Stream.of(x, x)).toList(),
                    spectrum));
  }

  /** A located point, with the root that crosses there. */
  private record Located<P>(
      Bifurcation.Type type, P point, BranchSolution solution, double omega) {}

  private @Nullable String locate(CurveStep<P> step, Listener<P> listener) {
    BranchSolution before = Objects.requireNonNull(solution(step.from()));
    BranchSolution after = Objects.requireNonNull(solution(step.to()));
    boolean known = before.unstable() >= 0 && after.unstable() >= 0;
    int change = known ? Math.abs(before.positive() - after.positive()) : 0;
    roots = Math.max(before.positive(), after.positive()) + 1;
    List<Located<P>> found = new ArrayList<>();
    ToDoubleFunction<P> slope = point -> step.slope(point, 0);
    boolean turns = slope.applyAsDouble(step.from()) * slope.applyAsDouble(step.to()) < -1e-14;
    if (turns) {
      P point = zero(step, slope, 1e-9);
      // A turn at which no real root crosses is a pitchfork, seen from its side.
      boolean folds = !known || change % 2 == 1;
      add(
          found,
          !folds
              ? Bifurcation.Type.BRANCH
              : before.isOrbit() ? Bifurcation.Type.ORBIT_FOLD : Bifurcation.Type.FOLD,
          point,
          0);
    }
    int rank = Math.min(before.positive(), after.positive());
    for (int end = rank + change; rank < end && !(turns && change == 1); ) {
      rank += cross(step, rank, turns, found);
    }
    double[] origin = coordinates(step.from());
    found.sort(
        Comparator.comparingDouble(one -> MathArrays.distance(origin, coordinates(one.point()))));
    for (Located<P> one : found) {
      solutions.add(one.solution());
      String end =
          listener.found(one.type(), step.from(), one.point(), one.solution(), one.omega());
      if (end != null) {
        return end;
      }
    }
    return null;
  }

  /** Locates the zero of the real part of some rank, and returns how many roots cross there. */
  private int cross(CurveStep<P> step, int rank, boolean turns, List<Located<P>> found) {
    Function<P, Optional<Root>> root =
        point -> Optional.ofNullable(solution(point)).flatMap(solution -> solution.root(rank));
    ToDoubleFunction<P> re =
        point -> {
          BranchSolution solution = solution(point);
          return solution == null
              ? Double.NaN
              : root.apply(point).map(Root::re).orElse(solution.spectrum().bound());
        };
    double rise = Math.abs(re.applyAsDouble(step.from()) - re.applyAsDouble(step.to()));
    P point =
        rise > 0 && Double.isFinite(rise) && step.changesSign(re)
            ? zero(step, re, 1e-9 * rise)
            : null;
    Root crossing = point == null ? null : root.apply(point).orElse(null);
    if (point == null
        || crossing == null
        || Math.abs(crossing.re()) > crossing.error() + 1e-5 * rise) {
      unlocated++;
      return 1;
    }
    BranchSolution solution = Objects.requireNonNull(solution(point));
    double omega = Math.abs(crossing.im());
    if (omega <= crossing.error()) {
      if (!turns) {
        add(found, Bifurcation.Type.BRANCH, point, 0);
      }
      return crossing.multiplicity();
    }
    // An exponent at half the frequency is its own conjugate.
    boolean doubles =
        solution.isOrbit()
            && solution.spectrum().roots().stream()
                .noneMatch(other -> other.im() == -crossing.im() && other.re() == crossing.re());
    add(
        found,
        doubles
            ? Bifurcation.Type.DOUBLING
            : solution.isOrbit() ? Bifurcation.Type.TORUS : Bifurcation.Type.HOPF,
        point,
        omega);
    return (doubles ? 1 : 2) * crossing.multiplicity();
  }

  private void add(List<Located<P>> found, Bifurcation.Type type, @Nullable P point, double omega) {
    BranchSolution solution = point == null ? null : solution(point);
    if (point == null || solution == null) {
      unlocated++;
    } else {
      found.add(new Located<>(type, point, solution, omega));
    }
  }

  /** On a branch point the corrector is singular, so the best point before it fails will do. */
  private @Nullable P zero(CurveStep<P> step, ToDoubleFunction<P> test, double small) {
    TreeMap<Double, P> tried = new TreeMap<>();

    step.zeroOf(
        point -> {
          double value = test.applyAsDouble(point);
          tried.put(Math.abs(value), point);
          return Math.abs(value) <= small || tried.size() > 25 ? 0 : value;
        });
    return tried.firstKey() <= 1e6 * small ? tried.firstEntry().getValue() : null;
  }

  @Override
  public double[] coordinates(P point) {
    return problem.coordinates(point);
  }

  @Override
  public @Nullable P correct(P from, Prediction prediction) {
    cancellation.check();
    return Math.abs(prediction.place()[0] - coordinates(from)[0]) > 1.1 * LONGEST
        ? null
        : problem.correct(from, prediction);
  }

  @Override
  public double @Nullable [] tangent(P point, double[] near) {
    return problem.tangent(point, near);
  }

  @Override
  public double shortestStep(P from) {
    return Math.max(1e-7, problem.shortestStep(from));
  }

  @Override
  public boolean accepts(P from, P to, Prediction prediction) {
    if (!problem.accepts(from, to, prediction) || !curve.isShort(from, to)) {
      return false;
    }
    BranchSolution before = solution(from);
    BranchSolution after = solution(to);
    return before != null
        && after != null
        && (prediction.step() <= SHORT || hidesNoCrossing(before, after));
  }

  /** Roots that could reach the axis must move little, and cross it one way only. */
  private static boolean hidesNoCrossing(BranchSolution before, BranchSolution after) {
    double frequency = before.isOrbit() ? 2 * Math.PI / before.period() : Double.POSITIVE_INFINITY;
    RootMatcher<Root> matcher = RootMatcher.modulo(Root::re, Root::im, frequency);
    List<Root> earlier = before.spectrum().roots();
    List<Root> later = after.spectrum().roots();
    double unit =
        before.isOrbit()
            ? frequency
            : earlier.stream()
                .mapToDouble(root -> Math.hypot(root.re(), root.im()))
                .max()
                .orElse(0);
    int[] origins = matcher.origins(earlier, later, RootMatcher.Reach.UNLIMITED);
    Set<Boolean> senses = new HashSet<>();
    for (int k = 0; k < origins.length; k++) {
      if (origins[k] != RootMatcher.NONE) {
        Root from = earlier.get(origins[k]);
        Root to = later.get(k);
        double way = matcher.distance(from, to);
        // The last of a list may have given way to one that was not listed.
        boolean replaced =
            Math.max(from.re(), to.re()) < 0
                && (to.re() <= before.spectrum().bound() + FURTHEST * unit
                    || from.re() <= after.spectrum().bound() + FURTHEST * unit);
        if (!replaced
            && way > FURTHEST * unit
            && way > Math.abs(from.re()) + Math.abs(to.re()) - 1e-9 * unit
            && unit > 0
            && earlier.size() > 1) {
          return false;
        }
        if ((from.re() > 0) != (to.re() > 0)) {
          senses.add(to.re() > 0);
        }
      }
    }
    return senses.size() < 2;
  }
}
