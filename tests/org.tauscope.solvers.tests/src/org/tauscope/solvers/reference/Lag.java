package org.tauscope.solvers.reference;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.tauscope.core.kernel.Arguments;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.core.registry.Registry;

/**
 * A delay as the reference methods see it: by quadrature or by formulas of their own, never through
 * the product's transforms.
 *
 * @param kernel the name of a built-in kernel
 * @param mean the mean delay
 * @param spread half the width of the range; for gamma, the shape
 */
public record Lag(String kernel, double mean, double spread) {
  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

  /** Returns a fixed delay. */
  public static Lag fixed(double delay) {
    return new Lag("fixed", delay, 0);
  }

  /** Returns the product's view of this delay. */
  public Delay delay() {
    double[] values =
        switch (kernel) {
          case "fixed" -> new double[] {mean};
          case "uniform" -> new double[] {mean - spread, mean + spread};
          case "gamma" -> new double[] {mean, spread};
          default -> new double[] {mean, spread, Double.POSITIVE_INFINITY};
        };
    KernelEntry entry = Registry.installed().kernel(kernel).orElseThrow();
    List<String> names = entry.parameters().stream().map(KernelEntry.Parameter::name).toList();
    return entry.contribution().get().delay(new Arguments(names, values));
  }

  /** Returns whether this is the gamma distribution, which has no longest delay. */
  public boolean isGamma() {
    return kernel.equals("gamma");
  }

  /** Returns the same delay in another unit of time. */
  public Lag times(double factor) {
    return new Lag(kernel, mean * factor, isGamma() ? spread : spread * factor);
  }

  double longest() {
    return isGamma() ? 0 : mean + spread;
  }

  /** Returns pairs of a delay and its weight, exact for polynomials of degree below 2 · points. */
  double[][] quadrature(int points) {
    if (kernel.equals("fixed") || kernel.equals("square")) {
      return new double[][] {{mean - spread, 0.5}, {mean + spread, 0.5}};
    }
    GaussIntegrator legendre = RULES.legendre(points);
    double[][] rule = new double[points][];
    for (int j = 0; j < points; j++) {
      rule[j] =
          kernel.equals("sine")
              ? new double[] {mean + spread * Math.cos(Math.PI * (j + 0.5) / points), 1.0 / points}
              : new double[] {mean + spread * legendre.getPoint(j), legendre.getWeight(j) / 2};
    }
    return rule;
  }

  /** Returns the Laplace transform of the delay's distribution. */
  Complex transform(Complex s) {
    return switch (kernel) {
      case "fixed" -> delayed(s, mean);
      case "square" -> delayed(s, mean - spread).add(delayed(s, mean + spread)).multiply(0.5);
      case "gamma" -> s.multiply(mean / spread).add(1).pow(-spread);
      case "sine" -> sine(s);
      default -> uniform(s);
    };
  }

  /** Returns the transform by a rule with some points; not for gamma. */
  Complex byQuadrature(Complex s, int points) {
    Complex sum = Complex.ZERO;
    for (double[] node : quadrature(points)) {
      sum = sum.add(delayed(s, node[0]).multiply(node[1]));
    }
    return sum;
  }

  /** Bounds the transform right of a corner and above it; infinity at or left of gamma's pole. */
  double bound(Complex corner) {
    double re = corner.getReal();
    if (isGamma()) {
      return re * mean <= -spread
          ? Double.POSITIVE_INFINITY
          : Math.pow(corner.multiply(mean / spread).add(1).abs(), -spread);
    }
    if (kernel.equals("fixed") || spread == 0) {
      return Math.exp(-re * mean);
    }
    // Each kernel is symmetric, and none has more weight at the ends than the square.
    double ends = (Math.exp(-re * (mean - spread)) + Math.exp(-re * (mean + spread))) / 2;
    if (kernel.equals("square")) {
      return ends;
    }
    double z = Math.abs(re) * spread;
    if (kernel.equals("sine")) {
      return z < 1e-3 ? ends : Math.min(ends, sine(new Complex(re)).getReal() * (1 + 1e-12));
    }
    double onAxis = z < 1e-3 ? 1 : Math.tanh(z) / z;
    return ends * Math.min(onAxis, 1 / (Math.abs(corner.getImaginary()) * spread));
  }

  /** Returns about how fast the transform turns at a point. */
  double pace(Complex s) {
    return isGamma() ? mean / s.multiply(mean / spread).add(1).abs() : mean + spread;
  }

  static Complex delayed(Complex s, double delay) {
    double size = Math.exp(-s.getReal() * delay);
    double angle = -s.getImaginary() * delay;
    return new Complex(size * Math.cos(angle), size * Math.sin(angle));
  }

  /** exp(-s mean) sinh(z) / z, with z = s · spread. */
  private Complex uniform(Complex s) {
    Complex z = s.multiply(spread);
    return z.abs() < 0.5
        ? series(z.multiply(z), k -> 2.0 * k * (2 * k + 1)).multiply(delayed(s, mean))
        : delayed(s, mean - spread).subtract(delayed(s, mean + spread)).divide(z.multiply(2));
  }

  /** exp(-s mean) I₀(z), by its series, by quadrature, or by Hankel's expansion. */
  private Complex sine(Complex s) {
    Complex z = s.multiply(spread);
    double size = z.abs();
    if (size < 3) {
      return series(z.multiply(z), k -> 4.0 * k * k).multiply(delayed(s, mean));
    }
    if (size < 20) {
      return byQuadrature(s, 9 + (int) size);
    }
    if (s.getImaginary() < 0) {
      return sine(s.conjugate()).conjugate();
    }
    IntToDoubleFunction divisor = k -> 8.0 * k / ((2 * k - 1) * (2 * k - 1));
    Complex near = series(z.reciprocal(), divisor).multiply(delayed(s, mean - spread));
    Complex far = series(z.reciprocal().negate(), divisor).multiply(delayed(s, mean + spread));
    return near.add(far.multiply(Complex.I)).divide(z.multiply(2 * Math.PI).sqrt());
  }

  /** Sums terms from 1 on, each the last times x over a divisor. */
  private static Complex series(Complex x, IntToDoubleFunction divisor) {
    double re = 1;
    double im = 0;
    double sumRe = 1;
    double sumIm = 0;
    for (int k = 1; k < 40 && Math.abs(re) + Math.abs(im) > 1e-17; k++) {
      double factor = 1 / divisor.applyAsDouble(k);
      double next = (re * x.getReal() - im * x.getImaginary()) * factor;
      im = (re * x.getImaginary() + im * x.getReal()) * factor;
      re = next;
      sumRe += re;
      sumIm += im;
    }
    return new Complex(sumRe, sumIm);
  }
}
