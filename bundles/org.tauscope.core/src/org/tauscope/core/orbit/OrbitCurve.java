package org.tauscope.core.orbit;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.numerics.continuation.ContinuationProblem;
import org.tauscope.numerics.continuation.CurveFollower;
import org.tauscope.numerics.continuation.Prediction;
import org.tauscope.numerics.linear.Vectors;

/**
 * A branch of orbits in one parameter, for a {@link CurveFollower}. Its coordinates do not depend
 * on the mesh, which adapts from point to point: the parameter, the period, and the first Fourier
 * coefficients of each state, each in its unit. For one thread.
 */
public final class OrbitCurve implements ContinuationProblem<OrbitCurve.Member> {
  /** The coordinate that is the parameter over its scale. */
  public static final int PARAMETER = 0;

  /** The coordinate that is the period over its unit. */
  public static final int PERIOD = 1;

  private static final int HARMONICS = 4;
  private static final int TERMS = 2 * HARMONICS + 1;

  /** The most by which one step may change an orbit, against its size. */
  private static final double FURTHEST = 0.3;

  private static final double SHORTEST = 1e-4;

  /** An orbit of the branch, with its tangent. Immutable. */
  public static final class Member {
    private final CollocatedOrbit orbit;
    private final CollocatedOrbit tangent;
    private final PhaseMesh next;
    private final OrbitCut cut;
    private final double[] place;
    private final double[] heading;

    private Member(
        CollocatedOrbit orbit,
        CollocatedOrbit tangent,
        PhaseMesh next,
        OrbitCut cut,
        double[] place,
        double[] heading) {
      this.orbit = orbit;
      this.tangent = tangent;
      this.next = next;
      this.cut = cut;
      this.place = place;
      this.heading = heading;
    }

    /** Returns the orbit, which {@link OrbitCurve#confirm} can refine. */
    public CollocatedOrbit orbit() {
      return orbit;
    }
  }

  private final OrbitSolver solver;
  private final double[] units;
  private final double periodUnit;
  private final double scale;
  private final double tolerance;
  private final double firstParameter;

  /**
   * Creates the branch.
   *
   * @param typical gives the units of the period and the states
   * @param scale a change of the parameter that counts as much as one of an orbit by its own size
   * @param tolerance as for {@link OrbitSolver#solve}
   */
  public OrbitCurve(OrbitSolver solver, CollocatedOrbit typical, double scale, double tolerance) {
    this.solver = solver;
    this.scale = scale;
    this.tolerance = tolerance;
    units = Arrays.copyOf(typical.profile.units(typical.states), typical.states);
    periodUnit = typical.period();
    firstParameter = typical.parameter();
  }

  /** Returns the member at the parameter of a close guess, heading for greater values; or null. */
  public @Nullable Member start(CollocatedOrbit guess) {
    double[] normal = new double[2 + TERMS * units.length];
    normal[PARAMETER] = 1;
    return solve(guess, normal, coordinates(guess), false);
  }

  /**
   * Returns the member that lies as far from a bifurcation as a guess does, heading away from it;
   * or null.
   *
   * @param origin the orbit that the branch leaves, run through as often as the guess does; for a
   *     Hopf point, the equilibrium as a constant orbit
   */
  public @Nullable Member startAwayFrom(CollocatedOrbit origin, CollocatedOrbit guess) {
    double[] place = coordinates(guess);
    double[] normal = MathArrays.ebeSubtract(place, coordinates(origin));
    Vectors.normalise(normal);
    return solve(guess, normal, place, true);
  }

  /** Refines a member as {@link OrbitSolver#confirm} does, with the parameter free. */
  public ConfirmedOrbit confirm(Member member) {
    return solver.confirm(member.orbit, member.cut);
  }

  @Override
  public double[] coordinates(Member point) {
    return point.place;
  }

