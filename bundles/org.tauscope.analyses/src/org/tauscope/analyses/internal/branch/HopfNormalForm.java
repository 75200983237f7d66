package org.tauscope.analyses.internal.branch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Transform;
import org.tauscope.core.laplace.LoopMatrix;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.numerics.linear.ComplexMatrix;
import org.tauscope.numerics.linear.NullVector;
import org.tauscope.numerics.linear.Vectors;

/**
 * The cubic coefficient c₁ of z' = iωz + c₁ z |z|² at a Hopf point, by the Poincaré-Lindstedt
 * series x = x₀ + ε (q exp(iωt) + c.c.) + ε² x₂. The quadratic terms give x₂, and the part of the
 * cubic terms at the frequency ω gives c₁, with |q| = 1 and p Δ'(iω) q = 1. A delay that depends on
 * the state is expanded with the rest. It is accurate to about nine digits.
 */
final class HopfNormalForm {
  /** So many phases integrate the products of three waves exactly. */
  private static final int PHASES = 8;

  private final Equations plant;
  private final double[] rest;
  private final LoopMatrix delta;
  private final double omega;
  private final int own;
  private final Complex[] mode;
  private final Complex c1;

  /** The size of the terms that c₁ is the sum of. */
  private final double size;

  /** Takes the plant's arguments at the equilibrium, and the loop that is linearised there. */
  HopfNormalForm(Equations plant, double[] rest, LinearLoop loop, double omega) {
    this.plant = plant;
    this.rest = rest;
    this.omega = omega;
    delta = LoopMatrix.of(loop);
    own = plant.states().size() + plant.algebraicSignals().size();
    Complex[] q = nullVector(false);
    double length =
        Math.sqrt(
            Arrays.stream(q, 0, loop.states())
                .mapToDouble(entry -> entry.abs() * entry.abs())
                .sum());
    mode = Arrays.stream(q).map(entry -> entry.divide(length)).toArray(Complex[]::new);
    Complex[] p = nullVector(true);
    double step = 1e-5 * omega;
    Complex norm =
        dot(p, times(matrix(omega + step, false), mode))
            .subtract(dot(p, times(matrix(omega - step, false), mode)))
            .divide(new Complex(0, 2 * step));
    Complex[] none = new Complex[delta.size()];
    Arrays.fill(none, Complex.ZERO);
    Complex[] mean = solved(0, harmonic(2, 0, none, none));
    Complex[] second = solved(2 * omega, harmonic(2, 2, none, none));
    c1 = dot(p, harmonic(3, 1, mean, second)).divide(norm);
    size = c1.abs() + dot(p, harmonic(3, 1, none, none)).divide(norm).abs();
  }

  /**
   * Returns Re c₁ / ω; NaN where a further root lies at 0 or 2iω, or the equations are not smooth.
   */
  double l1() {
    return c1.getReal() / omega + 0.0;
  }

  String criticality() {
    if (!Double.isFinite(l1())) {
      return "";
    }
    return Math.abs(c1.getReal()) <= 1e-7 * size
        ? "degenerate"
        : l1() < 0 ? "supercritical" : "subcritical";
  }

  /** Returns the |z| at which the nonlinear terms matter; 1 if the cubic one does not tell. */
  double amplitude() {
    return c1.abs() > 0 && Double.isFinite(c1.abs()) ? Math.sqrt(0.1 * omega / c1.abs()) : 1;
  }

  /** Returns the states on the small orbit of some |z|, at a phase from 0 to 1. */
  double[] state(double amplitude, double phase) {
    double[] state = Arrays.copyOf(rest, plant.states().size());
    Complex turn = new Complex(0, 2 * Math.PI * phase).exp();
    Arrays.setAll(state, i -> state[i] + 2 * amplitude * mode[i].multiply(turn).getReal());
    return state;
  }

