package org.tauscope.core.internal.derived;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;
import org.tauscope.core.kernel.Atom;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Transform;

/** A distribution on [0, 1] whose transform comes from quadrature. */
public final class DerivedDistribution implements Distribution {
  private static final double LEAST_ERROR = 1e-14;

  private final Measure measure;
  private final DoubleUnaryOperator density;
  private final List<Double> breakpoints;
  private final double accuracy;
  private final TransformTable table;

  DerivedDistribution(
      Measure measure, DoubleUnaryOperator density, List<Double> breakpoints, double accuracy) {
    this.measure = measure;
    this.density = density;
    this.breakpoints = List.copyOf(breakpoints);
    this.accuracy = Math.max(LEAST_ERROR, accuracy);
    table = new TransformTable(measure);
  }

  /** Returns the distribution of points in [0, 1], their weights scaled to the sum 1. */
  public static Distribution ofPoints(List<Atom> points) {
    for (Atom point : points) {
      if (!(point.position() >= 0 && point.position() <= 1)) {
        throw new InvalidSystemException(
            "the position " + Numbers.brief(point.position()) + " lies outside the range 0 to 1");
      }
      if (!(point.weight() >= 0 && Double.isFinite(point.weight()))) {
        throw new InvalidSystemException(
            "a weight must be finite and not negative, not " + Numbers.brief(point.weight()));
      }
    }
    double total = points.stream().mapToDouble(Atom::weight).sum();
    if (!(total > 0 && Double.isFinite(total))) {
      throw new InvalidSystemException("the weights must have a positive, finite sum");
    }
    Measure measure = new Measure(List.of(), 1, joined(points, 1 / total));
    return new DerivedDistribution(measure, u -> 0, List.of(), 0);
  }

  /** Sorts points, scales their weights, and joins those that coincide. */
  static List<Atom> joined(List<Atom> points, double factor) {
    List<Atom> sorted = new ArrayList<>(points);
    sorted.sort(Comparator.comparingDouble(Atom::position));
    List<Atom> atoms = new ArrayList<>();
    for (Atom point : sorted) {
      double weight = factor * point.weight();
      if (!atoms.isEmpty() && point.position() - atoms.get(atoms.size() - 1).position() < 1e-15) {
        weight += atoms.remove(atoms.size() - 1).weight();
      }
      if (weight > 0) {
        atoms.add(new Atom(point.position(), weight));
      }
    }
    return List.copyOf(atoms);
  }

  Measure measure() {
    return measure;
  }

  @Override
  public void transform(double re, double im, Transform out) {
    table.evaluate(re, im, out);
  }

  @Override
  public double density(double u) {
    return u >= 0 && u <= 1 ? density.applyAsDouble(u) : 0;
  }

  @Override
  public List<Atom> atoms() {
    return measure.atoms();
  }

  @Override
  public List<Double> breakpoints() {
    return breakpoints;
  }

  @Override
  public double accuracy() {
    return accuracy;
  }
}
