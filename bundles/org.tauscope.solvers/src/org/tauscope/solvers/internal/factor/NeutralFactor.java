package org.tauscope.solvers.internal.factor;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.laplace.DifferencePart;
import org.tauscope.core.laplace.LoopMatrix;
import org.tauscope.core.laplace.Resolvent;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.Majorants;

/**
 * The factor det Δ(s) of signals that all feed each other, algebraic ones among them. Its roots can
 * be counted only right of a floor, left of which chains of them run to infinity.
 *
 * <p>A count walks around a rectangle that holds all roots right of a line. Each step is so short
 * that log det(I + E) differs from tr E by less than π, which picks the branch of the argument.
 */
public final class NeutralFactor extends Factor {
  private static final double MOST_REMAINDER = 2.5;
  private static final double TOLERATED_NOISE = 0.02;

  /**
   * How near the chains a count comes, in units of one over the longest delay that makes them. Its
   * cost grows as one over this.
   */
  private static final double MARGIN = 0.04;

  private static final double LEAST_MARGIN = 5e-4;
  private static final double WIDEST_MARGIN = 0.25;

  private final LoopMatrix matrix;
  private final DifferencePart difference;
  private final Resolvent resolvent;
  private final double floor;
  private final double undelayedRadius;
  private final double rate;
  private double @Nullable [][] inverseAtFloor;
  private double nearestHeight;
  private double nearestSlope;
  private double step;
  private double stepsLeft;

  /** Creates the factor with its delays loaded. */
  public NeutralFactor(LoopMatrix matrix, DifferencePart difference, Budget budget) {
    super(IntStream.range(0, matrix.delays().size()).toArray(), budget);
    this.matrix = matrix;
    this.difference = difference;
    resolvent = new Resolvent(matrix, budget);
    double chains = difference.exactBound();
    floor = Double.isFinite(chains) ? chains + margin(chains, difference.span()) : chains;
    double damped = hasDelays() ? Math.max(0, floor) + 40 / matrix.span() : 0;
    undelayedRadius = estimatedRadius(damped);
    DoubleSummaryStatistics diagonal = matrix.diagonal();
    double own = degree() == 0 ? 0 : Math.max(diagonal.getMax(), -diagonal.getMin());
    double total =
        own + estimatedRadius(Math.max(0, floor + 1 / Math.max(matrix.span(), Double.MIN_NORMAL)));
    rate = total > 0 ? total : hasDelays() ? 1 / matrix.span() : 1;
    load(
        matrix.delays().stream()
            .map(d -> new Channel(d.delay(), 1, 0, 0, 0))
            .toArray(Channel[]::new));
  }

  /** Returns how far right of a bound it is confirmed: if that can be, not across the axis. */
  public static double margin(double bound, double span) {
    double toAxis = -bound * span;
    double wanted = Math.max(MARGIN, Math.min(WIDEST_MARGIN, toAxis / 10));
    return (toAxis > 2 * LEAST_MARGIN ? Math.min(wanted, toAxis / 2) : wanted) / span;
  }

  /** Returns the real part left of which no count is made; -∞ if there are no chains. */
  public double floor() {
    return floor;
  }

  /** Returns the height at which the last line that was counted came nearest to a root. */
  public double nearestHeight() {
    return nearestHeight;
  }

  /** Returns about the longest time over which it remembers. */
  public double memory() {
    return matrix.span();
  }

  @Override
  public boolean isReal() {
    return true;
  }

  @Override
  public int degree() {
    return matrix.integrated();
  }

  @Override
  public double rightLimit() {
    double start = hasDelays() ? Math.max(0, floor + 1 / matrix.span()) : 0;
    return Math.max(start, Math.max(0, matrix.diagonal().getMax()) + estimatedRadius(start))
        + 0.01 * unit();
  }

  /** Returns a radius that holds, but may be much too large. It changes with σ without a jump. */
  private double estimatedRadius(double sigma) {
    double[][] plain = difference.plainInverseBound(sigma);
    double radius = plain == null ? Double.POSITIVE_INFINITY : matrix.radius(sigma, plain);
    boolean nearPole =
        plain == null
            || (difference.span() > 0
                && difference.plainInverseBound(sigma - WIDEST_MARGIN / difference.span()) == null);
    return nearPole ? Math.min(radius, matrix.radius(sigma, atFloor())) : radius;
  }

