package org.tauscope.simulation.internal.lyapunov;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.system.Matrix;

/** Tells which plants have variational equations of the plain form, and which are linear. */
final class PlantChecks {
  private PlantChecks() {}

  /** Throws an {@link AnalysisException} for a plant whose deviations need further terms. */
  static void requireSupported(Equations plant) {
    int states = plant.states().size();
    int signals = states + plant.algebraicSignals().size();
    double[] arguments = new double[plant.arguments()];
    Arrays.fill(arguments, Double.NaN);
    for (int delay = 0; delay < plant.delays().size(); delay++) {
      if (plant.isVariable(delay) && Double.isNaN(plant.lag(delay, 1, arguments))) {
        throw refusal("a delay that depends on the state, as in " + plant.delayName(delay), "");
      }
    }
    if (plant
        .switching()
        .filter(
            all ->
                IntStream.range(0, all.surfaces()).anyMatch(k -> !all.isInTime(k) && all.jumps(k)))
        .isPresent()) {
      throw refusal(
          "equations that may jump with the state",
          "write a kink with abs, min or max and a jump in a smooth form such as tanh(x / 0.01), or ");
    }
    Arrays.setAll(arguments, a -> 0.6 + 0.3 * VariationalEquations.scattered(0, a));
    for (Matrix jacobian : signals > states ? plant.jacobians(1, arguments) : List.<Matrix>of()) {
      jacobian.forEachNonzero(
          (row, column, value) -> {
            if (row >= states && row <= column && column < signals) {
              throw refusal("a neutral term or a difference equation", "");
            }
          });
    }
  }

  private static AnalysisException refusal(String what, String remedy) {
    return new AnalysisException(
        "lyapunov cannot treat "
            + what
            + "; "
            + remedy
            + "use simulate, which tells chaos from a second solution");
  }

  /** Returns whether f(t, u) = Df(t, 0) u at samples whose sizes span 24 orders of magnitude. */
  static boolean isLinear(Equations plant) {
    if (plant
        .switching()
        .filter(all -> IntStream.range(0, all.surfaces()).anyMatch(k -> !all.isInTime(k)))
        .isPresent()) {
      return false;
    }
    double[] point = new double[plant.arguments()];
    double[] values = new double[plant.states().size() + plant.algebraicSignals().size()];
    double[] linear = new double[values.length];
    for (int sample = 0; sample < 125; sample++) {
      for (int a = 0; a < point.length; a++) {
        point[a] = Math.pow(10, sample % 25 - 12) * VariationalEquations.scattered(sample, a);
      }
      double time = Math.pow(10, 1 + 4 * VariationalEquations.scattered(sample, point.length));
      plant.evaluate(time, point, values);
      plant.derivative(time, new double[point.length], List.of(point), linear);
      for (int i = 0; i < values.length; i++) {
        if (!(Math.abs(values[i] - linear[i]) <= 1e-10 * Math.abs(linear[i]))) {
          return false;
        }
      }
    }
    return true;
  }
}
