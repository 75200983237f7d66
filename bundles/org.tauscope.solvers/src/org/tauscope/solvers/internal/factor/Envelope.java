package org.tauscope.solvers.internal.factor;

import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Transform;

/**
 * Bounds of |u|, |u'| and |u''| for one channel over a half-plane Re s ≥ σ.
 *
 * <p>For any probability density, each derivative of the transform is largest in size at the real
 * point σ. With memory R, v = (1 - R) Σ R^j g^(j+1) is bounded term by term, as long as |R| g(σ)
 * &lt; 1.
 */
final class Envelope {
  /** How near a pole or branch point, as a share of the way from 0, the search may come. */
  private static final double CLEARANCE = 0.02;

  private final Transform scratch = new Transform();

  double size;
  double slope;
  double curvature;
  private double accuracy;

  /** Bounds the channel right of σ; returns false if σ is too near a singularity or u overflows. */
  boolean load(Channel channel, double sigma) {
    Delay delay = channel.delay();
    Distribution distribution = delay.distribution();
    double scaled = sigma * delay.width();
    if (scaled < (1 - CLEARANCE) * distribution.abscissa()) {
      return false;
    }
    delay.transform(sigma, 0, scratch);
    size = Math.abs(scratch.re());
    slope = Math.abs(scratch.slopeRe());
    curvature = secondDerivativeBound(delay, distribution.reach(scaled));
    accuracy = distribution.accuracy();
    if (channel.memory() != 0 && !feedBack(channel.memory())) {
      return false;
    }
    if (channel.latency() != 0) {
      addLatency(channel.latency(), sigma);
    }
    return Double.isFinite(size + slope + curvature);
  }

  /** Returns a bound of the error with which u is computed at a distance from the origin. */
  double error(double distance) {
    return accuracy * (size + 2 * distance * slope);
  }

  /** With θ = a + w u: E[θ²] = a² E[1] + 2a E[wu] + E[w²u²], and E[u²] ≤ reach · E[u]. */
  private double secondDerivativeBound(Delay delay, double reach) {
    double start = delay.shortest();
    double beyondStart = Math.abs(slope - start * size);
    return start * start * size + (2 * start + delay.width() * reach) * beyondStart;
  }

  private boolean feedBack(double memory) {
    double strength = Math.abs(memory);
    double loop = 1 - strength * size;
    if (!(loop >= CLEARANCE * (1 - strength))) {
      return false;
    }
    double factor = (1 - memory) / loop;
    curvature = factor / loop * (curvature + 2 * strength * slope * slope / loop);
    slope *= factor / loop;
    size *= factor;
    accuracy /= Math.min(1, loop);
    return true;
  }

  private void addLatency(double latency, double sigma) {
    double growth = Math.exp(-sigma * latency);
    double both = size + 1;
    curvature = growth * (curvature + 2 * latency * slope + latency * latency * both);
    slope = growth * (slope + latency * both);
    size = growth * both;
  }
}
