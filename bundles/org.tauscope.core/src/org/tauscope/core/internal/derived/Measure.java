package org.tauscope.core.internal.derived;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.Atom;
import org.tauscope.core.kernel.DelayDensity;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.QuadratureConsumer;
import org.tauscope.core.kernel.Transform;
import org.tauscope.numerics.polynomial.Partition;

/**
 * A distribution in the form that quadrature needs.
 *
 * @param arcs its continuous part
 * @param factor multiplies the weights of the arcs
 * @param atoms its points, ascending
 */
public record Measure(List<Arc> arcs, double factor, List<Atom> atoms) {
  /** No signal changes within so small a share of a delay. */
  private static final double HEAD = 1e-15;

  /** The logarithm of the weight that is cut off an endless distribution. */
  private static final double LOG_TAIL = Math.log(DelayDensity.TAIL);

  /**
   * Emits a rule for the continuous part between two positions. An arc narrower than {@code grain},
   * as many are near a singularity, takes a single node.
   */
  public void nodes(double low, double high, double grain, int order, QuadratureConsumer sink) {
    for (int i = 0; i < arcs.size(); i++) {
      Arc arc = arcs.get(i);
      if (arc.high() - arc.low() < grain && low <= arc.low() && arc.high() <= high) {
        sink.accept(arc.lumped().position(), factor * arc.lumped().weight());
      } else {
        arc.nodes(low, high, order, factor, sink);
      }
    }
  }

  /** Returns a rule for all of it that resolves exp(-z u) up to |z| (high - low) = 24 cells. */
  QuadratureRule rule(int cells) {
    DoubleStream.Builder positions = DoubleStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    QuadratureConsumer sink =
        (position, weight) -> {
          positions.add(position);
          weights.add(weight);
        };
    atoms.forEach(atom -> sink.accept(atom.position(), atom.weight()));
    double end = Math.max(1, arcs.stream().mapToDouble(Arc::high).max().orElse(1));
    for (Arc arc : arcs) {
      double low = arc.low();
      int parts = Math.max(1, (int) Math.ceil((arc.high() - low) / end * cells));
      for (int i = 1; i <= parts; i++) {
        double high = i == parts ? arc.high() : arc.low() + (arc.high() - arc.low()) * i / parts;
        arc.nodes(low, high, 32, factor, sink);
        low = high;
      }
    }
    return new QuadratureRule(positions.build().toArray(), weights.build().toArray());
  }

  /** Returns the total weight. */
  double weight() {
    return rule(1).weight();
  }

  /** Returns a distribution's own density and atoms as a measure, not scaled to weight 1. */
  public static Measure of(Distribution shape) {
    if (shape instanceof DerivedDistribution derived) {
      return derived.measure();
    }
    if (shape.atoms().stream().mapToDouble(atom -> atom.weight()).sum() > 1 - 1e-14) {
      return new Measure(List.of(), 1, shape.atoms());
    }
    double[] hints = Partition.unboxed(shape.breakpoints());
    double head = steepHead(shape);
    DensityFit fit = new DensityFit(shape::density, head > 0 ? HEAD : 0, cutoff(shape), 1, hints);
    fit.checkedWeight();
    List<Atom> atoms = new ArrayList<>(shape.atoms());
    if (head > 0) {
      atoms.add(0, new Atom(0, head));
    }
    return new Measure(fit.arcs(), 1, List.copyOf(atoms));
  }

  /**
   * Returns the weight below {@link #HEAD} of a density that starts like c u^(a - 1) with a small
   * a, or else 0. Such a density has weight closer to 0 than doubles can go.
   */
  private static double steepHead(Distribution shape) {
    double[] weights =
        DoubleStream.of(HEAD, 1e-10 * HEAD, 1e-20 * HEAD).map(u -> u * shape.density(u)).toArray();
    double power = Math.log10(weights[0] / weights[1]) / 10;
    boolean isPower = Math.abs(Math.log10(weights[1] / weights[2]) / 10 - power) < 1e-12;
    return isPower && power > 1e-9 && power < 0.2 ? weights[0] / power : 0;
  }

  /** By Chernoff's bound, the weight beyond u is at most G(x) exp(x u) for any x below zero. */
  private static double cutoff(Distribution shape) {
    double best = shape.end();
    Transform value = new Transform();
    for (int k = 0; k < 40 && Double.isInfinite(shape.end()); k++) {
      double x =
          Double.isFinite(shape.abscissa())
              ? 0.95 * shape.abscissa() * Math.pow(0.8, k)
              : -Math.pow(2, k - 20);
      shape.transform(x, 0, value);
      double end = (Math.log(value.re()) - LOG_TAIL) / -x;
      best = end > 0 && end < best ? end : best;
    }
    if (Double.isInfinite(best)) {
      throw new InvalidSystemException("the delay's tail does not fall off exponentially");
    }
    return best;
  }
}
