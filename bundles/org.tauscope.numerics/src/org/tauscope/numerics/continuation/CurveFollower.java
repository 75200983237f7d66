package org.tauscope.numerics.continuation;

import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.linear.Vectors;

/**
 * Follows a curve by pseudo-arclength continuation (Keller 1977): it predicts a point, has the
 * problem correct it, halves the step where that fails or the curve turns by more than 17 degrees,
 * and doubles it where the curve is straight. One thread uses an instance.
 *
 * <p>These tests look at the ends of a step only. A problem that must not miss what lies between
 * them, such as a branch that passes close by, bounds that in {@link ContinuationProblem#accepts}.
 *
 * @param <P> a point of the curve
 */
public final class CurveFollower<P> {
  /** Why a curve was followed no further. */
  public enum Ending {
    /** The last point lies on a bound, and the curve leaves through it. */
    BOUND,
    /** The last point is the start. */
    CLOSED,
    /** No step was short enough: the curve ends, has a corner, or the problem refuses to go on. */
    STALLED,
    /** The problem gave up. */
    GIVEN_UP
  }

  /** The least cosine of the turn in one step. */
  private static final double STRAIGHT = 0.955;

  /** The least cosine after which the step may double. */
  private static final double VERY_STRAIGHT = 0.99;

  /** How far a correction may move a point, as a share of the step. */
  private static final double REACH = 0.5;

  /** A step that a bound cuts to this share of its length says nothing of the direction. */
  private static final double NEGLIGIBLE = 1e-3;

  /** A return this near to the start, as a share of the step, closes the curve. */
  private static final double SAME_POINT = 1e-6;

  /** A slope that dips to this share of its size may pass zero, since the cubic is not exact. */
  private static final double DIP = 0.1;

  /** A slope below this may be rounding. */
  private static final double LEAST_SLOPE = 1e-7;

  private final ContinuationProblem<P> problem;
  private final P start;
  private final double[] startHeading;
  private final Predictor predictor;
  private P point;
  private double step;
  private double longest = Double.POSITIVE_INFINITY;
  private Bounds bounds = Bounds.NONE;
  private boolean closesLoops;
  private int foldCoordinate = -1;
  private @Nullable Ending ending;

  /**
   * Prepares to follow a curve from one of its points.
   *
   * @param direction roughly the way to go; it must not be orthogonal to the curve
   * @param firstStep the length that is tried first, positive and finite
   */
  public CurveFollower(
      ContinuationProblem<P> problem, P start, double[] direction, double firstStep) {
    if (!(firstStep > 0 && firstStep < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "the step must be positive and finite, but is " + firstStep);
    }
    this.problem = problem;
    this.start = start;
    double[] unit = Geometry.unit(direction);
    predictor = new Predictor(problem.coordinates(start), tangent(problem, start, unit), unit);
    startHeading = predictor.heading();
    point = start;
    step = firstStep;
  }

  /** Limits the length of a step, before its correction. */
  public CurveFollower<P> withLongestStep(double length) {
    longest = length;
    step = Math.min(step, longest);
    return this;
  }

  /** Ends the curve on the face of a box that holds the start. */
  public CurveFollower<P> within(Bounds box) {
    bounds = box;
    return this;
  }

  /** Ends the curve where it returns to its start. */
  public CurveFollower<P> closingLoops() {
    closesLoops = true;
    return this;
  }

  /**
   * Shortens any step over which the cubic through its ends all but folds twice in a coordinate, so
   * that each fold shows as a change of sign of {@link CurveStep#slope}. It needs the problem's
   * tangents.
   */
  public CurveFollower<P> separatingFoldsIn(int coordinate) {
    foldCoordinate = coordinate;
    return this;
  }

  /** Takes one step; returns null once the curve has an {@link #ending}. */
  public @Nullable CurveStep<P> next() {
    for (boolean first = true; ending == null; first = false) {
      if (problem.givesUp()) {
        ending = Ending.GIVEN_UP;
      } else if (!(step >= problem.shortestStep(point))) {
        ending = Ending.STALLED;
      } else {
        CurveStep<P> taken = attempt(first);
        if (taken != null) {
          return taken;
        }
      }
    }
    return null;
  }

  /** Returns the last point. */
  public P point() {
    return point;
  }

  /** Returns why the curve ended; null until it has. */
  public @Nullable Ending ending() {
    return ending;
  }

  /** Extrapolates the curve by a distance from the last point; a negative one looks back. */
  public double[] ahead(double distance) {
    return predictor.ahead(distance);
  }

  /** Tries the present step. If it fails, it is halved or the curve has ended. */
  private @Nullable CurveStep<P> attempt(boolean mayGrow) {
    Prediction prediction = toward(predictor.ahead(step));
    P next = prediction == null ? null : corrected(prediction);
    if (next != null && bounds.exit(predictor.last(), problem.coordinates(next)) != null) {
      if (prediction != null && !prediction.atBound()) {
        // The correction has carried the point across a bound.
        prediction = toward(problem.coordinates(next));
        next = prediction == null ? null : corrected(prediction);
      } else {
        next = null;
      }
    }
    if (prediction == null) {
      ending = Ending.BOUND;
      return null;
    }
    CurveStep<P> taken =
        next == null ? null : take(new CurveStep<>(problem, point, next), prediction, mayGrow);
    if (taken == null) {
      step = Math.min(step, MathArrays.distance(prediction.place(), predictor.last())) / 2;
    }
    return taken;
  }

