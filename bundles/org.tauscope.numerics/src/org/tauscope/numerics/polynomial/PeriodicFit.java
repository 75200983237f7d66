package org.tauscope.numerics.polynomial;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A function on [0, 2π), repeated for ever, as polynomial pieces with its kinks and jumps. */
public final class PeriodicFit {
  /** The length of one cycle, in phase. */
  public static final double PERIOD = 2 * Math.PI;

  private final List<ChebyshevPiece> pieces;
  private final double[] starts;
  private final List<Double> breakpoints;
  private final double error;
  private final double worstError;

  /** The function cannot be covered with polynomials; the message says why. */
  public static final class UnresolvedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnresolvedException(String reason) {
      super(reason);
    }
  }

  /** A part of a piece on which the slope stays on one side of some level. */
  public record Segment(ChebyshevPiece piece, double from, double to) {
    /** Returns the smaller of the values at the ends. */
    public double least() {
      return Math.min(piece.value(from), piece.value(to));
    }

    /** Returns the greater of the values at the ends. */
    public double greatest() {
      return Math.max(piece.value(from), piece.value(to));
    }
  }

  /**
   * Fits a function.
   *
   * @param probes features narrower than one cycle over this number may be missed
   * @param hints phases of known kinks and jumps
   * @throws UnresolvedException if the function is unbounded or too rough
   */
  public PeriodicFit(DoubleUnaryOperator function, int probes, double... hints) {
    ChebyshevFitter fitter =
        new ChebyshevFitter(phase -> function.applyAsDouble(wrap(phase)), 0, PERIOD, probes);
    pieces =
        fitter
            .cover(Arrays.stream(hints).map(PeriodicFit::wrap).toArray())
            .orElseThrow(
                () ->
                    new UnresolvedException(
                        "the function has too many kinks, jumps or wiggles in one period"));
    starts = pieces.stream().mapToDouble(ChebyshevPiece::from).toArray();
    error = fitter.error();
    worstError = fitter.worstError();
    for (ChebyshevPiece piece : pieces) {
      if (Math.abs(piece.value(piece.from())) > 100 * fitter.scale() && fitter.scale() > 0) {
        throw new UnresolvedException(
            "the function is unbounded near the phase "
                + BigDecimal.valueOf(piece.from()).round(new MathContext(4)).stripTrailingZeros());
      }
    }
    List<Double> found = new ArrayList<>();
    double reach = Math.min(pieces.get(0).width(), pieces.get(pieces.size() - 1).width());
    if (reach < 1e-5 || !fitter.isSmoothAround(0, reach)) {
      found.add(0.0);
    }
    found.addAll(fitter.breakpoints(pieces));
    breakpoints = List.copyOf(found);
  }

  private static double wrap(double phase) {
    double wrapped = phase - PERIOD * Math.floor(phase / PERIOD);
    return wrapped >= 0 && wrapped < PERIOD ? wrapped : 0;
  }

  /** Returns the phases in [0, 2π) where the function is not smooth, ascending. */
  public List<Double> breakpoints() {
    return breakpoints;
  }

  /** Returns the phases at which the pieces start, ascending from 0. */
  public List<Double> seams() {
    return Arrays.stream(starts).boxed().toList();
  }

  /**
   * Returns the number of polynomial terms in one cycle, a measure of its detail; crowded pieces at
   * a cusp aside.
   */
  public int terms() {
    return pieces.stream()
        .filter(piece -> piece.width() > 0.02)
        .mapToInt(piece -> piece.degree() + 1)
        .sum();
  }

  /** Returns the absolute error to expect, on average. */
  public double error() {
    return error;
  }

  /** Returns how far the fit may be off at a single place. */
  public double worstError() {
    return worstError;
  }

  /** Returns the value at any real phase. */
  public double value(double phase) {
    double wrapped = wrap(phase);
    return pieces.get(Partition.floor(starts, wrapped)).value(wrapped);
  }

  /** Splits one cycle so that f(phase) - slope · phase is smooth and monotone on each part. */
  public List<Segment> segments(double slope) {
    List<Segment> segments = new ArrayList<>();
    for (ChebyshevPiece piece : pieces) {
      List<Double> places = piece.splitAtSlope(slope);
      for (int i = 1; i < places.size(); i++) {
        segments.add(new Segment(piece, places.get(i - 1), places.get(i)));
      }
    }
    return segments;
  }
}