  /** Returns Δ(i frequency). */
  private ComplexMatrix matrix(double frequency, boolean transposed) {
    int n = delta.size();
    double[] re = new double[n * n];
    double[] im = new double[n * n];
    delta.evaluate(0, frequency, re, im);
    ComplexMatrix matrix = new ComplexMatrix(n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        int entry = n * delta.place(transposed ? j : i) + delta.place(transposed ? i : j);
        matrix.re(i)[j] = re[entry];
        matrix.im(i)[j] = im[entry];
      }
    }
    return matrix;
  }

  private Complex[] nullVector(boolean left) {
    NullVector vector = NullVector.of(matrix(omega, left));
    return joined(vector.re(), vector.im());
  }

  private Complex[] solved(double frequency, Complex[] right) {
    ComplexMatrix matrix = matrix(frequency, false);
    matrix.invert(Double.NaN);
    return times(matrix, right);
  }

  private static Complex[] times(ComplexMatrix matrix, Complex[] vector) {
    double[] re = new double[vector.length];
    double[] im = new double[vector.length];
    matrix.times(
        Arrays.stream(vector).mapToDouble(Complex::getReal).toArray(),
        Arrays.stream(vector).mapToDouble(Complex::getImaginary).toArray(),
        re,
        im);
    return joined(re, im);
  }

  private static Complex[] joined(double[] re, double[] im) {
    return IntStream.range(0, re.length)
        .mapToObj(i -> new Complex(re[i], im[i]))
        .toArray(Complex[]::new);
  }

  private static Complex dot(Complex[] one, Complex[] other) {
    return IntStream.range(0, one.length)
        .mapToObj(i -> one[i].multiply(other[i]))
        .reduce(Complex.ZERO, Complex::add);
  }

  /** Returns the factor of exp(i k ω t) among the terms of some order in ε. */
  private Complex[] harmonic(int order, int k, Complex[] mean, Complex[] second) {
    double[] re = new double[delta.size()];
    double[] im = new double[delta.size()];
    for (int j = 0; j < PHASES; j++) {
      double angle = 2 * Math.PI * j / PHASES;
      double[] terms = Arrays.copyOf(terms(order, angle, mean, second), delta.size());
      Vectors.addMultiple(re, Math.cos(k * angle) / PHASES, terms);
      Vectors.addMultiple(im, -Math.sin(k * angle) / PHASES, terms);
    }
    return joined(re, im);
  }

  /** Expands each argument as u₁ ε + u₂ ε² + u₃ ε³, and then the equations. */
  private double[] terms(int order, double angle, Complex[] mean, Complex[] second) {
    double[][] u = new double[3][rest.length];
    for (int a = 0; a < rest.length; a++) {
      int delay = plant.delayOf(a);
      int signal = plant.signalOf(a);
      if (signal >= own) {
        continue;
      }
      boolean variable = delay != Equations.PRESENT && plant.isVariable(delay);
      Delay lag =
          variable
              ? Delay.fixed(plant.lag(delay, 0, rest))
              : delay == Equations.PRESENT ? Delay.fixed(0) : plant.delays().get(delay);
      Complex wave = seen(mode[signal], lag, 1, angle);
      Complex overtone = seen(second[signal], lag, 2, angle);
      u[0][a] = wave.getReal();
      u[1][a] = mean[signal].getReal() + overtone.getReal();
      if (variable) {
        double[] gradient = plant.lagGradient(delay, 0, rest);
        double first = Vectors.dot(gradient, u[0]);
        double next = Vectors.dot(gradient, u[1]) + bend(delay, u[0]) / 2;
        u[1][a] += first * omega * wave.getImaginary();
        u[2][a] =
            omega
                * (next * wave.getImaginary()
                    + 2 * first * overtone.getImaginary()
                    - first * first * omega * wave.getReal() / 2);
      }
    }
    double[] terms = derivative(List.of(u[order - 1]));
    Vectors.addMultiple(terms, order == 2 ? 0.5 : 1, derivative(List.of(u[0], u[order - 2])));
    Vectors.addMultiple(terms, order == 2 ? 0 : 1.0 / 6, derivative(List.of(u[0], u[0], u[0])));
    return terms;
  }

  /** Returns the complex number whose real part is a wave with its conjugate, behind a delay. */
  private Complex seen(Complex factor, Delay delay, int k, double angle) {
    Transform transform = new Transform();
    delay.transform(0, k * omega, transform);
    return factor
        .multiply(new Complex(2 * transform.re(), 2 * transform.im()))
        .multiply(new Complex(0, k * angle).exp());
  }

  /** Returns the second derivative of a delay along a direction, from its gradients nearby. */
  private double bend(int delay, double[] direction) {
    double step = 1e-5 * Math.max(MathArrays.safeNorm(rest), 1e-2);
    double[] above = MathArrays.ebeAdd(rest, MathArrays.scale(step, direction));
    double[] below = MathArrays.ebeAdd(rest, MathArrays.scale(-step, direction));
    return Vectors.dot(
            direction,
            MathArrays.ebeSubtract(
                plant.lagGradient(delay, 0, above), plant.lagGradient(delay, 0, below)))
        / (2 * step);
  }

  private double[] derivative(List<double[]> directions) {
    double[] values = new double[own];
    plant.derivative(0, rest, directions, values);
    return values;
  }
}
