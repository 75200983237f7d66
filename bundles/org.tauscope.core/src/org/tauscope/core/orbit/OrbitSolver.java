package org.tauscope.core.orbit;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.numerics.Budget;

/**
 * Solves for an orbit near a guess, adapts the mesh to it, and estimates its error. For one thread.
 */
public final class OrbitSolver {
  /** The error that a confirmed orbit aims at. */
  private static final double GOAL = 1e-9;

  /** With a larger error an orbit is not reported. */
  private static final double LARGEST_ERROR = 1e-5;

  /** The degree of the solution that confirms an orbit. */
  private static final int HIGHER_DEGREE = CollocatedOrbit.DEGREE + 3;

  /** The multiplications that the solution on one mesh may take. */
  private static final double MOST_WORK = 1e11;

  private static final int MOST_MESHES = 16;
  private static final int MOST_CONFIRMATIONS = 4;

  /** A new mesh aims this far below the tolerance, so that it lasts. */
  private static final double MARGIN = 4;

  /** The memory grows with the square of the unknowns, and with delays the work with the cube. */
  private static final int MOST_UNKNOWNS = 3600;

  /**
   * A solution with its equations.
   *
   * @param next the mesh that would suit it best
   * @param reached whether the tolerance was met
   */
  record Resolved(
      CollocatedOrbit orbit,
      OrbitCollocation collocation,
      OrbitScan scan,
      PhaseMesh next,
      boolean reached) {}

  private final OrbitLoops loops;
  private final Budget budget;
  private final DelayOperators operators = new DelayOperators();
  private double work;

  /** Creates the solver. */
  public OrbitSolver(OrbitLoops loops, Cancellation cancellation) {
    this.loops = loops;
    budget = new Budget(MOST_WORK, cancellation::check);
  }

  /**
   * Returns the orbit at the parameter of a close guess, or null if none is found.
   *
   * @param tolerance for the local error of each element, against the range of each state
   * @throws InvalidSystemException if there is no loop, or it cannot have such an orbit
   */
  public @Nullable CollocatedOrbit solve(CollocatedOrbit guess, double tolerance) {
    Resolved resolved = resolve(guess, null, tolerance, false, false);
    return resolved == null ? null : resolved.orbit();
  }

  /**
   * Solves on one mesh after another, until the defect meets a tolerance.
   *
   * @param rough whether the guess may be far off
   * @param bounded whether the equations are to be bounded between the samples
   */
  @Nullable Resolved resolve(
      CollocatedOrbit guess,
      @Nullable OrbitCut cut,
      double tolerance,
      boolean rough,
      boolean bounded) {
    OrbitEquations equations = equations(guess, cut);
    CollocatedOrbit start = guess;
    Resolved best = null;
    for (int round = 0; round < MOST_MESHES; round++) {
      OrbitCollocation collocation = new OrbitCollocation(equations, start, cut, operators, budget);
      if (collocation.size() > MOST_UNKNOWNS) {
        if (best == null) {
          throw new InvalidSystemException(
              "the orbit would take more than "
                  + MOST_UNKNOWNS
                  + " unknowns: it has too many states or too much detail");
        }
        break;
      }
      CollocatedOrbit orbit = solve(collocation, tolerance / 10, rough);
      if (orbit == null) {
        return null;
      }
      OrbitScan scan = new OrbitScan(collocation.along(orbit), bounded);
      double[] excess = MathArrays.scale(MARGIN / tolerance, scan.defects());
      double[] corners = scan.corners();
      PhaseMesh mesh = orbit.profile.mesh;
      // A kink that is off an element's end by d costs about d².
      boolean reached =
          Arrays.stream(excess).allMatch(value -> value <= MARGIN)
              && Arrays.stream(corners)
                  .allMatch(phase -> mesh.hasEndAt(phase, 0.01 * Math.sqrt(tolerance)));
      best =
          new Resolved(
              orbit,
              collocation,
              scan,
              mesh.adapted(excess, corners, reached || round < 2),
              reached);
      if (reached || scan.jumps()) {
        break;
      }
      start = orbit.on(best.next());
    }
    return best;
  }

  private @Nullable CollocatedOrbit solve(
      OrbitCollocation collocation, double tolerance, boolean rough) {
    try {
      return collocation.solve(tolerance, rough);
    } catch (Budget.ExhaustedException tooMuch) {
      return null;
    } finally {
      work += budget.spent();
      budget.renew();
    }
  }

  private OrbitEquations equations(CollocatedOrbit near, @Nullable OrbitCut cut) {
    return new OrbitEquations(
        loops, near.period(), near.parameter(), cut == null ? 0 : 1e-3 * cut.scale());
  }

  /** Returns about how many multiplications it has made. */
  double work() {
    return work;
  }

  /**
   * Refines an orbit, and solves for it once more with polynomials of a higher degree. That
   * solution is returned, with its distance from the other as its error.
   *
   * @throws InvalidSystemException if the two do not agree, or the orbit has no linearisation
   */
  public ConfirmedOrbit confirm(CollocatedOrbit orbit) {
    return confirm(orbit, null);
  }

  /** On a cut the parameter is free, so that a fold can be confirmed too. */
  ConfirmedOrbit confirm(CollocatedOrbit orbit, @Nullable OrbitCut cut) {
    OrbitEquations equations = equations(orbit, cut);
    CollocatedOrbit start = orbit.asGuess();
    ConfirmedOrbit best = null;
    double tolerance = GOAL / 2;
    for (int round = 0; round < MOST_CONFIRMATIONS; round++) {
      Resolved coarse = resolve(start, cut, tolerance, false, true);
      if (coarse == null) {
        break;
      }
      if (coarse.scan().jumps()) {
        throw new InvalidSystemException(jumping());
      }
      start = coarse.orbit();
      OrbitCollocation finer =
          new OrbitCollocation(
              equations,
              start.on(start.profile.mesh.withDegree(HIGHER_DEGREE)),
              cut,
              operators,
              budget);
      CollocatedOrbit fine = solve(finer, 1e-12, false);
      if (fine == null) {
        break;
      }
      double missed = coarse.reached() ? 0 : Arrays.stream(coarse.scan().defects()).max().orElse(0);
      double error =
          Math.max(Math.max(fine.distance(start), missed), Math.max(finer.noise(), 1e-14));
      boolean progress = best == null || error < best.error() / 2;
      if (best == null || error < best.error()) {
        best = new ConfirmedOrbit(fine, finer.along(fine), equations.timing, coarse.scan(), error);
      }
      if (error <= GOAL || !progress || !coarse.reached()) {
        break;
      }
      tolerance = Math.max(1e-13, tolerance * Math.max(1e-2, GOAL / error / MARGIN));
    }
    if (best == null || best.error() > LARGEST_ERROR) {
      throw new InvalidSystemException(
          "an orbit with a period of about "
              + Numbers.brief(orbit.period())
              + " could not be confirmed on a finer mesh: it lies on a bifurcation or in a family of orbits, as"
              + " with a conserved quantity, or it has too much detail");
    }
    return best;
  }

  /** Says why equations that jump with the states have no orbit here. */
  static String jumping() {
    return "a rate jumps as the states change, and an orbit across a jump has no linearisation; give the"
        + " switch a smooth form, such as tanh(x / 0.001) for sign(x)";
  }
}
