package org.tauscope.core.internal.derived;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Atom;
import org.tauscope.core.kernel.QuadratureConsumer;
import org.tauscope.numerics.polynomial.GaussRule;
import org.tauscope.numerics.polynomial.Monotone;

/**
 * A smooth stretch of a distribution: as a parameter p runs over an interval, the position u(p)
 * moves one way and lays down the weight w(p) dp. In p, a waveform's turning point and an inverse
 * square root in a density are both smooth.
 */
public final class Arc {
  private static final int MOST_EXTRA_NODES = 14;

  private final DoubleUnaryOperator position;
  private final DoubleUnaryOperator weight;
  private final double from;
  private final double to;
  private final int degree;
  private final double start;
  private final double end;
  private @Nullable Atom lumped;

  /** The degree is that of a polynomial which resolves both functions. */
  Arc(
      DoubleUnaryOperator position,
      DoubleUnaryOperator weight,
      double from,
      double to,
      int degree) {
    this.position = position;
    this.weight = weight;
    this.from = from;
    this.to = to;
    this.degree = degree;
    start = position.applyAsDouble(from);
    end = position.applyAsDouble(to);
  }

  /** Returns its least position. */
  public double low() {
    return Math.min(start, end);
  }

  /** Returns its greatest position. */
  public double high() {
    return Math.max(start, end);
  }

  /** Returns the parameter at which the arc passes a position, or that of its nearest end. */
  double parameterAt(double u) {
    if (u <= low() || u >= high()) {
      return (u <= low()) == (start < end) ? from : to;
    }
    return start == from && end == to && position.applyAsDouble(u) == u
        ? u
        : Monotone.solve(position, u, from, to);
  }

  /** Returns the whole arc as one node: its weight at its centre of mass. */
  Atom lumped() {
    Atom known = lumped;
    if (known == null) {
      double[] sums = new double[2];
      nodes(
          low(),
          high(),
          8,
          1,
          (u, share) -> {
            sums[0] += share;
            sums[1] += share * (u - low());
          });
      known = new Atom(low() + (sums[0] > 0 ? sums[1] / sums[0] : 0), sums[0]);
      lumped = known;
    }
    return known;
  }

  /** Emits a rule for the part between two positions, with more than {@code order} nodes. */
  void nodes(double low, double high, int order, double factor, QuadratureConsumer sink) {
    if (high <= low() || low >= high()) {
      return;
    }
    double first = parameterAt(low);
    double length = parameterAt(high) - first;
    double share = Math.sqrt(Math.abs(length) / (to - from));
    GaussRule rule =
        GaussRule.of(order + Math.min(MOST_EXTRA_NODES, (int) Math.ceil(share * degree / 2)));
    double scale = factor * Math.abs(length);
    for (int i = 0; i < rule.size(); i++) {
      double p = first + length * rule.node(i);
      sink.accept(position.applyAsDouble(p), scale * rule.weight(i) * weight.applyAsDouble(p));
    }
  }
}