  private double[] coordinates(CollocatedOrbit orbit) {
    double[] place = new double[2 + TERMS * units.length];
    place[PARAMETER] = orbit.parameter() / scale;
    place[PERIOD] = orbit.period() / periodUnit;
    PhaseMesh mesh = orbit.profile.mesh;
    for (int point = 0; point < mesh.nodes(); point++) {
      double[] waves = waves(mesh.phaseOf(point, false));
      double[] state = orbit.profile.at(mesh.phaseOf(point, false));
      for (int k = 0; k < TERMS * units.length; k++) {
        place[2 + k] += mesh.weight(point) * waves[k % TERMS] * state[k / TERMS] / units[k / TERMS];
      }
    }
    return place;
  }

  /** Returns the orthonormal Fourier basis at a phase. */
  private static double[] waves(double phase) {
    double cos = Math.cos(2 * Math.PI * phase);
    double sin = Math.sin(2 * Math.PI * phase);
    double[] waves = new double[TERMS];
    waves[0] = 1;
    double re = Math.sqrt(2);
    double im = 0;
    for (int k = 1; k < TERMS; k += 2) {
      waves[k] = re * cos - im * sin;
      waves[k + 1] = re * sin + im * cos;
      re = waves[k];
      im = waves[k + 1];
    }
    return waves;
  }

  @Override
  public @Nullable Member correct(Member from, Prediction prediction) {
    double[] normal = prediction.normal();
    double distance =
        Vectors.dot(normal, MathArrays.ebeSubtract(prediction.place(), from.place))
            / Vectors.dot(normal, from.heading);
    CollocatedOrbit guess = from.orbit.combined(1, distance, from.tangent).on(from.next);
    return guess.period() > 0 ? solve(guess, normal, prediction.place(), false) : null;
  }

  private @Nullable Member solve(
      CollocatedOrbit guess, double[] normal, double[] place, boolean rough) {
    DoubleFunction<double[]> weights =
        phase -> {
          double[] waves = waves(phase);
          double[] weight = new double[units.length];
          for (int k = 0; k < TERMS * units.length; k++) {
            weight[k / TERMS] += normal[2 + k] * waves[k % TERMS] / units[k / TERMS];
          }
          return weight;
        };
    double parameter = guess.parameter();
    double local =
        Math.max(
            scale, Math.max(Math.abs(parameter - firstParameter) / 10, Math.abs(parameter) / 1000));
    OrbitCut cut =
        new OrbitCut(
            weights,
            normal[PERIOD] / periodUnit,
            normal[PARAMETER] / scale,
            Vectors.dot(normal, place),
            local);
    OrbitSolver.Resolved found;
    try {
      found = solver.resolve(guess, cut, tolerance, rough, false);
    } catch (InvalidSystemException noLoop) {
      return null;
    }
    CollocatedOrbit tangent =
        found == null || !found.reached() ? null : found.collocation().tangent(found.orbit());
    if (found == null || tangent == null) {
      return null;
    }
    double[] reached = coordinates(found.orbit());
    // On a bound, rounding must not put the point outside.
    for (int k = 0; k < normal.length; k++) {
      reached[k] = Math.abs(normal[k]) == 1 ? place[k] : reached[k];
    }
    return new Member(found.orbit(), tangent, found.next(), cut, reached, coordinates(tangent));
  }

  @Override
  public double[] tangent(Member point, double[] near) {
    return point.heading;
  }

  /** Refuses a leap, and a step through an equilibrium, beyond which the branch repeats itself. */
  @Override
  public boolean accepts(Member from, Member to, Prediction prediction) {
    double product = 0;
    double square = 0;
    for (int k = 0; k < TERMS * units.length; k++) {
      product += k % TERMS == 0 ? 0 : from.place[2 + k] * to.place[2 + k];
      square += k % TERMS == 0 ? 0 : from.place[2 + k] * from.place[2 + k];
    }
    double[] sizes = from.orbit.profile.units(units.length);
    for (int i = 0; i < units.length; i++) {
      sizes[i] = Math.max(sizes[i], units[i]);
    }
    return product > FURTHEST * square && from.orbit.distance(to.orbit, sizes) <= FURTHEST;
  }

  @Override
  public double shortestStep(Member from) {
    return SHORTEST;
  }
}
