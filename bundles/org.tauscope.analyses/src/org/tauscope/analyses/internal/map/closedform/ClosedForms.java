package org.tauscope.analyses.internal.map.closedform;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.tauscope.core.study.Panel;
import org.tauscope.numerics.Budget;

/**
 * The curves on which a map's system has a root on the imaginary axis, from the paper's formulas.
 * The edge of the stable domain is the part of them on which that root leads.
 *
 * <p>They apply to two states with complex eigenvalues, constant in time, under lines with a
 * symmetric delay, no memory or filter, and a coupling that commutes with the plant. The plane must
 * be one line's gain with its phase, mean delay or amplitude, or the mean delays of two lines.
 * Points solve the characteristic equation to about 1e-9, and lie at most 0.5% of the range apart.
 */
public final class ClosedForms {
  /** Beyond these the curves would be too dense to read, and none is given. */
  private static final int MOST_STEPS = 4000;

  private static final int MOST_VISITS = 2_000_000;

  private final FocusPlane plane;
  private final boolean firstIsHorizontal;
  private final List<Piece> pieces = new ArrayList<>();
  private double visits;

  /**
   * A point at which iΩ is a root.
   *
   * @param x the first swept parameter
   * @param y the second swept parameter
   * @param frequency Ω, positive
   */
  public record Point(double x, double y, double frequency) {}

  /**
   * An unbroken curve.
   *
   * @param points at least two
   * @param dashed whether it is the second branch of the paper's arcsine
   */
  public record Piece(List<Point> points, boolean dashed) {}

  private ClosedForms(FocusPlane plane, Panel panel) {
    this.plane = plane;
    firstIsHorizontal = plane.first().sweep().equals(panel.sweeps().get(0));
  }

  /** The curves within the ranges of a map's panel; none where the formulas do not apply. */
  public static List<Piece> of(Panel panel) {
    try {
      return FocusPlane.of(panel)
          .map(plane -> new ClosedForms(plane, panel).trace())
          .orElse(List.of());
    } catch (MathIllegalArgumentException | Budget.ExhaustedException e) {
      // A bracket lost to rounding, or curves too dense, must not cost the map its picture.
      return List.of();
    }
  }

  private List<Piece> trace() {
    Subdivision frequencies = Subdivision.frequencies(plane);
    if (frequencies.steps() > MOST_STEPS) {
      return List.of();
    }
    CurveSampler sampler = new CurveSampler(plane);
    ExplicitFormulas.of(plane, frequencies).forEach(sampler::trace);
    sampler.runs().forEach(this::addCopies);
    return visits > MOST_VISITS ? List.of() : List.copyOf(pieces);
  }

  private void addCopies(List<ImaginaryRoot> run) {
    Copies first = Copies.of(run, plane.first(), ImaginaryRoot::first);
    Copies second = Copies.of(run, plane.second(), ImaginaryRoot::second);
    visits += first.count() * second.count() * run.size();
    for (long m = first.from(); m <= first.to() && visits <= MOST_VISITS; m++) {
      for (long n = second.from(); n <= second.to(); n++) {
        addCopy(run, m, n);
      }
    }
  }

  private void addCopy(List<ImaginaryRoot> run, long firstCopy, long secondCopy) {
    List<Point> points = new ArrayList<>();
    for (ImaginaryRoot crossing : run) {
      double first = plane.first().value(crossing.first(), crossing.frequency(), firstCopy);
      double second = plane.second().value(crossing.second(), crossing.frequency(), secondCopy);
      if (isShown(plane.first(), first) && isShown(plane.second(), second)) {
        double p = plane.first().parameterAt(first);
        double q = plane.second().parameterAt(second);
        double frequency = Math.abs(crossing.frequency());
        points.add(firstIsHorizontal ? new Point(p, q, frequency) : new Point(q, p, frequency));
      } else {
        close(points, crossing.dashed());
      }
    }
    close(points, run.get(0).dashed());
  }

  private void close(List<Point> points, boolean dashed) {
    if (points.size() > 1) {
      pieces.add(new Piece(List.copyOf(points), dashed));
    }
    points.clear();
  }

  /** One step beyond the range is kept, so that a curve reaches the frame. */
  private boolean isShown(Coordinate coordinate, double value) {
    double beyond = Math.max(coordinate.low() - value, value - coordinate.high());
    return beyond > 0
        ? beyond <= FormulaProblem.STEP * (coordinate.high() - coordinate.low())
        : plane.isCausal(coordinate, value);
  }

  /** The whole turns by which some point of a run comes into the range. */
  private record Copies(long from, long to) {
    static Copies of(
        List<ImaginaryRoot> run, Coordinate coordinate, ToDoubleFunction<ImaginaryRoot> answer) {
      long from = Long.MAX_VALUE;
      long to = Long.MIN_VALUE;
      for (ImaginaryRoot point : run) {
        double value = answer.applyAsDouble(point);
        from = Math.min(from, coordinate.firstCopy(value, point.frequency(), FormulaProblem.STEP));
        to = Math.max(to, coordinate.lastCopy(value, point.frequency(), FormulaProblem.STEP));
      }
      return new Copies(from, to);
    }

    double count() {
      return Math.max(0, (double) to - from + 1);
    }
  }
}
