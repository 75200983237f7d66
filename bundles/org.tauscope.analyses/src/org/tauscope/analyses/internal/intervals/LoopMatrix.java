package org.tauscope.analyses.internal.intervals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tauscope.core.kernel.Transform;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.SignalGroup;

/**
 * The matrix M(s) = s E - Σ gain · matrix · g(s) of a constant loop, whose determinant vanishes at
 * the roots. E is 1 for an integrated signal and 0 for an algebraic one, and g is the transform of
 * a link's delay. One thread uses an instance.
 */
final class LoopMatrix {
  /** A link's entries, each with its gain, by their places in the whole matrix. */
  private record Term(Link link, int[] places, double[] values) {}

  final int size;
  final boolean[] integrated;

  /** The real and the imaginary parts at the last point, row after row. */
  final double[] re;

  final double[] im;

  private final List<Term> terms = new ArrayList<>();
  private final Transform transform = new Transform();

  LoopMatrix(LinearLoop loop) {
    size = loop.signals();
    re = new double[size * size];
    im = new double[size * size];
    integrated = new boolean[size];
    for (SignalGroup group : loop.groups()) {
      Arrays.fill(integrated, group.offset(), group.offset() + group.size(), group.isIntegrated());
    }
    for (Link link : loop.links()) {
      int corner =
          size * loop.groups().get(link.target()).offset()
              + loop.groups().get(link.source()).offset();
      int[] places = new int[link.matrix().rows() * link.matrix().columns()];
      double[] values = new double[places.length];
      int[] count = {0};
      link.matrix()
          .forEachNonzero(
              (i, j, value) -> {
                places[count[0]] = corner + size * i + j;
                values[count[0]++] = link.gain() * value;
              });
      terms.add(new Term(link, Arrays.copyOf(places, count[0]), values));
    }
  }

  /** Computes M at s = real + i imaginary. */
  void evaluate(double real, double imaginary) {
    Arrays.fill(re, 0);
    Arrays.fill(im, 0);
    for (int i = 0; i < size; i++) {
      re[i * size + i] = integrated[i] ? real : 0;
      im[i * size + i] = integrated[i] ? imaginary : 0;
    }
    for (Term term : terms) {
      term.link.delay().transform(real, imaginary, transform);
      transform.delayBy(term.link.latency(), real, imaginary);
      for (int k = 0; k < term.places.length; k++) {
        re[term.places[k]] -= term.values[k] * transform.re();
        im[term.places[k]] -= term.values[k] * transform.im();
      }
    }
  }

  /** Returns the sum of the links' absolute entries, each link with a weight. */
  double[] sizes(ToDoubleFunction<Link> weight) {
    double[] sizes = new double[size * size];
    for (Term term : terms) {
      double factor = weight.applyAsDouble(term.link);
      for (int k = 0; k < term.places.length; k++) {
        sizes[term.places[k]] += factor * Math.abs(term.values[k]);
      }
    }
    return sizes;
  }
}
