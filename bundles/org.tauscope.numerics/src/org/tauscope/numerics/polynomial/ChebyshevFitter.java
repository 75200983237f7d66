package org.tauscope.numerics.polynomial;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Covers a function with polynomial pieces that match it to rounding.
 *
 * <p>Bisection closes in on every kink and jump, and merging then joins all neighbours that one
 * polynomial can cover, which leaves a seam at each. Every piece must also match a grid of probes,
 * so a feature is seen if it is wider than their spacing or lies between two hints.
 */
public final class ChebyshevFitter {
  /** The number of probes for a function that is fitted once and used often. */
  public static final int FINE = 4096;

  private static final int MOST_LEAVES = 20_000;
  private static final int HIGHEST_DEGREE = ChebyshevPiece.SAMPLES - 6;

  /** Tried in turn: a formula that cancels digits cannot be matched to the first. */
  private static final double[] TOLERANCES = {1e-15, 3e-15, 1e-13, 3e-11};

  /**
   * After the first try, a narrow piece may be off by up to this, since it weighs little. A formula
   * such as asin(sin(u)) loses half its digits, but only right at its kinks.
   */
  private static final double LOCAL_NOISE = 1e-8;

  private static final int CRAWL = 32;

  private final DoubleUnaryOperator function;
  private final double from;
  private final double to;
  private final double[] probes;
  private double scale;
  private double tolerance;
  private double blindMargin;

  /** Samples a function on [from, to] at so many evenly spaced probes. */
  public ChebyshevFitter(DoubleUnaryOperator function, double from, double to, int probeCount) {
    this.function = function;
    probes = new double[probeCount];
    this.from = from;
    this.to = to;
    double largest = 0;
    for (int j = 0; j < probes.length; j++) {
      probes[j] = function.applyAsDouble(probe(j));
      largest = Math.max(largest, Math.abs(probes[j]));
    }
    scale = largest;
  }

  /** Stops checking pieces right at the range's ends, where the function may be mere rounding. */
  public ChebyshevFitter blindAtEnds() {
    blindMargin = 1e-3 * (to - from);
    return this;
  }

  /** Returns the pieces from left to right, or nothing if the function is too rough. */
  public Optional<List<ChebyshevPiece>> cover(double... hints) {
    double[] ends = Partition.between(from, to, hints);
    for (int i = 1; i < ends.length && ends.length > 2; i++) {
      // A pulse between two hints may be higher than all that the probes saw.
      scale =
          Math.max(
              scale, Math.abs(function.applyAsDouble(0.5127 * ends[i - 1] + 0.4873 * ends[i])));
    }
    for (double candidate : TOLERANCES) {
      tolerance = candidate;
      List<ChebyshevPiece> pieces = new ArrayList<>();
      boolean covered = true;
      for (int i = 1; i < ends.length && covered; i++) {
        List<ChebyshevPiece> leaves = new ArrayList<>();
        covered = bisect(ends[i - 1], ends[i], leaves);
        pieces.addAll(covered ? merged(leaves) : List.of());
      }
      if (covered) {
        return Optional.of(pieces);
      }
    }
    return Optional.empty();
  }

  /** Returns the greatest magnitude among the probes and between the hints. */
  public double scale() {
    return scale;
  }

  /** Returns how far the last cover may be off at a single place. */
  public double worstError() {
    return tolerance == TOLERANCES[0] ? 10 * error() : 30 * LOCAL_NOISE * scale;
  }

  /** Returns the absolute error to expect of the last cover, on average. */
  public double error() {
    return 10 * tolerance * scale;
  }

  /** Returns those seams of the last cover at which the function is not smooth. */
  public List<Double> breakpoints(List<ChebyshevPiece> pieces) {
    double tiny = (tolerance == TOLERANCES[0] ? 1e-9 : 1e-6) * (to - from);
    List<Double> found = new ArrayList<>();
    double narrowest = 0;
    for (int i = 1; i < pieces.size(); i++) {
      double seam = pieces.get(i).from();
      double reach = Math.min(pieces.get(i - 1).width(), pieces.get(i).width());
      if (seam < from + tiny || seam > to - tiny || (reach > tiny && isSmoothAround(seam, reach))) {
        continue;
      }
      // Pieces crowd around a cusp; the seam beside the narrowest of them marks it.
      if (found.isEmpty() || seam > found.get(found.size() - 1) + 100 * tiny) {
        found.add(seam);
        narrowest = reach;
      } else if (reach < narrowest) {
        found.set(found.size() - 1, seam);
        narrowest = reach;
      }
    }
    return found;
  }