  private double[][] atFloor() {
    inverseAtFloor =
        inverseAtFloor != null
            ? inverseAtFloor
            : difference.inverseBound(Math.max(floor, -50 / matrix.span()));
    return inverseAtFloor;
  }

  @Override
  public boolean newtonStep(double re, double im, NewtonStep out) {
    if (!boundAround(re)) {
      return false;
    }
    resolvent.evaluate(re, im);
    Complex slope = resolvent.logSlope();
    double inverse = 1 / slope.abs();
    out.set(
        slope.getReal() * inverse * inverse,
        -slope.getImaginary() * inverse * inverse,
        resolvent.noise() * inverse,
        Double.NaN);
    return Double.isFinite(inverse + resolvent.noise());
  }

  @Override
  public int countRightOf(double sigma, LogSlopePeaks peaks, double stepAllowance) {
    peaks.startLine();
    if (sigma < floor || !boundFrom(sigma)) {
      return UNDECIDED;
    }
    double top = matrix.radius(sigma, difference.inverseBound(sigma)) + 0.1 * unit();
    double right =
        Math.max(sigma, Math.max(0, matrix.diagonal().getMax()))
            + top
            + (hasDelays() ? 1 / matrix.span() : 0);
    stepsLeft = stepAllowance * 200 * (20 + matrix.size() + top * matrix.span());
    step = unit();
    nearestSlope = 0;
    resolvent.evaluate(sigma, 0);
    double change = walk(sigma, 0, 0, 1, top, peaks);
    peaks.endPeak();
    change += Double.isNaN(change) ? 0 : walk(sigma, top, 1, 0, right - sigma, null);
    change += Double.isNaN(change) ? 0 : walk(right, top, 0, -1, top, null);
    double roots = -change / Math.PI;
    return Math.abs(roots - Math.rint(roots)) < 0.1 && roots > -0.5
        ? (int) Math.rint(roots)
        : UNDECIDED;
  }

  /**
   * Returns the change of the argument along a side that does not lead to the left; NaN if a root
   * is too near. The resolvent stands at its start, and ends at its end.
   */
  private double walk(
      double re,
      double im,
      double alongRe,
      double alongIm,
      double length,
      @Nullable LogSlopePeaks peaks) {
    double change = 0;
    for (double done = 0; done < length; ) {
      if (peaks != null) {
        note(peaks, done);
      }
      step *= 1.5;
      while (!(Majorants.logRemainder(resolvent.change(step, re + done * alongRe)) < MOST_REMAINDER)
          && done + step > done) {
        step /= 2;
      }
      double next = Math.min(length, done + step);
      if (!(resolvent.noise() < TOLERATED_NOISE && next > done && --stepsLeft > 0)) {
        return Double.NaN;
      }
      done = next;
      double estimate = resolvent.imaginaryTrace(re + done * alongRe, im + done * alongIm);
      double before = resolvent.argument();
      resolvent.evaluate(re + done * alongRe, im + done * alongIm);
      change +=
          estimate + Math.IEEEremainder(resolvent.argument() - before - estimate, 2 * Math.PI);
    }
    return change;
  }

  private void note(LogSlopePeaks peaks, double height) {
    Complex slope = resolvent.logSlope();
    peaks.pass(height, slope.getReal(), slope.getImaginary());
    if (slope.abs() > nearestSlope) {
      nearestSlope = slope.abs();
      nearestHeight = height;
    }
  }

  @Override
  void applyGains() {
    // The gains are part of the matrix.
  }

  @Override
  double rate() {
    return rate;
  }

  @Override
  double boundedEffort() {
    double sigma = boundedFrom();
    return sigma < floor || sigma * matrix.span() < -50
        ? Double.POSITIVE_INFINITY
        : Math.max(0, estimatedRadius(sigma) - undelayedRadius) * matrix.span();
  }
}
