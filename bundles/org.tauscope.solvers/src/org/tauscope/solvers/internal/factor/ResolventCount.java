package org.tauscope.solvers.internal.factor;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.linear.Modulus;

/**
 * Counts a dense factor's roots right of a line, by covering the line with root-free intervals.
 *
 * <p>About a point a, Δ(s) = Δ(a) (I + E(s)). As far as ‖E‖_F ≤ 0.9, there is no root, and log
 * det(I + E) differs from tr E by at most -log(0.1) - 0.9 &lt; 1.41. Where two such intervals meet,
 * the traces therefore give the change of argument between their centres to within 2.82 &lt; π,
 * which picks the branch of the exact value.
 */
final class ResolventCount {
  private static final double REACH = 0.9;
  private static final double TOLERATED_NOISE = 0.02;

  /** One evaluated point of the line. */
  private static final class Node {
    double height;
    double radius;
    double argument;
    double logSlopeRe;
    double logSlopeIm;
    double traceRe;

    /** Each tr(Δ⁻¹ M_k), and Im Σ gain_k u_k tr(Δ⁻¹ M_k). */
    double[] delayedRe = {};

    double[] delayedIm = {};
    double offset;
  }

  private final double[] productRe;
  private final double[] productIm;
  private final double[] tangentRe;
  private final double[] tangentIm;
  private final double[] productSquares;

  ResolventCount(int size, int channels) {
    productRe = new double[size];
    productIm = new double[size];
    tangentRe = new double[size];
    tangentIm = new double[size];
    productSquares = new double[channels];
  }

  int rightOf(DenseFactor f, double sigma, LogSlopePeaks peaks, double mostNodes) {
    double top = f.topLimit();
    Node here = Double.isFinite(top) ? node(f, sigma, 0, peaks) : null;
    if (here == null) {
      return Factor.UNDECIDED;
    }
    peaks.pass(0, here.logSlopeRe, here.logSlopeIm);
    Deque<Node> ahead = new ArrayDeque<>();
    double change = 0;
    double trend = 1;
    int nodes = 0;
    while (here.height < top) {
      Node next = ahead.peek();
      if (next != null && here.height + here.radius >= next.height - next.radius) {
        change += argumentChange(f, sigma, here, ahead.pop());
        trend = Math.min(2, Math.max(0.25, next.radius / here.radius));
        here = next;
        peaks.pass(here.height, here.logSlopeRe, here.logSlopeIm);
        continue;
      }
      double covered = here.height + here.radius;
      double height =
          next == null
              ? Math.min(top, covered + 0.8 * Math.min(trend, 1.5) * here.radius)
              : (covered + next.height - next.radius) / 2;
      Node added =
          height > here.height && ++nodes < mostNodes ? node(f, sigma, height, peaks) : null;
      if (added == null) {
        return Factor.UNDECIDED;
      }
      ahead.push(added);
    }
    f.assemble(sigma, top);
    double roots = (f.work.sumOfPivotArguments() - change) / Math.PI;
    return Math.abs(roots - Math.rint(roots)) < 0.1 && roots > -0.5
        ? (int) Math.rint(roots)
        : Factor.UNDECIDED;
  }

  /**
   * Evaluates a point; null if a root is within rounding of it, which then becomes a peak of
   * |f'/f|.
   */
  private @Nullable Node node(DenseFactor f, double sigma, double height, LogSlopePeaks peaks) {
    double range = f.narrowTo(sigma, height);
    f.evaluate(sigma, height);
    if (!(f.noise < TOLERATED_NOISE)) {
      peaks.pass(height, f.logSlopeRe, f.logSlopeIm);
      return null;
    }
    Node node = new Node();
    node.height = height;
    node.radius = radius(f, range);
    node.argument = FastMath.atan2(f.work.phaseIm(), f.work.phaseRe());
    node.logSlopeRe = f.logSlopeRe;
    node.logSlopeIm = f.logSlopeIm;
    node.traceRe = f.traceRe[0];
    node.delayedRe = Arrays.copyOfRange(f.traceRe, 1, f.traceRe.length);
    node.delayedIm = Arrays.copyOfRange(f.traceIm, 1, f.traceIm.length);
    node.offset = delayedTrace(f, node);
    return node.radius > 0 ? node : null;
  }

