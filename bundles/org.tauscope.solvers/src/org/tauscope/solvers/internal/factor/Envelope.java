package org.tauscope.solvers.internal.factor;

import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Transform;
import org.tauscope.numerics.linear.Modulus;

/**
 * Bounds of |u|, |u'| and |u''| for one channel over a half-plane Re s ≥ σ.
 *
 * <p>For any probability density, each derivative of the transform is largest in size at the real
 * point σ. With the feedback R, v = (1 - R) g / (1 - R g) is bounded by the quotient rule, as long
 * as |R| g(σ) &lt; 1.
 */
final class Envelope {
  /** How near a pole or branch point, as a share of the way from 0, the search may come. */
  private static final double CLEARANCE = 0.02;

  /** A walk slows down by about this much where it passes one pole after another. */
  private static final double STEPS_PAST_POLE = 20;

  private final Transform scratch = new Transform();

  double size;
  double slope;
  double curvature;

  /** The bound of |u| over the whole half-plane, which {@link #narrowTo} leaves alone. */
  double wideSize;

  /** Whether u has a pole or branch point, so that {@link #narrowTo} is worth its cost. */
  boolean singular;

  /** About how many steps u adds to a walk, for each unit of gain: its size times its delay. */
  double turning;

  private double accuracy;
  private double amplification;

  /** The bounds of g itself and its derivatives. */
  private double kernelSize;

  private double kernelSlope;
  private double kernelCurvature;
  private double lagGrowth;

  /** The distribution's transform at the last point, which a shift of the delay leaves alone. */
  private final Transform shapeValue = new Transform();

  private @Nullable Distribution shape;
  private double shapePoint;
  private double shapeReach;

  /** Bounds the channel right of σ; returns false if σ is too near a singularity or u overflows. */
  boolean load(Channel channel, double sigma) {
    Delay delay = channel.delay();
    Distribution distribution = delay.distribution();
    double scaled = sigma * delay.width();
    if (scaled < (1 - CLEARANCE) * distribution.abscissa()) {
      return false;
    }
    if (scaled != shapePoint || !distribution.equals(shape)) {
      shape = null; // A plug-in may throw.
      distribution.transform(scaled, 0, shapeValue);
      shapeReach = distribution.reach(scaled);
      shapePoint = scaled;
      shape = distribution;
    }
    double growth = Math.exp(-sigma * delay.shortest());
    accuracy = distribution.accuracy();
    kernelSize = growth * Math.abs(shapeValue.re());
    kernelSlope =
        growth * Math.abs(delay.width() * shapeValue.slopeRe()) + delay.shortest() * kernelSize;
    kernelCurvature = secondDerivativeBound(delay, shapeReach);
    lagGrowth = channel.lag() == 0 ? 1 : Math.exp(-sigma * channel.lag());
    double strength = Math.abs(channel.feedback());
    double loop = 1 - strength * kernelSize;
    derive(channel, 1, loop);
    wideSize = size;
    turning = strength == 0 ? slope : STEPS_PAST_POLE * size * channel.span();
    singular = strength != 0 || Double.isFinite(distribution.abscissa());
    return loop >= CLEARANCE * (1 - strength) && Double.isFinite(size + slope + curvature);
  }

  /**
   * Tightens the bounds about a point of the line Re s = σ. Near a singularity the half-plane's
   * bounds are huge, though u is large only on short stretches.
   *
   * @return how far along the line they now hold
   */
  double narrowTo(Channel channel, double sigma, double height) {
    Delay delay = channel.delay();
    double half = Math.abs(height) / 2;
    double falloff = delay.distribution().falloff(sigma * delay.width(), half * delay.width());
    falloff = falloff < 0.25 ? falloff : 1;
    double range = falloff < 1 ? half : Double.POSITIVE_INFINITY;
    double strength = Math.abs(channel.feedback());
    double loop = 1 - strength * falloff * kernelSize;
    if (strength != 0) {
      delay.transform(sigma, height, scratch);
      double here = Modulus.of(1 - channel.feedback() * scratch.re(), strength * scratch.im());
      if (here / 2 > loop) {
        loop = here / 2;
        range = Math.min(range, loop / (strength * falloff * kernelSlope));
      }
    }
    derive(channel, falloff, loop);
    return range;
  }

  /** Returns a bound of the error with which u is computed at a distance from the origin. */
  double error(double distance) {
    return accuracy * (amplification * size + 2 * distance * slope);
  }

  /** With θ = a + w u: E[θ²] = a² E[1] + 2a E[wu] + E[w²u²], and E[u²] ≤ reach · E[u]. */
  private double secondDerivativeBound(Delay delay, double reach) {
    double start = delay.shortest();
    double beyondStart = Math.abs(kernelSlope - start * kernelSize);
    return start * start * kernelSize + (2 * start + delay.width() * reach) * beyondStart;
  }

  /** Derives the bounds of u from those of g, where |1 - R g| is at least {@code loop}. */
  private void derive(Channel channel, double falloff, double loop) {
    size = falloff * kernelSize;
    slope = falloff * kernelSlope;
    curvature = falloff * kernelCurvature;
    amplification = channel.feedback() == 0 ? 1 : 1 / Math.min(1, loop);
    if (channel.feedback() != 0) {
      double factor = (1 - channel.feedback()) / loop;
      curvature =
          factor / loop * (curvature + 2 * Math.abs(channel.feedback()) * slope * slope / loop);
      slope *= factor / loop;
      size *= factor;
    }
    double lag = channel.lag();
    if (lag != 0) {
      double both = size + Math.abs(channel.offset());
      curvature = lagGrowth * (curvature + 2 * lag * slope + lag * lag * both);
      slope = lagGrowth * (slope + lag * both);
      size = lagGrowth * both;
    }
  }
}
