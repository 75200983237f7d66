package org.tauscope.analyses.internal.branch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.tauscope.analyses.internal.stability.Phrases;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.orbit.CollocatedOrbit;
import org.tauscope.core.orbit.ConfirmedOrbit;
import org.tauscope.core.orbit.OrbitCurve;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Sweep;
import org.tauscope.numerics.continuation.Prediction;
import org.tauscope.numerics.linear.Vectors;

/** Follows a model's solution both ways, and then the branches that leave its bifurcations. */
final class BifurcationDiagram {
  private static final int MOST_BRANCHES = 24;
  private static final int MOST_DOUBLINGS = 2;

  /** How far from a bifurcation a branch starts, against the size of its solutions. */
  private static final double FIRST_EQUILIBRIUM = 2e-3;

  private static final double FIRST_ORBIT = 0.03;
  private static final double FIRST_DOUBLED = 0.004;

  /**
   * A curve of solutions.
   *
   * @param origin the bifurcation that it leaves; null for the spec's own
   * @param endings where and why it ends
   */
  record SolutionBranch(
      int number,
      @Nullable Bifurcation origin,
      List<BranchSolution> solutions,
      List<String> endings) {}

  final List<SolutionBranch> branches = new ArrayList<>();
  final List<Bifurcation> points = new ArrayList<>();
  final List<String> faults = new ArrayList<>();
  final Model model;
  final Sweep range;
  private final int orbits;
  private final SolverChoice solvers;
  private final Cancellation cancellation;
  private final Deque<Runnable> waiting = new ArrayDeque<>();

  /** Each branch point of equilibria, with the places from which branches have reached it. */
  private final IdentityHashMap<double[], List<double[]>> junctions = new IdentityHashMap<>();

  /** The Hopf points and doublings at which a branch has ended, so that none need start there. */
  private final Set<Bifurcation> reached = new HashSet<>();

  /**
   * Computes the diagram.
   *
   * @param orbits 1 to follow the orbits from Hopf points, 2 for the doubled ones too
   * @throws AnalysisException if the model has no solution that can be followed
   */
  BifurcationDiagram(
      Model model, Sweep range, int orbits, SolverChoice solvers, Cancellation cancellation) {
    this.model = model;
    this.range = range;
    this.orbits = orbits;
    this.solvers = solvers;
    this.cancellation = cancellation;
    double own =
        Math.max(
            range.low(), Math.min(range.high(), ParameterSpace.ownValue(model, range.parameter())));
    try {
      begin(own, model.with(range.parameter(), own).loops(List.of(), cancellation).at());
    } catch (InvalidSystemException none) {
      throw new AnalysisException(
          "there is no solution to start from at " + place(own) + ": " + none.reason());
    }
    while (!waiting.isEmpty() && branches.size() < MOST_BRANCHES) {
      waiting.remove().run();
    }
    if (!waiting.isEmpty()) {
      faults.add(
          "Only the first "
              + MOST_BRANCHES
              + " branches were followed; narrow the range to see the others.");
    }
  }

  String place(double parameter) {
    return Phrases.place(List.of(range.parameter()), List.of(parameter));
  }

  private void begin(double parameter, LinearLoop loop) {
    OperatingPoint point = loop.point();
    if (point.periodicOrbit().orElse(null) instanceof ConfirmedOrbit orbit) {
      CollocatedOrbit guess = orbit.collocated().asGuess().withParameter(parameter);
      Supplier<PeriodicCurve> curves = () -> new PeriodicCurve(model, range, guess, cancellation);
      OrbitCurve.Member start = curves.get().curve.start(guess);
      if (start == null) {
        throw new InvalidSystemException("the orbit lies on a bifurcation");
      }
      bothWays(curves::get, start, onOrbits(0));
      return;
    }
    if (point.kind() != OperatingPoint.Kind.EQUILIBRIUM
        || point.trivialModes() + point.nullity() > 0
        || loop.isTimeVarying()) {
      throw new AnalysisException(
          "'branch' starts from an orbit, or from an isolated equilibrium of equations in which nothing moves with t; "
              + (point.kind() == OperatingPoint.Kind.ORIGIN
                  ? "for a system of matrices, use 'intervals'"
                  : point.kind() == OperatingPoint.Kind.ROTATING || loop.isTimeVarying()
                      ? "write 'orbit near', or use 'intervals'"
                      : "move the spec's values off the bifurcation, or remove a conserved quantity"));
    }
    EquilibriumCurve curve = new EquilibriumCurve(model, range, parameter, point.state());
    bothWays(() -> curve, curve.start(parameter, point.state()), onEquilibria(curve, true));
  }

