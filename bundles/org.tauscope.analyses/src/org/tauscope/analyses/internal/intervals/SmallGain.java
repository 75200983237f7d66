package org.tauscope.analyses.internal.intervals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tauscope.analyses.internal.stability.RootSample;
import org.tauscope.core.laplace.LoopMatrix;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.numerics.linear.ComplexMatrix;
import org.tauscope.numerics.linear.Modulus;
import org.tauscope.numerics.linear.Vectors;

/**
 * The small-gain test of one step of a constant loop, along a line Re s = σ ≥ 0. With M the
 * characteristic matrix at the step's middle and Δ its change within the step, M + Δ is regular
 * wherever the spectral radius of |M⁻¹ Δ| is below 1. If that holds on the whole line, no root
 * crosses it, whether it is watched or not.
 *
 * <p>Δ is taken at the step's ends, and the radius must stay below 1/2. That leaves room for the
 * bend of a resolved step, and for the growth of M⁻¹ between two frequencies, which are so close
 * that it is at most a third.
 */
final class SmallGain {
  /** What the test has shown. */
  enum Finding {
    /** No root crosses the line. */
    EXCLUDED,
    /** The gain is high only where the watched roots account for it. */
    NEAR_WATCHED,
    /** The gain is high elsewhere, so that a root which is not watched may cross. */
    ELSEWHERE,
    /** The test does not apply to these loops, or would take too long. */
    NONE
  }

  private static final double MOST_GAIN = 0.5;

  /** A watched root accounts for this many times its way over its distance. */
  private static final double ACCOUNTED = 4;

  private static final int MOST_FREQUENCIES = 3000;

  /** The limit on frequencies times the cube of the signals. */
  private static final double MOST_WORK = 3e7;

  private static final int LEAST_FREQUENCIES = 20;

  private final List<RootSample> samples;
  private final LoopMatrix middle;
  private final List<LoopMatrix> ends;
  private final int size;
  private final ComplexMatrix inverse;
  private final double[] gains;
  private final double[] product;
  private final double[] middleRe;
  private final double[] middleIm;
  private final double[] changeRe;
  private final double[] changeIm;

  private SmallGain(List<RootSample> samples, List<LinearLoop> loops) {
    this.samples = samples;
    middle = LoopMatrix.of(loops.get(1));
    ends = List.of(LoopMatrix.of(loops.get(0)), LoopMatrix.of(loops.get(2)));
    size = middle.size();
    inverse = new ComplexMatrix(size);
    gains = new double[size * size];
    product = new double[size * size];
    middleRe = new double[size * size];
    middleIm = new double[size * size];
    changeRe = new double[size * size];
    changeIm = new double[size * size];
  }

  /**
   * Tests the step of three samples that have verdicts.
   *
   * @param thorough whether to go on where the gain is high near a watched root
   */
  static Finding of(List<RootSample> samples, boolean thorough) {
    List<LinearLoop> loops = new ArrayList<>();
    for (RootSample sample : samples) {
      LinearLoop loop = sample.loop();
      if (loop == null
          || loop.isTimeVarying()
          || frequencies(loop.signals()) < LEAST_FREQUENCIES
          || (!loops.isEmpty() && loop.signals() != loops.get(0).signals())) {
        return Finding.NONE;
      }
      loops.add(loop);
    }
    boolean unstable = samples.stream().allMatch(sample -> sample.status() == Status.UNSTABLE);
    double line = unstable ? lineBehindAnUnstableRoot(samples.get(1).spectrum()) : 0;
    // Trivial roots lie on the axis, and are not listed.
    return line == 0 && loops.get(1).point().trivialModes() > 0
        ? Finding.NONE
        : new SmallGain(samples, loops).along(line, thorough);
  }

  private static double frequencies(int signals) {
    return Math.min(MOST_FREQUENCIES, MOST_WORK / Math.pow(signals, 3));
  }

  /** Returns the line in the widest gap between the real parts. */
  private static double lineBehindAnUnstableRoot(Spectrum spectrum) {
    List<Root> roots = spectrum.roots();
    double line = 0;
    double widest = 0;
    for (int i = 0; i < roots.size(); i++) {
      double next = i + 1 < roots.size() ? roots.get(i + 1).re() : spectrum.bound();
      double between = Math.max(0, (roots.get(i).re() + next) / 2);
      if (roots.get(i).re() - between > widest) {
        widest = roots.get(i).re() - between;
        line = between;
      }
    }
    return line;
  }

