package org.tauscope.core.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.internal.derived.DensityFit;
import org.tauscope.core.internal.derived.DerivedDistribution;

/**
 * Derives a {@link Distribution} from a density or from weighted points. Its transform is accurate
 * to about 1e-14 (1 + |z|) G(Re z) for |z| up to 1e6, and is tabulated as it is used, so keep the
 * result for as long as the shape stays the same.
 */
public final class Distributions {
  private Distributions() {}

  /**
   * Returns the distribution of u = (s - from) / (to - from) for a density of s, which is scaled to
   * weight 1. {@code Delay.distributed(result, from, to - from)} is the delay s itself.
   *
   * <p>Kinks and jumps are found from samples. The density may be unbounded like an inverse square
   * root at an end or a given breakpoint, and like any integrable power at s = 0.
   *
   * @param density is kept and called later from any thread, so it must be a pure function
   * @param breakpoints optional values of s at kinks and jumps; needed only for a peak narrower
   *     than 1/4096 of the range, which sampling can miss
   * @throws InvalidSystemException if the range is empty, or the density is negative or not a
   *     number somewhere, zero everywhere, or cannot be integrated
   */
  public static Distribution ofDensity(
      DoubleUnaryOperator density, double from, double to, double... breakpoints) {
    return DensityFit.distribution(density, from, to, breakpoints);
  }

  /**
   * Returns the distribution of some points of [0, 1], their weights scaled to the sum 1.
   *
   * @throws InvalidSystemException if a point lies outside [0, 1], a weight is negative, or none is
   *     positive
   */
  public static Distribution ofPoints(List<Atom> points) {
    return DerivedDistribution.ofPoints(points);
  }

  /**
   * Returns the weighted mean of several fixed delays, their weights scaled to the sum 1.
   *
   * @throws InvalidSystemException if a delay or a weight is negative, or no weight is positive
   */
  public static Delay pointDelays(double[] delays, double[] weights) {
    if (delays.length != weights.length || delays.length == 0) {
      throw new InvalidSystemException(
          "each delay needs one weight, but there are "
              + delays.length
              + " delays and "
              + weights.length
              + " weights");
    }
    double shortest = Arrays.stream(delays).map(d -> Delay.fixed(d).shortest()).min().orElseThrow();
    double width = Arrays.stream(delays).max().orElseThrow() - shortest;
    List<Atom> points =
        IntStream.range(0, delays.length)
            .mapToObj(i -> new Atom(width == 0 ? 0 : (delays[i] - shortest) / width, weights[i]))
            .toList();
    return Delay.distributed(ofPoints(points), shortest, width);
  }
}
