package org.tauscope.simulation.internal.integration;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.DelayDensity;
import org.tauscope.core.kernel.QuadratureConsumer;
import org.tauscope.numerics.polynomial.GaussReduction;

/**
 * A range of lags of a distributed delay, in a tree of halves that grows on demand. A cell keeps
 * its quadrature rule, so the density is evaluated again only where a kink cuts through a cell.
 */
final class LagCell {
  private static final int DEEPEST = 18;

  private final DelayDensity spread;
  private final double shortest;
  private final double longest;
  private final int depth;
  private @Nullable LagCell near;
  private @Nullable LagCell far;

  /** Lags and weights in turn. */
  private double @Nullable [] rule;

  LagCell(DelayDensity spread) {
    this(spread, spread.shortest(), spread.longest(), 0);
  }

  private LagCell(DelayDensity spread, double shortest, double longest, int depth) {
    this.spread = spread;
    this.shortest = shortest;
    this.longest = longest;
    this.depth = depth;
  }

  /** Emits a rule that suits the past as seen from a time. */
  void nodes(double time, QuadratureMesh mesh, QuadratureConsumer sink) {
    int first = mesh.firstAfter(time - longest, 0, mesh.size());
    nodes(time, mesh, first, mesh.firstAfter(time - shortest, first, mesh.size()), sink);
  }

  /** The cuts from {@code first} up to {@code end} are those within this cell. */
  private void nodes(
      double time, QuadratureMesh mesh, int first, int end, QuadratureConsumer sink) {
    if (end == first || (end == first + 1 && !mesh.isKink(first))) {
      double[] whole = rule();
      for (int k = 0; k < whole.length; k += 2) {
        sink.accept(whole[k], whole[k + 1]);
      }
    } else if (end == first + 1 || depth == DEEPEST) {
      double longer = longest;
      for (int k = first; k <= end; k++) {
        double shorter = k == end ? shortest : Math.max(shortest, time - mesh.cut(k));
        if (shorter < longer) {
          spread.nodes(shorter, longer, QuadratureMesh.ORDER, sink);
          longer = shorter;
        }
      }
    } else {
      double middle = (shortest + longest) / 2;
      if (near == null || far == null) {
        near = new LagCell(spread, shortest, middle, depth + 1);
        far = new LagCell(spread, middle, longest, depth + 1);
      }
      int split = mesh.firstAfter(time - middle, first, end);
      far.nodes(time, mesh, first, split, sink);
      near.nodes(time, mesh, split, end, sink);
    }
  }

  private double[] rule() {
    if (rule == null) {
      DoubleStream.Builder nodes = DoubleStream.builder();
      spread.nodes(
          shortest, longest, QuadratureMesh.ORDER, (lag, weight) -> nodes.add(lag).add(weight));
      rule = GaussReduction.of(nodes.build().toArray(), QuadratureMesh.ORDER);
    }
    return rule;
  }
}
