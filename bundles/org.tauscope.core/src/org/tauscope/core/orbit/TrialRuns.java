package org.tauscope.core.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.Progress;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.registry.Contributions;
import org.tauscope.core.result.SimulationResult;
import org.tauscope.core.result.Trajectory;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Settings;
import org.tauscope.core.study.SystemFamily;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.Dynamics;
import org.tauscope.core.system.Matrix;
import org.tauscope.core.system.VectorField;
import org.tauscope.numerics.linear.Vectors;

/** Simulates a closed loop with whichever analysis is installed as {@code simulate}. Immutable. */
public final class TrialRuns {
  private static final String KIND = "simulate";

  private final RunContext context;

  /** Creates the runs. */
  public TrialRuns(Contributions contributions, Cancellation cancellation) {
    context = new RunContext(contributions, 1, Progress.NONE, cancellation);
  }

  /**
   * Returns the states at even times from a constant history on, as far as they are finite.
   *
   * @param steps into how many the time is cut
   * @throws InvalidSystemException if nothing can simulate
   */
  public List<double[]> run(
      ClosedLoop loop, double[] history, double until, int steps, double tolerance) {
    if (context.contributions().analysis(KIND).isEmpty()) {
      throw new InvalidSystemException(
          "an orbit is sought from a simulation, but no analysis '" + KIND + "' is installed");
    }
    Settings settings =
        new Settings(
            Map.of(
                "history", new Value.Array(Matrix.of(1, history.length, history)),
                "until", new Value.Scalar(until),
                "step", new Value.Scalar(until / steps),
                "tolerance", new Value.Scalar(tolerance)));
    Panel panel = new Panel(List.of(), new LoopAlone(loop), List.of(), List.of(), settings);
    Trajectory run;
    try {
      run =
          ((SimulationResult) context.run(new AnalysisRequest(KIND, "trial", null, List.of(panel))))
              .panels()
              .get(0);
    } catch (AnalysisException | InvalidSystemException impossible) {
      return List.of();
    }
    List<double[]> rows = new ArrayList<>();
    // A run that ends early ends with a row between two of the even times.
    int size = run.ending() == Trajectory.Ending.COMPLETE ? run.size() : run.size() - 1;
    for (int row = 0; row < size; row++) {
      double[] state = new double[history.length];
      for (int i = 0; i < state.length; i++) {
        state[i] = run.state(row, i);
      }
      if (!Double.isFinite(Vectors.dot(state, state))) {
        break;
      }
      rows.add(state);
    }
    return rows;
  }

  /** Returns a plant without delays as it runs backwards, where an orbit that repels attracts. */
  static ClosedLoop reversed(Equations plant) {
    VectorField field =
        (time, state, delayed, rate) -> {
          plant.evaluate(-time, Arrays.copyOf(state, plant.arguments()), rate);
          Arrays.setAll(rate, i -> -rate[i]);
        };
    return ClosedLoop.of(
        new Dynamics(plant.states(), field, List.of(), List.of(), List.of()), plant.period());
  }

  /** A model that can only be simulated, so that the simulation does not seek the orbit itself. */
  private record LoopAlone(ClosedLoop closedLoop) implements Model {
    @Override
    public List<String> states() {
      return closedLoop.equations().states();
    }

    @Override
    public List<Binding> parameters() {
      return List.of();
    }

    @Override
    public Model with(String parameter, double value) {
      throw new IllegalArgumentException("no parameter '" + parameter + "' holds a number");
    }

    @Override
    public SystemFamily family(List<String> parameters) {
      return values -> {
        throw new InvalidSystemException("a trial run has no operating point");
      };
    }

    @Override
    public Dynamics dynamics() {
      return closedLoop
          .asDynamics(List.of())
          .orElseThrow(() -> new InvalidSystemException("the simulation cannot read this system"));
    }
  }
}