  /** Tells whether the function is smooth at a place, between pieces at least so wide. */
  public boolean isSmoothAround(double place, double reach) {
    return fit(place - reach / 8, place + reach / 7, 8 * tolerance) != null;
  }

  private double probe(int index) {
    return from + (to - from) * (index + 0.5) / probes.length;
  }

  private boolean bisect(double left, double right, List<ChebyshevPiece> leaves) {
    ChebyshevPiece piece = fit(left, right, tolerance);
    if (piece != null) {
      leaves.add(piece);
      return leaves.size() < MOST_LEAVES && !isCrawling(leaves);
    }
    double middle = left + (right - left) / 2;
    return !isBlind(middle) && bisect(left, middle, leaves) && bisect(middle, right, leaves);
  }

  /** Leaves halve towards a kink and double after it; a long run of tiny ones is chasing noise. */
  private boolean isCrawling(List<ChebyshevPiece> leaves) {
    if (leaves.size() < CRAWL) {
      return false;
    }
    DoubleSummaryStatistics widths =
        leaves.subList(leaves.size() - CRAWL, leaves.size()).stream()
            .mapToDouble(ChebyshevPiece::width)
            .summaryStatistics();
    return widths.getMax() < 1e-5 * (to - from) && widths.getMax() < 40 * widths.getMin();
  }

  private List<ChebyshevPiece> merged(List<ChebyshevPiece> leaves) {
    List<ChebyshevPiece> pieces = new ArrayList<>();
    ChebyshevPiece current = leaves.get(0);
    for (ChebyshevPiece leaf : leaves.subList(1, leaves.size())) {
      ChebyshevPiece joined = fit(current.from(), leaf.to(), tolerance);
      if (joined == null) {
        pieces.add(current);
      }
      current = joined == null ? leaf : joined;
    }
    pieces.add(current);
    return pieces;
  }

  private @Nullable ChebyshevPiece fit(double left, double right, double relative) {
    double[] samples = ChebyshevPiece.sample(function, left, right);
    double width = right - left;
    double spacing = Math.ulp(Math.max(Math.abs(left), Math.abs(right)));
    double largest = scale;
    double variation = 0;
    for (int j = 0; j < samples.length; j++) {
      largest = Math.max(largest, Math.abs(samples[j]));
      variation += j == 0 ? 0 : Math.abs(samples[j] - samples[j - 1]);
    }
    if (width <= 16 * spacing || width <= 1e-290 || largest * width < 1e-16 * scale * (to - from)) {
      return ChebyshevPiece.through(samples, left, right, Double.POSITIVE_INFINITY);
    }
    // Rounding the argument alone moves a sample by the slope times the spacing of doubles.
    double local =
        tolerance == TOLERANCES[0] ? 0 : Math.min(LOCAL_NOISE, relative * (to - from) / width / 8);
    double noise = Math.max(relative, local) * largest + spacing * variation / width;
    ChebyshevPiece piece = ChebyshevPiece.through(samples, left, right, noise);
    double inset = Math.max(4 * spacing, 1e-15 * width);
    boolean matches =
        piece.degree() <= HIGHEST_DEGREE
            && matchesAt(piece, left + inset, 30 * noise)
            && matchesAt(piece, right - inset, 30 * noise)
            && matchesProbes(piece, 30 * noise);
    if (matches && noise > 1e-4 * largest) {
      // A few doubles wide and across a jump, a polynomial would overshoot.
      return ChebyshevPiece.through(samples, left, right, Double.POSITIVE_INFINITY);
    }
    return matches ? piece : null;
  }

  private boolean isBlind(double at) {
    return blindMargin > 0 && (at < from + blindMargin || at > to - blindMargin);
  }

  private boolean matchesAt(ChebyshevPiece piece, double at, double allowed) {
    return isBlind(at) || Math.abs(piece.value(at) - function.applyAsDouble(at)) <= allowed;
  }

  private boolean matchesProbes(ChebyshevPiece piece, double allowed) {
    int first = Math.max(0, (int) ((piece.from() - from) / (to - from) * probes.length));
    for (int j = first; j < probes.length && probe(j) < piece.to(); j++) {
      double at = probe(j);
      if (at > piece.from() && !isBlind(at) && Math.abs(piece.value(at) - probes[j]) > allowed) {
        return false;
      }
    }
    return true;
  }
}