  /** Returns the prediction for a target, cut short at the bounds; null if no way is left. */
  private @Nullable Prediction toward(double[] target) {
    double[] way = Geometry.difference(target, predictor.last());
    Bounds.Exit exit = bounds.exit(predictor.last(), target);
    if (exit == null) {
      return new Prediction(target, Geometry.unit(way), step, predictor.order(), false);
    }
    if (exit.share() * step <= bounds.tolerance()) {
      return null;
    }
    double[] place = Geometry.moved(predictor.last(), exit.share(), way);
    place[exit.coordinate()] = exit.value();
    double[] normal = new double[place.length];
    normal[exit.coordinate()] = exit.sense();
    return new Prediction(place, normal, step, predictor.order(), true);
  }

  private @Nullable P corrected(Prediction prediction) {
    P next = problem.correct(point, prediction);
    return next != null
            && MathArrays.distance(problem.coordinates(next), prediction.place()) <= REACH * step
        ? next
        : null;
  }

  /** Moves to the end of a step, unless that is refused. */
  private @Nullable CurveStep<P> take(CurveStep<P> tried, Prediction prediction, boolean mayGrow) {
    double[] tangent = tangent(problem, tried.to(), prediction.normal());
    double cosine = Vectors.dot(tangent != null ? tangent : tried.direction(), predictor.heading());
    // A chord says little of the turn if it is cut short, or follows a mere guess of the direction.
    boolean rough = prediction.order() == 0 || (tangent == null && prediction.atBound());
    if (!(tried.length() > 0 && cosine > (rough ? 0 : STRAIGHT))
        || (tangent != null && mayFoldTwice(tried, tangent))
        || !problem.accepts(point, tried.to(), prediction)) {
      return null;
    }
    if (closesLoops && passesStart(tried)) {
      CurveStep<P> last = new CurveStep<>(problem, point, start);
      ending = Ending.CLOSED;
      point = start;
      return last;
    }
    point = tried.to();
    // Next to the last point, one more would only add its rounding to the polynomial.
    if (!prediction.atBound() || tried.length() > NEGLIGIBLE * step) {
      predictor.add(problem.coordinates(point), tangent);
    }
    if (prediction.atBound()) {
      ending = Ending.BOUND;
    } else if (mayGrow && cosine > VERY_STRAIGHT) {
      step = Math.min(longest, 2 * step);
    }
    return tried;
  }

  /** The slope of Hermite's cubic is a parabola, whose vertex shows how near to zero it dips. */
  private boolean mayFoldTwice(CurveStep<P> tried, double[] tangent) {
    if (foldCoordinate < 0 || !predictor.hasTangent() || step < 4 * problem.shortestStep(point)) {
      return false;
    }
    double before = predictor.heading()[foldCoordinate];
    double after = tangent[foldCoordinate];
    double mean = tried.direction()[foldCoordinate];
    double square = 3 * (before + after) - 6 * mean;
    double linear = after - before - square;
    double vertex = -linear / (2 * square);
    double extreme = before + linear * vertex / 2;
    double steepest = Math.max(Math.abs(before), Math.abs(after));
    return before * after > 0
        && steepest > LEAST_SLOPE
        && Math.abs(vertex - 0.5) < 0.6
        && extreme * Math.signum(before) < DIP * steepest;
  }

  /** The curve is cut with the hyperplane through the start, since it may only pass close by. */
  private boolean passesStart(CurveStep<P> tried) {
    double[] origin = problem.coordinates(start);
    double[] offset = Geometry.difference(predictor.last(), origin);
    double behind = -Vectors.dot(offset, startHeading);
    double progress = tried.length() * Vectors.dot(tried.direction(), startHeading);
    if (!(behind > 0 && behind <= progress)) {
      return false;
    }
    double[] place =
        Geometry.moved(predictor.last(), tried.length() * behind / progress, tried.direction());
    if (MathArrays.distance(place, origin) > REACH * tried.length()) {
      return false;
    }
    P cut = problem.correct(point, new Prediction(place, startHeading, step, 1, false));
    return cut != null
        && MathArrays.distance(problem.coordinates(cut), origin) <= SAME_POINT * step;
  }

  /** Returns the unit tangent that makes an acute angle with a direction, if there is one. */
  static <P> double @Nullable [] tangent(ContinuationProblem<P> problem, P point, double[] near) {
    double[] tangent = problem.tangent(point, near);
    return tangent == null
        ? null
        : Geometry.unit(MathArrays.scale(Vectors.dot(tangent, near) < 0 ? -1 : 1, tangent));
  }
}