  /**
   * Returns how far along the line ‖E‖_F stays within reach, by the better of two bounds: Taylor's,
   * t ‖Δ⁻¹Δ'‖ + t²/2 Σ max|h_k''| ‖Δ⁻¹M_k‖, and t ‖Δ⁻¹‖ + Σ (max|h_k| + |h_k(a)|) ‖Δ⁻¹M_k‖.
   */
  private double radius(DenseFactor f, double range) {
    double inverseSquares = 0;
    double tangentSquares = 0;
    Arrays.fill(productSquares, 0);
    for (int i = 0; i < productRe.length; i++) {
      inverseSquares += squares(f.work.re(i), f.work.im(i));
      tangentSquares += tangentRow(f, i);
    }
    double second = 0;
    double whole = 0;
    for (int k = 0; k < productSquares.length; k++) {
      double norm = Math.sqrt(productSquares[k]);
      double gain = Math.abs(f.channels[k].gain());
      second += gain * f.envelopes[k].curvature * norm;
      whole += (gain * f.envelopes[k].wideSize + Modulus.of(f.valueRe[k], f.valueIm[k])) * norm;
    }
    double byTaylor =
        2 * REACH / (Math.sqrt(tangentSquares) + Math.sqrt(tangentSquares + 2 * second * REACH));
    return Math.max(Math.min(range, byTaylor), (REACH - whole) / Math.sqrt(inverseSquares));
  }

  /**
   * Returns the squared length of one row of Δ⁻¹Δ', and adds those of each Δ⁻¹M_k to their sums.
   */
  private double tangentRow(DenseFactor f, int i) {
    int n = productRe.length;
    double[] inverseRe = f.work.re(i);
    double[] inverseIm = f.work.im(i);
    System.arraycopy(inverseRe, 0, tangentRe, 0, n);
    System.arraycopy(inverseIm, 0, tangentIm, 0, n);
    for (int k = 0; k < productSquares.length; k++) {
      Arrays.fill(productRe, 0);
      Arrays.fill(productIm, 0);
      for (int p = 0; p < n; p++) {
        double[] row = f.matrices[k][p];
        for (int j = 0; j < n; j++) {
          productRe[j] += inverseRe[p] * row[j];
          productIm[j] += inverseIm[p] * row[j];
        }
      }
      productSquares[k] += squares(productRe, productIm);
      for (int j = 0; j < n; j++) {
        tangentRe[j] -= f.slopeRe[k] * productRe[j] - f.slopeIm[k] * productIm[j];
        tangentIm[j] -= f.slopeRe[k] * productIm[j] + f.slopeIm[k] * productRe[j];
      }
    }
    return squares(tangentRe, tangentIm);
  }

  private static double argumentChange(DenseFactor f, double sigma, Node from, Node to) {
    double meeting =
        from.height + (to.height - from.height) * from.radius / (from.radius + to.radius);
    f.evaluateChannels(sigma, meeting);
    double estimate = imaginaryTrace(f, from, meeting) - imaginaryTrace(f, to, meeting);
    double exact = to.argument - from.argument;
    return exact + 2 * Math.PI * Math.rint((estimate - exact) / (2 * Math.PI));
  }

  /** Returns Im tr E at a height, where the channels have just been evaluated. */
  private static double imaginaryTrace(DenseFactor f, Node node, double height) {
    return (height - node.height) * node.traceRe - (delayedTrace(f, node) - node.offset);
  }

  private static double delayedTrace(DenseFactor f, Node node) {
    double sum = 0;
    for (int k = 0; k < node.delayedRe.length; k++) {
      sum += f.valueRe[k] * node.delayedIm[k] + f.valueIm[k] * node.delayedRe[k];
    }
    return sum;
  }

  private static double squares(double[] re, double[] im) {
    double sum = 0;
    for (int j = 0; j < re.length; j++) {
      sum += re[j] * re[j] + im[j] * im[j];
    }
    return sum;
  }
}