  private <P> void bothWays(
      Supplier<SolutionCurve<P>> curves, P start, BranchWalk.Listener<P> listener) {
    List<BranchSolution> solutions = new ArrayList<>();
    List<String> endings = new ArrayList<>();
    for (int sense = -1;
        sense <= 1 && endings.stream().noneMatch(end -> end.endsWith(BranchWalk.CLOSES));
        sense += 2) {
      SolutionCurve<P> curve = curves.get();
      double[] direction = new double[curve.problem().coordinates(start).length];
      direction[0] = sense;
      Collections.reverse(solutions);
      List<BranchSolution> half = walk(curve, start, direction, listener, endings);
      solutions.addAll(half.subList(solutions.isEmpty() || half.isEmpty() ? 0 : 1, half.size()));
    }
    branches.add(new SolutionBranch(1, null, solutions, endings));
  }

  private <P> void oneWay(
      Bifurcation origin,
      SolutionCurve<P> curve,
      @Nullable P start,
      Function<P, double[]> direction,
      BranchWalk.Listener<P> listener) {
    double parameter =
        start == null
            ? Double.NaN
            : curve.problem().coordinates(start)[0] * (range.high() - range.low());
    if (start == null) {
      faults.add(
          "No branch could be started from the "
              + origin.type().noun
              + " at "
              + place(origin.solution().parameter())
              + ".");
    } else if (parameter >= range.low() && parameter <= range.high()) {
      List<String> endings = new ArrayList<>();
      List<BranchSolution> solutions =
          walk(curve, start, direction.apply(start), listener, endings);
      branches.add(new SolutionBranch(branches.size() + 1, origin, solutions, endings));
    }
  }

  private <P> List<BranchSolution> walk(
      SolutionCurve<P> curve,
      P start,
      double[] direction,
      BranchWalk.Listener<P> listener,
      List<String> endings) {
    BranchWalk<P> walk = new BranchWalk<>(curve, solvers.session(), cancellation);
    String cause = walk.run(start, direction, range, listener);
    BranchSolution last =
        walk.solutions.isEmpty() ? null : walk.solutions.get(walk.solutions.size() - 1);
    String ending = (last == null ? "" : "at " + place(last.parameter()) + ", ") + cause;
    endings.add(ending);
    int number = branches.size() + 1;
    if (cause.startsWith("it could not")) {
      faults.add("Branch " + number + " is incomplete: " + ending + ".");
    }
    if (walk.unlocated() > 0) {
      faults.add(
          "On branch "
              + number
              + ", "
              + Phrases.counted(walk.unlocated(), "change")
              + " of stability could not be located; see the column 'unstable'.");
    }
    if (last != null
        && (cause.equals(PeriodicCurve.SHRINKS) || cause.equals(PeriodicCurve.HALVES))) {
      Bifurcation.Type type =
          cause.equals(PeriodicCurve.SHRINKS) ? Bifurcation.Type.HOPF : Bifurcation.Type.DOUBLING;
      double period = last.period() / (type == Bifurcation.Type.HOPF ? 1 : 2);
      ToDoubleFunction<Bifurcation> gap =
          point ->
              Math.abs(point.solution().parameter() - last.parameter())
                      / (range.high() - range.low())
                  + Math.abs(point.period() / period - 1);
      points.stream()
          .filter(point -> point.type() == type && gap.applyAsDouble(point) < 0.03)
          .min(Comparator.comparingDouble(gap))
          .ifPresent(reached::add);
    }
    return walk.solutions;
  }

  private Bifurcation noted(
      Bifurcation.Type type, BranchSolution solution, double omega, @Nullable HopfNormalForm form) {
    Bifurcation point =
        new Bifurcation(
            branches.size() + 1,
            type,
            solution,
            omega,
            form == null ? Double.NaN : form.l1(),
            form == null ? "" : form.criticality());
    points.add(point);
    return point;
  }