  private Finding along(double line, boolean thorough) {
    double[] slopes = middle.sizes(delay -> delay.slope(0));
    for (int i = 0; i < size; i++) {
      slopes[i * size + i] += i < middle.integrated() ? 1 : 0;
    }
    double[] delayed = middle.sizes(delay -> delay.isNone() ? 0 : 2);
    double lagChange = samples.get(0).phases().lagChange(samples.get(2).phases());
    double highest = highestFrequency();
    PerronRoot gain = new PerronRoot(size);
    PerronRoot speed = new PerronRoot(size);
    Finding found = Finding.EXCLUDED;
    double omega = 0;
    for (int k = 0; k < frequencies(size) && omega <= highest; k++) {
      evaluateGains(line, omega);
      if (omega * lagChange > 2) {
        // At such frequencies the ends do not show how far a delayed term has moved between them.
        absoluteInverseTimes(delayed);
        Vectors.addMultiple(gains, 1, product);
      }
      double radius = gain.bound(gains, MOST_GAIN);
      if (!(radius <= MOST_GAIN)) {
        if (thorough && radius > accountedFor(line, omega)) {
          return Finding.ELSEWHERE;
        }
        if (!thorough) {
          return Finding.NEAR_WATCHED;
        }
        found = Finding.NEAR_WATCHED;
      }
      absoluteInverseTimes(slopes);
      omega += 0.5 / speed.bound(product, 0);
    }
    return omega > highest ? found : Finding.NONE;
  }

  /** Returns a frequency above which s E outweighs all links; infinity if none is found. */
  private double highestFrequency() {
    double[] sizes = middle.sizes(delay -> 1);
    for (LoopMatrix end : ends) {
      double[] own = end.sizes(delay -> 1);
      Arrays.setAll(sizes, k -> Math.max(sizes[k], own[k]));
    }
    PerronRoot radius = new PerronRoot(size);
    double[] rates = new double[sizes.length];
    Arrays.setAll(rates, k -> k / size < middle.integrated() ? sizes[k] : 0);
    double omega = Math.max(Double.MIN_NORMAL, radius.bound(rates, 0));
    for (int doublings = 0; doublings < 30; doublings++, omega *= 2) {
      for (int k = 0; k < sizes.length; k++) {
        product[k] = k / size < middle.integrated() ? 2 * sizes[k] / omega : sizes[k];
      }
      if (radius.bound(product, 0.99) < 1) {
        return omega;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Computes M⁻¹, and the greater of the two |M⁻¹ Δ| entry by entry. */
  private void evaluateGains(double line, double omega) {
    middle.evaluate(line, omega, middleRe, middleIm);
    for (int i = 0; i < size; i++) {
      System.arraycopy(middleRe, i * size, inverse.re(i), 0, size);
      System.arraycopy(middleIm, i * size, inverse.im(i), 0, size);
    }
    inverse.invert(1e-100);
    Arrays.fill(gains, 0);
    for (LoopMatrix end : ends) {
      end.evaluate(line, omega, changeRe, changeIm);
      Vectors.addMultiple(changeRe, -1, middleRe);
      Vectors.addMultiple(changeIm, -1, middleIm);
      for (int i = 0; i < size; i++) {
        double[] rowRe = inverse.re(i);
        double[] rowIm = inverse.im(i);
        for (int j = 0; j < size; j++) {
          double re = 0;
          double im = 0;
          for (int k = 0; k < size; k++) {
            re += rowRe[k] * changeRe[k * size + j] - rowIm[k] * changeIm[k * size + j];
            im += rowRe[k] * changeIm[k * size + j] + rowIm[k] * changeRe[k * size + j];
          }
          gains[i * size + j] = Math.max(gains[i * size + j], Modulus.of(re, im));
        }
      }
    }
  }

  private void absoluteInverseTimes(double[] matrix) {
    Arrays.fill(product, 0);
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size; k++) {
        double entry = Modulus.of(inverse.re(i)[k], inverse.im(i)[k]);
        for (int j = 0; j < size; j++) {
          product[i * size + j] += entry * matrix[k * size + j];
        }
      }
    }
  }

  /** A root that moves by d at the distance r gives the gain d / r. */
  private double accountedFor(double line, double omega) {
    double gain = 0;
    for (Root root : samples.get(1).spectrum().roots()) {
      double way = new RootPath(samples, 1, root).length();
      gain += ACCOUNTED * way / Modulus.of(root.re() - line, root.im() - omega);
    }
    return gain;
  }
}
