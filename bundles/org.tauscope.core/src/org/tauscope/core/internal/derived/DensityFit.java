package org.tauscope.core.internal.derived;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.numerics.polynomial.ChebyshevFitter;
import org.tauscope.numerics.polynomial.ChebyshevPiece;
import org.tauscope.numerics.polynomial.Partition;

/**
 * Splits a density into arcs on which Gauss rules converge. The rules then call the density itself,
 * so that a thin tail keeps its relative accuracy.
 */
public final class DensityFit {
  private static final double MOST_UNRESOLVED_WEIGHT = 1e-10;

  private final DoubleUnaryOperator density;
  private final double origin;
  private final double unit;
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Double> breakpoints = new ArrayList<>();
  private double lowest;
  private double lowestAt;
  private double error;
  private double unresolved;
  private double unresolvedAt;

  /** Fits the density of s on [from, to]; the arcs have the positions (s - from) / unit. */
  DensityFit(DoubleUnaryOperator density, double from, double to, double unit, double... hints) {
    this.density = density;
    this.origin = from;
    this.unit = unit;
    double[] ends = Partition.between(from, to, hints);
    for (int i = 1; i < ends.length; i++) {
      if (i > 1) {
        breakpoints.add(position(ends[i - 1]));
      }
      double width = ends[i] - ends[i - 1];
      boolean atStart = isInverseRoot(ends[i - 1], width);
      boolean atEnd = isInverseRoot(ends[i], -width);
      if (atStart || atEnd) {
        // Near a singular end the fit is better than the density's own rounded values.
        fitInAngle(ends[i - 1], ends[i], p -> (atStart && p < 0.2) || (atEnd && p > Math.PI - 0.2));
      } else {
        fitDirectly(ends[i - 1], ends[i]);
      }
    }
  }

  /** Returns the distribution of (s - from) / (to - from), scaled to weight 1. */
  public static Distribution distribution(
      DoubleUnaryOperator density, double from, double to, double... hints) {
    if (!(from < to && Double.isFinite(to - from))) {
      throw new InvalidSystemException(
          "a density needs a finite range that ends after it starts, not "
              + Numbers.brief(from)
              + " to "
              + Numbers.brief(to));
    }
    double width = to - from;
    DensityFit fit = new DensityFit(density, from, to, width, hints);
    double weight = fit.checkedWeight();
    return new DerivedDistribution(
        new Measure(fit.arcs(), 1 / weight, List.of()),
        u -> Math.max(0, density.applyAsDouble(from + u * width)) * width / weight,
        fit.breakpoints,
        (fit.error + fit.unresolved) / weight + Math.ulp(Math.abs(from) + Math.abs(to)) / width);
  }

  List<Arc> arcs() {
    return List.copyOf(arcs);
  }

  /** Returns the density's integral, or refuses what is no density. */
  double checkedWeight() {
    double weight = new Measure(arcs, 1, List.of()).weight();
    if (lowest * unit < -1e-10 * weight) {
      throw new InvalidSystemException(
          "the density is negative at "
              + Numbers.brief(lowestAt)
              + ", where it is "
              + Numbers.brief(lowest));
    }
    if (!(weight > 0 && Double.isFinite(weight))) {
      throw new InvalidSystemException(
          "the density is zero over its whole range, or its peak is too narrow for that range");
    }
    if (unresolved > MOST_UNRESOLVED_WEIGHT * weight) {
      throw unbounded(unresolvedAt);
    }
    return weight;
  }

  private double position(double s) {
    return (s - origin) / unit;
  }

  private double checked(double s) {
    double value = density.applyAsDouble(s);
    if (Double.isNaN(value)) {
      throw new InvalidSystemException("the density is not a number at " + Numbers.brief(s));
    }
    if (Double.isInfinite(value)) {
      throw unbounded(s);
    }
    if (value < lowest) {
      lowest = value;
      lowestAt = s;
    }
    return Math.max(0, value);
  }

  private static InvalidSystemException unbounded(double s) {
    return new InvalidSystemException(
        "the density grows too fast near "
            + Numbers.brief(Math.abs(s) < 1e-100 ? 0 : s)
            + " to be integrated; keep it bounded there");
  }

  private boolean isInverseRoot(double end, double inwards) {
    double ratio = checked(end + 1e-10 * inwards) / checked(end + 1e-6 * inwards);
    return Math.abs(ratio - 100) < 2;
  }

  private void fitDirectly(double from, double to) {
    DoubleUnaryOperator inside = s -> checked(within(s, from, to));
    ChebyshevFitter fitter = new ChebyshevFitter(inside, from, to, ChebyshevFitter.FINE);
    List<ChebyshevPiece> pieces = fitter.cover().orElseThrow(DensityFit::tooRough);
    fitter.breakpoints(pieces).forEach(s -> breakpoints.add(position(s)));
    error += fitter.error() * (to - from) / 10;
    for (ChebyshevPiece piece : pieces) {
      add(piece, this::position, s -> Math.max(0, density.applyAsDouble(within(s, from, to))));
      noteUnresolved(piece, piece.from());
    }
  }

  /** With s = from + (to - from) sin²(p / 2), an inverse square root at either end is smooth. */
  private void fitInAngle(double from, double to, DoublePredicate nearPole) {
    DoubleUnaryOperator place =
        p -> within(from + (to - from) * Math.pow(Math.sin(p / 2), 2), from, to);
    // ds/dp is taken from the rounded s, so that the rounding cancels against the density's.
    DoubleUnaryOperator weight =
        p -> {
          double s = place.applyAsDouble(p);
          return checked(s) * Math.sqrt((s - from) * (to - s));
        };
    ChebyshevFitter fitter =
        new ChebyshevFitter(weight, 0, Math.PI, ChebyshevFitter.FINE).blindAtEnds();
    List<ChebyshevPiece> pieces = fitter.cover().orElseThrow(DensityFit::tooRough);
    fitter.breakpoints(pieces).forEach(p -> breakpoints.add(position(place.applyAsDouble(p))));
    error += fitter.error();
    for (ChebyshevPiece piece : pieces) {
      arcs.add(
          new Arc(
              p -> position(from) + (to - from) / unit * Math.pow(Math.sin(p / 2), 2),
              p -> nearPole.test(p) ? Math.max(0, piece.value(p)) : weight.applyAsDouble(p),
              piece.from(),
              piece.to(),
              Math.max(16, piece.degree())));
      noteUnresolved(piece, place.applyAsDouble(piece.from()));
    }
  }

  private void add(ChebyshevPiece piece, DoubleUnaryOperator position, DoubleUnaryOperator weight) {
    if (position.applyAsDouble(piece.from()) < position.applyAsDouble(piece.to())) {
      arcs.add(new Arc(position, weight, piece.from(), piece.to(), piece.degree()));
    }
  }

  private void noteUnresolved(ChebyshevPiece piece, double s) {
    double weight = piece.width() * piece.value(piece.from() + piece.width() / 2);
    boolean atLimit = piece.width() <= Math.max(1e-280, 1024 * Math.ulp(piece.to()));
    if (atLimit && weight > unresolved) {
      unresolved = weight;
      unresolvedAt = s;
    }
  }

  private static double within(double s, double from, double to) {
    return Math.max(Math.nextUp(from), Math.min(Math.nextDown(to), s));
  }

  private static InvalidSystemException tooRough() {
    return new InvalidSystemException(
        "the density has too many kinks, jumps or wiggles to be integrated accurately");
  }
}
