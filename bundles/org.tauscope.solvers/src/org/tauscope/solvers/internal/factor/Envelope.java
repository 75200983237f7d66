package org.tauscope.solvers.internal.factor;

import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Transform;

/**
 * Bounds of |u|, |u'| and |u''| for one channel over a half-plane Re s ≥ σ.
 *
 * <p>For any probability density, each derivative of the transform is largest in size at the real
 * point σ. With memory R, v = (1 - R) g / (1 - R g) is bounded by the quotient rule, as long as |R|
 * g(σ) &lt; 1.
 */
final class Envelope {
  /** How near a pole or branch point, as a share of the way from 0, the search may come. */
  private static final double CLEARANCE = 0.02;

  private final Transform scratch = new Transform();

  double size;
  double slope;
  double curvature;
  private double accuracy;

  /** The bounds of g itself and its derivatives. */
  private double kernelSize;

  private double kernelSlope;
  private double kernelCurvature;
  private double latencyGrowth;

  /** Bounds the channel right of σ; returns false if σ is too near a singularity or u overflows. */
  boolean load(Channel channel, double sigma) {
    Delay delay = channel.delay();
    Distribution distribution = delay.distribution();
    double scaled = sigma * delay.width();
    if (scaled < (1 - CLEARANCE) * distribution.abscissa()) {
      return false;
    }
    delay.transform(sigma, 0, scratch);
    kernelSize = Math.abs(scratch.re());
    kernelSlope = Math.abs(scratch.slopeRe());
    kernelCurvature = secondDerivativeBound(delay, distribution.reach(scaled));
    latencyGrowth = channel.latency() == 0 ? 1 : Math.exp(-sigma * channel.latency());
    double strength = Math.abs(channel.memory());
    double loop = 1 - strength * kernelSize;
    derive(channel, loop);
    return loop >= CLEARANCE * (1 - strength) && Double.isFinite(size + slope + curvature);
  }

  /**
   * Tightens the bounds of a channel with memory about a point of the line Re s = σ. Near the poles
   * the half-plane's bounds are huge, though |1 - R g| is small only on short stretches.
   *
   * @return how far along the line they now hold
   */
  double narrowTo(Channel channel, double sigma, double height) {
    double memory = channel.memory();
    channel.delay().transform(sigma, height, scratch);
    double half = ChordCount.size(1 - memory * scratch.re(), memory * scratch.im()) / 2;
    double least = 1 - Math.abs(memory) * kernelSize;
    derive(channel, Math.max(half, least));
    return half > least ? half / (Math.abs(memory) * kernelSlope) : Double.POSITIVE_INFINITY;
  }

  /** Returns a bound of the error with which u is computed at a distance from the origin. */
  double error(double distance) {
    return accuracy * (size + 2 * distance * slope);
  }

  /** With θ = a + w u: E[θ²] = a² E[1] + 2a E[wu] + E[w²u²], and E[u²] ≤ reach · E[u]. */
  private double secondDerivativeBound(Delay delay, double reach) {
    double start = delay.shortest();
    double beyondStart = Math.abs(kernelSlope - start * kernelSize);
    return start * start * kernelSize + (2 * start + delay.width() * reach) * beyondStart;
  }

  /** Derives the bounds of u from those of g, where |1 - R g| is at least {@code loop}. */
  private void derive(Channel channel, double loop) {
    size = kernelSize;
    slope = kernelSlope;
    curvature = kernelCurvature;
    accuracy = channel.delay().distribution().accuracy();
    if (channel.memory() != 0) {
      double factor = (1 - channel.memory()) / loop;
      curvature =
          factor / loop * (curvature + 2 * Math.abs(channel.memory()) * slope * slope / loop);
      slope *= factor / loop;
      size *= factor;
      accuracy /= Math.min(1, loop);
    }
    double latency = channel.latency();
    if (latency != 0) {
      double both = size + 1;
      curvature = latencyGrowth * (curvature + 2 * latency * slope + latency * latency * both);
      slope = latencyGrowth * (slope + latency * both);
      size = latencyGrowth * both;
    }
  }
}
