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
 * <p>About a point a, Δ(s) = (I + E(s)) Δ(a). As far as ‖E‖_F ≤ 0.9 in some basis, there is no
 * root, and log det(I + E) differs from tr E by at most -log(0.1) - 0.9 &lt; 1.41. Where two such
 * intervals meet, the traces therefore give the change of argument between their centres to within
 * 2.82 &lt; π, which picks the branch of the exact value.
 */
final class ResolventCount {
  private static final double REACH = 0.9;
  private static final double TOLERATED_NOISE = 0.02;

  /** A count that takes more nodes than this starts to fit the scaling to each. */
  private static final int NODES_WITHOUT_SCALING = 60;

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

  private final ResolventNorms norms;
  private final double[] changes;
  private boolean scalesEachNode;

  ResolventCount(int size, int channels) {
    norms = new ResolventNorms(size, channels);
    changes = new double[channels + 1];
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
      scalesEachNode |= nodes > NODES_WITHOUT_SCALING;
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
    node.radius = scaledRadius(f, range);
    node.argument = FastMath.atan2(f.work.phaseIm(), f.work.phaseRe());
    node.logSlopeRe = f.logSlopeRe;
    node.logSlopeIm = f.logSlopeIm;
    node.traceRe = f.traceRe[0];
    node.delayedRe = Arrays.copyOfRange(f.traceRe, 1, f.traceRe.length);
    node.delayedIm = Arrays.copyOfRange(f.traceIm, 1, f.traceIm.length);
    node.offset = delayedTrace(f, node);
    return node.radius > 0 ? node : null;
  }

  private double scaledRadius(DenseFactor f, double range) {
    norms.load(f);
    double radius = radius(f, range);
    if (!scalesEachNode) {
      return radius;
    }
    changes[0] = 1;
    for (int k = 0; k < f.channels.length; k++) {
      Envelope envelope = f.envelopes[k];
      changes[k + 1] =
          Math.abs(f.channels[k].gain()) * Math.min(envelope.slope, 2 * envelope.size / radius);
    }
    norms.rescale(changes);
    return Math.max(radius, radius(f, range));
  }

  /**
   * Returns how far along the line ‖E‖_F stays within reach, by the better of two bounds: Taylor's,
   * t ‖Δ'Δ⁻¹‖ + t²/2 Σ max|h_k''| ‖M_kΔ⁻¹‖, and t ‖Δ⁻¹‖ + Σ (max|h_k| + |h_k(a)|) ‖M_kΔ⁻¹‖.
   */
  private double radius(DenseFactor f, double range) {
    double second = 0;
    double whole = 0;
    for (int k = 0; k < f.channels.length; k++) {
      double norm = norms.delayed(k);
      double gain = Math.abs(f.channels[k].gain());
      second += gain * f.envelopes[k].curvature * norm;
      whole += (gain * f.envelopes[k].wideSize + Modulus.of(f.valueRe[k], f.valueIm[k])) * norm;
    }
    double first = norms.tangent();
    double byTaylor = 2 * REACH / (first + Math.sqrt(first * first + 2 * second * REACH));
    return Math.max(Math.min(range, byTaylor), (REACH - whole) / norms.inverse());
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
}
