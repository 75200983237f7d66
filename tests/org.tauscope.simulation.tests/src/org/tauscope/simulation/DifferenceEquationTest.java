package org.tauscope.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tauscope.core.Cancellation;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.Switching;
import org.tauscope.core.result.Trajectory.Ending;
import org.tauscope.core.system.Matrix;
import org.tauscope.simulation.internal.integration.InitialFunction;
import org.tauscope.simulation.internal.integration.InitialValueProblem;
import org.tauscope.simulation.internal.integration.Integration;
import org.tauscope.simulation.internal.integration.Termination;

/** An algebraic signal that reads its own past, under both kinds of method. */
class DifferenceEquationTest {
  /** x' = -w and y' = rate (w - y), with w = x + w(t - 1) / 2. The arguments are x, y, w(t - 1). */
  private record Echo(double rate) implements Equations {
    @Override
    public List<String> states() {
      return List.of("x", "y");
    }

    @Override
    public List<String> algebraicSignals() {
      return List.of("w");
    }

    @Override
    public double period() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public List<Delay> delays() {
      return List.of(Delay.fixed(1));
    }

    @Override
    public int arguments() {
      return 3;
    }

    @Override
    public int signalOf(int argument) {
      return argument;
    }

    @Override
    public int delayOf(int argument) {
      return argument < 2 ? PRESENT : 0;
    }

    @Override
    public void evaluate(double time, double[] arguments, double[] values) {
      values[2] = arguments[0] + arguments[2] / 2;
      values[0] = -values[2];
      values[1] = rate * (values[2] - arguments[1]);
    }

    @Override
    public List<Matrix> jacobians(double time, double[] arguments) {
      return List.of(
          Matrix.of(3, 3, -1, 0, 0, rate, -rate, 0, 1, 0, 0),
          Matrix.of(3, 3, 0, 0, -0.5, 0, 0, rate / 2, 0, 0, 0.5));
    }

    @Override
    public void derivative(
        double time, double[] arguments, List<double[]> directions, double[] values) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void parameterDerivative(
        String parameter, double time, double[] arguments, double[] values) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Optional<Switching> switching() {
      return Optional.empty();
    }
  }

  /** From the steady w = 2 and a jump of x from 1 to 3, by the method of steps. */
  private static double exact(double t) {
    return t < 1 ? 4 * Math.exp(-t) - 1 : (4 / Math.E - 1 - 2 * (t - 1)) * Math.exp(1 - t);
  }

  private static Termination check(double rate) {
    InitialValueProblem problem =
        new InitialValueProblem(
            ClosedLoop.of(new Echo(rate), List.of()),
            InitialFunction.constant(List.of(1.0, 0.0)),
            List.of(3.0, 0.0),
            List.of(1.0, 1.0),
            0,
            2,
            1e-9,
            1e5);
    Termination end =
        new Integration(problem, new DelayOperators(), Cancellation.NEVER)
            .run(
                step -> assertEquals(exact(step.to()), step.state(step.to(), 0), 2e-8), done -> {});
    assertEquals(Ending.COMPLETE, end.ending(), end.note());
    return end;
  }

  @Test
  void explicitMethodCarriesTheEchoes() {
    assertEquals(List.of("dormand-prince"), check(1).methods());
  }

  @Test
  void implicitMethodCarriesTheEchoes() {
    assertEquals(List.of("dormand-prince", "radau"), check(1e8).methods());
  }
}
