package org.tauscope.core.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.system.Dynamics;
import org.tauscope.core.system.Matrix;
import org.tauscope.core.system.VectorField;

/**
 * The equations of a {@link VectorField}, which can only be called. Derivatives are central
 * differences, good to about 10, 7 and 5 digits for the first, second and third where the field
 * varies on the scale of 1 + |u|.
 */
final class FieldEquations implements Equations {
  private final Dynamics dynamics;
  private final double period;
  private final int n;
  private final double[] present;
  private final double[][] delayed;

  FieldEquations(Dynamics dynamics, double period) {
    this.dynamics = dynamics;
    this.period = period;
    n = dynamics.states().size();
    present = new double[n];
    delayed = new double[dynamics.delays().size()][n];
  }

  @Override
  public List<String> states() {
    return dynamics.states();
  }

  @Override
  public double period() {
    return period;
  }

  @Override
  public List<Delay> delays() {
    return dynamics.delays();
  }

  @Override
  public int arguments() {
    return n * (1 + delayed.length);
  }

  @Override
  public int signalOf(int argument) {
    return argument % n;
  }

  @Override
  public int delayOf(int argument) {
    return argument / n - 1;
  }

  @Override
  public void evaluate(double time, double[] arguments, double[] values) {
    System.arraycopy(arguments, 0, present, 0, n);
    for (int k = 0; k < delayed.length; k++) {
      System.arraycopy(arguments, (k + 1) * n, delayed[k], 0, n);
    }
    dynamics.field().evaluate(time, present, delayed, values);
  }

  @Override
  public List<Matrix> jacobians(double time, double[] arguments) {
    List<Matrix> jacobians = new ArrayList<>();
    for (int first = 0; first < arguments(); first += n) {
      double[][] columns = new double[n][n];
      for (int j = 0; j < n; j++) {
        double[] direction = new double[arguments()];
        direction[first + j] = 1;
        derivative(time, arguments, List.of(direction), columns[j]);
      }
      jacobians.add(Matrix.ofRows(columns).transpose());
    }
    return jacobians;
  }

  @Override
  public void derivative(
      double time, double[] arguments, List<double[]> directions, double[] values) {
    difference(time, arguments, directions, Math.pow(1e-16, 1.0 / (2 + directions.size())), values);
  }

  private void difference(
      double time, double[] at, List<double[]> directions, double share, double[] values) {
    if (directions.isEmpty()) {
      evaluate(time, at, values);
      return;
    }
    double[] direction = directions.get(0);
    double length = Double.MIN_NORMAL;
    for (int a = 0; a < direction.length; a++) {
      length = Math.max(length, Math.abs(direction[a]) / (1 + Math.abs(at[a])));
    }
    double step = share / length;
    double[][] sides = new double[2][n];
    for (int side = 0; side < 2; side++) {
      double signed = side == 0 ? step : -step;
      double[] moved = new double[direction.length];
      Arrays.setAll(moved, a -> at[a] + signed * direction[a]);
      difference(time, moved, directions.subList(1, directions.size()), share, sides[side]);
    }
    for (int i = 0; i < n; i++) {
      values[i] = (sides[0][i] - sides[1][i]) / (2 * step);
    }
  }

  @Override
  public void parameterDerivative(
      String parameter, double time, double[] arguments, double[] values) {
    throw new IllegalArgumentException("a vector field has no parameter '" + parameter + "'");
  }

  @Override
  public Optional<Switching> switching() {
    return Optional.empty();
  }
}
