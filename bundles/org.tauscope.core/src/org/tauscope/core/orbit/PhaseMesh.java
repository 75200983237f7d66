package org.tauscope.core.orbit;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauscope.numerics.polynomial.GaussRule;
import org.tauscope.numerics.polynomial.LagrangeBasis;
import org.tauscope.numerics.polynomial.Partition;

/**
 * Elements that cover the phases from 0 to 1, with polynomials of one degree m. Each element has m
 * nodes for each signal. An integrated signal is continuous, and shares the node at an element's
 * end with the next element. An algebraic one has the degree m - 1, on the Gauss points. Immutable.
 */
final class PhaseMesh {
  /** No element is wider, so that a few harmonics can be integrated on it. */
  private static final double WIDEST = 0.25;

  private static final double MOST_REFINEMENT = 4;

  final int degree;
  final GaussRule gauss;
  private final LagrangeBasis continuous;
  private final LagrangeBasis broken;
  private final double[] ends;

  private PhaseMesh(double[] ends, int degree) {
    this.ends = ends;
    this.degree = degree;
    gauss = GaussRule.of(degree);
    continuous = LagrangeBasis.withEnds(degree + 1);
    broken = LagrangeBasis.on(gauss);
  }

  static PhaseMesh even(int elements, int degree) {
    return new PhaseMesh(
        IntStream.rangeClosed(0, elements).mapToDouble(k -> (double) k / elements).toArray(),
        degree);
  }

  static double wrap(double phase) {
    double wrapped = phase - Math.floor(phase);
    return wrapped < 1 ? wrapped : 0;
  }

  PhaseMesh withDegree(int other) {
    return new PhaseMesh(ends, other);
  }

  /** Returns the mesh of two periods. */
  PhaseMesh twice() {
    double[] both = new double[2 * elements() + 1];
    Arrays.setAll(both, k -> (Math.floorDiv(k, elements()) + ends[k % elements()]) / 2);
    return new PhaseMesh(both, degree);
  }

  int elements() {
    return ends.length - 1;
  }

  /** Returns the number of nodes of one signal, which is also that of the collocation points. */
  int nodes() {
    return elements() * degree;
  }

  double start(int element) {
    return ends[element];
  }

  double width(int element) {
    return ends[element + 1] - ends[element];
  }

  double phase(int element, double share) {
    return ends[element] + share * width(element);
  }

  double share(int element, double phase) {
    return (phase - ends[element]) / width(element);
  }

  /** Returns the element that holds a phase in [0, 1). */
  int elementAt(double phase) {
    return Math.min(elements() - 1, Partition.floor(ends, phase));
  }

  LagrangeBasis basis(boolean integrated) {
    return integrated ? continuous : broken;
  }

  /** Returns the node that belongs to one of an element's basis polynomials. */
  int node(int element, int index) {
    int node = element * degree + index;
    return node < nodes() ? node : 0;
  }

  /** Returns the phase of a node; those of an algebraic signal are the collocation points. */
  double phaseOf(int node, boolean integrated) {
    return phase(node / degree, basis(integrated).node(node % degree));
  }

  /** Returns the weight of a collocation point in an integral over the phase. */
  double weight(int point) {
    return width(point / degree) * gauss.weight(point % degree);
  }

  /** Returns whether an element ends within some distance of a phase. */
  boolean hasEndAt(double phase, double distance) {
    int element = elementAt(phase);
    return Math.min(phase - ends[element], ends[element + 1] - phase) <= distance;
  }

  /**
   * Returns the mesh that spreads the error evenly (de Boor 1973), if that of each element falls
   * with its width to the power m + 1.
   *
   * @param excess the error of each element, as a multiple of what is wanted
   * @param corners phases at which elements must end
   * @param coarsens whether elements may grow, by a factor of up to 2
   */
  PhaseMesh adapted(double[] excess, double[] corners, boolean coarsens) {
    double[] mass = new double[ends.length];
    for (int e = 0; e < elements(); e++) {
      double parts = Math.min(MOST_REFINEMENT, Math.pow(excess[e], 1.0 / (degree + 1)));
      mass[e + 1] = mass[e] + Math.max(Math.max(parts, coarsens ? 0.5 : 1), width(e) / WIDEST);
    }
    double[] fixed = Partition.between(0, 1, corners);
    DoubleStream.Builder next = DoubleStream.builder().add(0);
    for (int k = 1; k < fixed.length; k++) {
      double first = interpolate(ends, mass, fixed[k - 1]);
      double span = interpolate(ends, mass, fixed[k]) - first;
      int count = (int) Math.ceil(span - 1e-9);
      for (int j = 1; j < count; j++) {
        next.add(interpolate(mass, ends, first + span * j / count));
      }
      next.add(fixed[k]);
    }
    return new PhaseMesh(Partition.between(0, 1, next.build().toArray()), degree);
  }

  private static double interpolate(double[] from, double[] to, double at) {
    int k = Math.min(from.length - 2, Partition.floor(from, at));
    return to[k] + (to[k + 1] - to[k]) * (at - from[k]) / (from[k + 1] - from[k]);
  }
}
