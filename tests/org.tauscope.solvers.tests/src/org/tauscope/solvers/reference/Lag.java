package org.tauscope.solvers.reference;

import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.tauscope.core.kernel.Arguments;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.core.registry.Registry;

/**
 * A delay as the reference methods see it: by quadrature, never through the product's transforms.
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

  Complex transform(Complex s) {
    if (isGamma()) {
      return s.multiply(mean / spread).add(1).pow(-spread);
    }
    double re = 0;
    double im = 0;
    for (double[] node : quadrature(8 * (2 + (int) Math.min(40, s.abs() * spread / 12)))) {
      double size = node[1] * Math.exp(-s.getReal() * node[0]);
      re += size * Math.cos(s.getImaginary() * node[0]);
      im -= size * Math.sin(s.getImaginary() * node[0]);
    }
    return new Complex(re, im);
  }
}
