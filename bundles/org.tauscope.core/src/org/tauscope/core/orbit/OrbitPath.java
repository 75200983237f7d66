package org.tauscope.core.orbit;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;
import org.tauscope.numerics.continuation.ContinuationProblem;
import org.tauscope.numerics.continuation.CurveFollower;
import org.tauscope.numerics.continuation.Prediction;

/**
 * Follows an orbit while one parameter moves one way, up to the first fold. Its steps do not depend
 * on where it is asked for, so neither do its answers on earlier questions. Thread-safe.
 */
public final class OrbitPath {
  private static final double TOLERANCE = 1e-6;
  private static final double FIRST_STEP = 0.05;
  private static final int MOST_STEPS = 400;

  /** Beyond the last step, an orbit that is this near still belongs to the path. */
  private static final double NEAR = 1e-3;

  /**
   * At this share of its first size an orbit ends: nearer to a Hopf point, rounding rules its
   * exponent.
   */
  private static final double SHRUNK = 0.005;

  private final OrbitSolver solver;
  private final String name;
  private final int sense;
  private final List<CollocatedOrbit> passed = new ArrayList<>();
  private Cancellation cancellation = Cancellation.NEVER;
  private @Nullable CurveFollower<OrbitCurve.Member> follower;
  private boolean begun;

  /**
   * Creates the path.
   *
   * @param loops for its use alone
   * @param name that of the parameter, for messages
   * @param sense 1 for rising values, -1 for falling ones
   */
  public OrbitPath(OrbitLoops loops, CollocatedOrbit start, String name, int sense) {
    this.name = name;
    this.sense = sense;
    solver = new OrbitSolver(loops, () -> cancellation.isCancelled());
    passed.add(start.asGuess());
  }

  /**
   * Returns the orbit at a value of the parameter.
   *
   * @param own a solver of the calling thread, for the same loops
   * @throws InvalidSystemException if the orbit is lost on the way
   */
  public CollocatedOrbit at(double value, OrbitSolver own, Cancellation stop) {
    List<CollocatedOrbit> around = around(value, stop);
    CollocatedOrbit before = around.get(0);
    CollocatedOrbit after = around.get(around.size() - 1);
    double share =
        before == after
            ? 0
            : (value - before.parameter()) / (after.parameter() - before.parameter());
    CollocatedOrbit guess =
        (share < 0.5
                ? before.combined(1 - share, share, after)
                : after.combined(share, 1 - share, before))
            .withParameter(value);
    CollocatedOrbit found =
        before == after && hasShrunk(before) ? null : own.solve(guess, TOLERANCE);
    if (found != null
        && guess.distance(found) <= NEAR + before.distance(after) / 2
        && found.repeats() == 1) {
      return found;
    }
    throw new InvalidSystemException(lost(before, before == after));
  }

  private synchronized boolean hasShrunk(CollocatedOrbit orbit) {
    CollocatedOrbit first = passed.get(0);
    double[] units = first.profile.units(first.states);
    return orbit.amplitude(units) < SHRUNK * first.amplitude(units);
  }

  private synchronized String lost(CollocatedOrbit last, boolean ended) {
    CollocatedOrbit first = passed.get(0);
    String place = name + " = " + Numbers.rounded(last.parameter(), 5);
    if (!ended || passed.size() > MOST_STEPS) {
      return "the orbit could not be followed beyond "
          + place
          + ", where its period is "
          + Numbers.brief(last.period());
    }
    String cause =
        hasShrunk(last)
            ? "it shrinks to an equilibrium"
            : last.period() > 3 * first.period()
                ? "its period has grown to " + Numbers.brief(last.period())
                : "its branch folds or ends";
    return "the orbit is lost at " + place + ", where " + cause;
  }

  /** Returns the two steps that hold a value between them, or only the last if none do. */
  private synchronized List<CollocatedOrbit> around(double value, Cancellation stop) {
    cancellation = stop;
    if (!begun) {
      follower = begin();
      begun = true;
    }
    for (int k = 1; ; k++) {
      if (k == passed.size()) {
        if (follower == null
            || k > MOST_STEPS
            || hasShrunk(passed.get(k - 1))
            || follower.next() == null) {
          return List.of(passed.get(k - 1));
        }
        passed.add(follower.point().orbit());
      }
      if (sense * (passed.get(k).parameter() - value) >= 0) {
        return List.of(passed.get(k - 1), passed.get(k));
      }
    }
  }

  /** The parameter has no unit of its own, so it gets one in which the orbit changes slowly. */
  private @Nullable CurveFollower<OrbitCurve.Member> begin() {
    CollocatedOrbit start = passed.get(0);
    double scale = start.parameter() == 0 ? 1 : Math.abs(start.parameter());
    for (int attempt = 0; ; attempt++) {
      OrbitCurve curve = new OrbitCurve(solver, start, scale, TOLERANCE);
      OrbitCurve.Member first = curve.start(start);
      if (first == null) {
        return null;
      }
      double[] direction = new double[curve.coordinates(first).length];
      direction[OrbitCurve.PARAMETER] = sense;
      double speed = MathArrays.safeNorm(curve.tangent(first, direction));
      if (speed < 4 || attempt == 3) {
        return new CurveFollower<>(new Onward(curve, scale), first, direction, FIRST_STEP);
      }
      scale /= speed;
    }
  }

  /** Refuses to turn back, so that the steps shrink towards a fold and never pass it. */
  private final class Onward implements ContinuationProblem<OrbitCurve.Member> {
    private final OrbitCurve curve;
    private final double scale;

    Onward(OrbitCurve curve, double scale) {
      this.curve = curve;
      this.scale = scale;
    }

    @Override
    public double[] coordinates(OrbitCurve.Member point) {
      return curve.coordinates(point);
    }

    @Override
    public OrbitCurve.@Nullable Member correct(OrbitCurve.Member from, Prediction prediction) {
      return curve.correct(from, prediction);
    }

    @Override
    public double[] tangent(OrbitCurve.Member point, double[] near) {
      return curve.tangent(point, near);
    }

    @Override
    public boolean accepts(OrbitCurve.Member from, OrbitCurve.Member to, Prediction prediction) {
      double step = sense * (to.orbit().parameter() - from.orbit().parameter());
      double behind = Math.abs(from.orbit().parameter() - passed.get(0).parameter());
      return step > 0
          && step <= (scale + behind) / 2
          && sense * tangent(to, prediction.normal())[OrbitCurve.PARAMETER] > 0
          && curve.accepts(from, to, prediction)
          && to.orbit().repeats() == 1;
    }

    @Override
    public double shortestStep(OrbitCurve.Member from) {
      return curve.shortestStep(from);
    }
  }
}