  private BranchWalk.Listener<double[]> onEquilibria(EquilibriumCurve curve, boolean first) {
    return (type, from, point, solution, omega) -> {
      if (type == Bifurcation.Type.HOPF) {
        boolean simple =
            solution.spectrum().roots().stream()
                .noneMatch(root -> root.multiplicity() > 1 && Math.abs(root.im()) == omega);
        HopfNormalForm form =
            simple
                ? new HopfNormalForm(
                    curve.loop(point).equations(),
                    curve.arguments(point),
                    curve.linearised(point).loop(),
                    omega)
                : null;
        Bifurcation hopf = noted(type, solution, omega, form);
        if (form == null) {
          faults.add(
              "At "
                  + place(solution.parameter())
                  + " several pairs of roots cross at once, as by a symmetry; the orbits from there are not followed.");
        } else if (orbits > 0) {
          waiting.add(() -> fromHopf(hopf, form));
        }
        return null;
      }
      for (Map.Entry<double[], List<double[]>> junction : junctions.entrySet()) {
        if (MathArrays.distance(junction.getKey(), point) < FIRST_EQUILIBRIUM / 2) {
          junction.getValue().add(from);
          return first ? null : "it meets another branch";
        }
      }
      Bifurcation found = noted(type, solution, 0, null);
      if (type == Bifurcation.Type.BRANCH) {
        List<double[]> arrivals = new ArrayList<>();
        junctions.put(point, arrivals);
        double[] along = MathArrays.ebeSubtract(point, from);
        Vectors.normalise(along);
        double[] across = curve.across(point, along);
        for (int sense : new int[] {1, -1}) {
          waiting.addFirst(
              () ->
                  fromBranchPoint(found, curve, point, MathArrays.scale(sense, across), arrivals));
        }
      }
      return null;
    };
  }

  private void fromBranchPoint(
      Bifurcation origin,
      EquilibriumCurve curve,
      double[] point,
      double[] direction,
      List<double[]> arrivals) {
    if (arrivals.stream()
        .noneMatch(from -> Vectors.dot(direction, MathArrays.ebeSubtract(from, point)) > 0)) {
      double[] place = MathArrays.ebeAdd(point, MathArrays.scale(FIRST_EQUILIBRIUM, direction));
      double[] start =
          curve.correct(point, new Prediction(place, direction, FIRST_EQUILIBRIUM, 0, false));
      oneWay(
          origin,
          curve,
          start,
          begun -> MathArrays.ebeSubtract(begun, point),
          onEquilibria(curve, false));
    }
  }

  private void fromHopf(Bifurcation hopf, HopfNormalForm form) {
    DoubleFunction<CollocatedOrbit> circle =
        share ->
            CollocatedOrbit.of(
                phase -> form.state(share * form.amplitude(), phase),
                hopf.period(),
                hopf.solution().parameter());
    leave(
        hopf,
        circle.apply(1),
        circle.apply(0),
        List.of(circle.apply(FIRST_ORBIT), circle.apply(FIRST_ORBIT / 10)),
        0);
  }

  /** Newton's first step turns any disturbance that changes sign in one period into the mode. */
  private void fromDoubling(Bifurcation doubling, CollocatedOrbit orbit, int doublings) {
    CollocatedOrbit origin = orbit.twice(0, 0);
    leave(
        doubling,
        origin,
        origin,
        List.of(
            orbit.twice(FIRST_DOUBLED, 0.0),
            orbit.twice(FIRST_DOUBLED / 2, 0.25),
            orbit.twice(FIRST_DOUBLED / 10, 0.1)),
        doublings);
  }

  private void leave(
      Bifurcation from,
      CollocatedOrbit typical,
      CollocatedOrbit origin,
      List<CollocatedOrbit> guesses,
      int doublings) {
    if (!reached.contains(from)) {
      PeriodicCurve orbitCurve = new PeriodicCurve(model, range, typical, cancellation);
      OrbitCurve curve = orbitCurve.curve;
      OrbitCurve.Member start =
          guesses.stream()
              .map(guess -> curve.startAwayFrom(origin, guess))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
      oneWay(
          from,
          orbitCurve,
          start,
          begun -> curve.tangent(begun, curve.coordinates(begun)),
          onOrbits(doublings));
    }
  }

  private BranchWalk.Listener<OrbitCurve.Member> onOrbits(int doublings) {
    return (type, from, point, solution, omega) -> {
      Bifurcation found = noted(type, solution, omega, null);
      if (type == Bifurcation.Type.DOUBLING && orbits > 1 && doublings < MOST_DOUBLINGS) {
        waiting.add(() -> fromDoubling(found, point.orbit(), doublings + 1));
      }
      return null;
    };
  }
}
