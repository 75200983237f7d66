package org.tauscope.analyses.internal.branch;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.Numbers;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.orbit.CollocatedOrbit;
import org.tauscope.core.orbit.ConfirmedOrbit;
import org.tauscope.core.orbit.OrbitCurve;
import org.tauscope.core.orbit.OrbitLoops;
import org.tauscope.core.orbit.OrbitSolver;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Sweep;
import org.tauscope.numerics.continuation.ContinuationProblem;
import org.tauscope.numerics.linear.Vectors;

/** One branch of orbits of a model, followed one way. For one thread. */
final class PeriodicCurve implements SolutionCurve<OrbitCurve.Member> {
  static final String SHRINKS = "it shrinks to an equilibrium, at a Hopf point";
  static final String HALVES = "it joins the branch of half its period";

  private static final double TOLERANCE = 1e-7;
  private static final double LONGEST_PERIOD = 12;

  /**
   * While the period grows by a fifth, the parameter has settled if it moves by this share of its
   * range.
   */
  private static final double SETTLED = 1e-5;

  private static final int SAMPLES = 32;

  /** An orbit whose halves differ by this share of the most that they have is at its end. */
  private static final double VANISHED = 0.03;

  final OrbitCurve curve;
  private final OrbitLoops loops;
  private final double firstPeriod;
  private final double length;
  private CollocatedOrbit shorter;
  private double greatestDifference;
  private double greatestSwing;

  PeriodicCurve(Model model, Sweep range, CollocatedOrbit typical, Cancellation cancellation) {
    loops = OrbitLoops.of(model, range.parameter());
    curve =
        new OrbitCurve(
            new OrbitSolver(loops, cancellation), typical, range.high() - range.low(), TOLERANCE);
    firstPeriod = typical.period();
    length = range.high() - range.low();
    shorter = typical;
  }

  @Override
  public ContinuationProblem<OrbitCurve.Member> problem() {
    return curve;
  }

  @Override
  public Linearised linearised(OrbitCurve.Member point) {
    ConfirmedOrbit orbit = curve.confirm(point);
    double parameter = orbit.collocated().parameter();
    ClosedLoop loop = loops.at(orbit.period(), parameter);
    return new Linearised(parameter, orbit.linearised(loop.equations()).controlledBy(loop.lines()));
  }

  /** Returns x(s) - x(s + shift) at some phases s. */
  private static double[] differences(OrbitCurve.Member point, double shift) {
    CollocatedOrbit orbit = point.orbit();
    return IntStream.range(0, SAMPLES)
        .mapToObj(
            k ->
                MathArrays.ebeSubtract(
                    orbit.state((double) k / SAMPLES), orbit.state((double) k / SAMPLES + shift)))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** Through an orbit that is run through twice, the branch would return on itself. */
  @Override
  public boolean isShort(OrbitCurve.Member from, OrbitCurve.Member to) {
    double[] before = differences(from, 0.5);
    return Vectors.dot(before, differences(to, 0.5)) > 0.3 * Vectors.dot(before, before);
  }

  @Override
  public @Nullable String endsAt(OrbitCurve.Member point) {
    double difference = MathArrays.safeNorm(differences(point, 0.5));
    double swing = MathArrays.safeNorm(differences(point, 0.25));
    greatestDifference = Math.max(greatestDifference, difference);
    greatestSwing = Math.max(greatestSwing, swing);
    if (difference < VANISHED * greatestDifference) {
      return swing < 3 * VANISHED * greatestSwing ? SHRINKS : HALVES;
    }
    CollocatedOrbit orbit = point.orbit();
    boolean settled = false;
    if (orbit.period() > 1.2 * shorter.period()) {
      settled =
          orbit.period() > 2 * firstPeriod
              && Math.abs(orbit.parameter() - shorter.parameter()) < SETTLED * length;
      shorter = orbit;
    }
    return settled || orbit.period() > LONGEST_PERIOD * firstPeriod
        ? (settled
                ? "its period grows without bound, as near a homoclinic orbit, and has reached "
                : "its period has grown twelvefold, to ")
            + Numbers.brief(point.orbit().period())
        : null;
  }
}
