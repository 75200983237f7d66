package org.tauscope.numerics.polynomial;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The Lagrange polynomials lⱼ(x) = wⱼ Π (x - xₖ), k ≠ j, of some nodes in [0, 1]. They are formed
 * from running products, with no division, so each is accurate to a few roundings at any x, a node
 * included. Immutable.
 */
public final class LagrangeBasis {
  private final double[] nodes;
  private final double[] weights;

  private LagrangeBasis(double[] nodes) {
    this.nodes = nodes;
    weights = new double[nodes.length];
    for (int j = 0; j < nodes.length; j++) {
      double product = 1;
      for (int k = 0; k < nodes.length; k++) {
        product *= k == j ? 1 : nodes[j] - nodes[k];
      }
      weights[j] = 1 / product;
    }
  }

  /** Returns the basis on so many extrema of a Chebyshev polynomial, both ends among them. */
  public static LagrangeBasis withEnds(int size) {
    double[] nodes = new double[size];
    Arrays.setAll(nodes, j -> (1 - Math.cos(Math.PI * j / (size - 1))) / 2);
    return new LagrangeBasis(nodes);
  }

  /** Returns the basis on the nodes of a Gauss rule. */
  public static LagrangeBasis on(GaussRule rule) {
    return new LagrangeBasis(IntStream.range(0, rule.size()).mapToDouble(rule::node).toArray());
  }

  /** Returns the number of nodes. */
  public int size() {
    return nodes.length;
  }

  /** Returns a node; the nodes ascend. */
  public double node(int index) {
    return nodes[index];
  }

  /** Writes the value of each polynomial at x to the start of an array. */
  public void values(double x, double[] values) {
    double product = 1;
    for (int j = 0; j < nodes.length; j++) {
      values[j] = weights[j] * product;
      product *= x - nodes[j];
    }
    product = 1;
    for (int j = nodes.length - 1; j >= 0; j--) {
      values[j] *= product;
      product *= x - nodes[j];
    }
  }

  /** Writes the derivative of each polynomial at x to the start of an array. */
  public void slopes(double x, double[] slopes) {
    double[] before = new double[nodes.length];
    double product = 1;
    double slope = 0;
    for (int j = 0; j < nodes.length; j++) {
      before[j] = product;
      slopes[j] = slope;
      slope = slope * (x - nodes[j]) + product;
      product *= x - nodes[j];
    }
    product = 1;
    slope = 0;
    for (int j = nodes.length - 1; j >= 0; j--) {
      slopes[j] = weights[j] * (slopes[j] * product + before[j] * slope);
      slope = slope * (x - nodes[j]) + product;
      product *= x - nodes[j];
    }
  }
}
