package org.tauscope.analyses.internal.branch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.continuation.ContinuationProblem;
import org.tauscope.numerics.continuation.NewtonCorrector;
import org.tauscope.numerics.linear.ComplexMatrix;
import org.tauscope.numerics.linear.NullVector;
import org.tauscope.numerics.linear.RealLu;
import org.tauscope.numerics.linear.Vectors;

/**
 * The equilibria of a model along a parameter. Lines exert no force at rest, so only the plant
 * counts. A point is the parameter and then the plant's signals, each over its unit. For one
 * thread.
 */
final class EquilibriumCurve extends NewtonCorrector implements SolutionCurve<double[]> {
  private static final double LARGEST = 1e6;

  private final Model model;
  private final Sweep range;
  private final int n;
  private final double[] units;
  private double lastParameter;
  private ClosedLoop lastLoop;

  /** Takes the units of the states from one equilibrium, which becomes the {@link #start}. */
  EquilibriumCurve(Model model, Sweep range, double parameter, List<Double> state) {
    super(1e-11);
    this.model = model;
    this.range = range;
    lastParameter = parameter;
    lastLoop = model.with(range.parameter(), parameter).closedLoop();
    n = state.size() + lastLoop.equations().algebraicSignals().size();
    units = new double[n + 1];
    Arrays.fill(units, 1);
    double[] rest = start(parameter, state);
    double greatest = Arrays.stream(rest, 1, n + 1).map(Math::abs).max().orElse(0);
    Arrays.setAll(
        units,
        k ->
            Math.abs(rest[k]) > 1e-6 * greatest && greatest > 1e-12
                ? Math.abs(rest[k])
                : greatest > 1e-12 ? greatest : 1);
    units[0] = range.high() - range.low();
  }

  /** Returns the point of an equilibrium. */
  double[] start(double parameter, List<Double> state) {
    double[] point = new double[n + 1];
    point[0] = parameter / units[0];
    IntStream.range(0, state.size()).forEach(i -> point[i + 1] = state.get(i) / units[i + 1]);
    for (int pass = state.size(); pass < n; pass++) {
      double[] residual = residual(point);
      IntStream.range(state.size(), n).forEach(i -> point[i + 1] += residual[i] / units[i + 1]);
    }
    return point;
  }

  ClosedLoop loop(double[] point) {
    if (point[0] * units[0] != lastParameter) {
      lastLoop = model.with(range.parameter(), point[0] * units[0]).closedLoop();
      lastParameter = point[0] * units[0];
    }
    return lastLoop;
  }

  double[] arguments(double[] point) {
    Equations plant = loop(point).equations();
    double[] arguments = new double[plant.arguments()];
    Arrays.setAll(
        arguments,
        a ->
            plant.signalOf(a) < n
                ? point[plant.signalOf(a) + 1] * units[plant.signalOf(a) + 1]
                : 0);
    return arguments;
  }

  @Override
  protected double[] residual(double[] point) {
    double[] values = new double[n];
    try {
      loop(point).equations().evaluate(0, arguments(point), values);
    } catch (InvalidSystemException noLoop) {
      Arrays.fill(values, Double.NaN);
    }
    IntStream.range(model.states().size(), n)
        .forEach(i -> values[i] -= point[i + 1] * units[i + 1]);
    return values;
  }

  private double[] bordered(double[] point, double[] row) {
    Equations plant = loop(point).equations();
    double[] arguments = arguments(point);
    double[] matrix = new double[(n + 1) * (n + 1)];
    double[] byParameter = new double[n];
    plant.parameterDerivative(range.parameter(), 0, arguments, byParameter);
    for (Matrix jacobian : plant.jacobians(0, arguments)) {
      jacobian
          .block(0, 0, n, n)
          .forEachNonzero((i, j, slope) -> matrix[i * (n + 1) + j + 1] += slope * units[j + 1]);
    }
    for (int i = 0; i < n; i++) {
      matrix[i * (n + 1)] = byParameter[i] * units[0];
      matrix[i * (n + 1) + i + 1] -= i < model.states().size() ? 0 : units[i + 1];
    }
    System.arraycopy(row, 0, matrix, n * (n + 1), n + 1);
    return matrix;
  }

  @Override
  protected double @Nullable [] solveBordered(double[] point, double[] row, double[] right) {
    double[] solution = new double[n + 1];
    if (Vectors.dot(right, right) == 0) {
      // An exact solution stands even on a branch point.
      return solution;
    }
    RealLu lu = new RealLu(n + 1);
    try {
      if (!lu.factor(bordered(point, row))) {
        return null;
      }
    } catch (InvalidSystemException noLoop) {
      return null;
    }
    lu.solve(right, solution);
    return Double.isFinite(Vectors.dot(solution, solution)) ? solution : null;
  }

  /**
   * Returns the direction at a branch point that solves the linear equations and crosses a given
   * one.
   */
  double[] across(double[] point, double[] along) {
    double[] entries = bordered(point, along);
    ComplexMatrix matrix = new ComplexMatrix(n + 1);
    for (int i = 0; i <= n; i++) {
      System.arraycopy(entries, i * (n + 1), matrix.re(i), 0, n + 1);
    }
    return NullVector.of(matrix).re();
  }

  @Override
  public ContinuationProblem<double[]> problem() {
    return this;
  }

  @Override
  public Linearised linearised(double[] point) {
    List<Double> state =
        IntStream.rangeClosed(1, model.states().size())
            .mapToObj(k -> point[k] * units[k] + 0.0)
            .toList();
    return new Linearised(
        point[0] * units[0], loop(point).linearisedAt(OperatingPoint.equilibrium(state)));
  }

  @Override
  public boolean isShort(double[] from, double[] to) {
    return IntStream.rangeClosed(1, n)
        .allMatch(k -> Math.abs(to[k] - from[k]) <= 0.05 * (1 + Math.abs(from[k])));
  }

  @Override
  public @Nullable String endsAt(double[] point) {
    return Arrays.stream(point, 1, n + 1).anyMatch(value -> Math.abs(value) > LARGEST)
        ? "the state grows without bound"
        : null;
  }
}
