package org.example.released;

import java.util.List;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.SystemFamily;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.DelayedTerm;
import org.tauscope.core.system.Dynamics;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;
import org.tauscope.core.system.VectorField;

/** The model x' = -k x(t - 1), written without a spec. */
record HayesModel(double k) implements Model {
  @Override
  public List<String> states() {
    return List.of("x");
  }

  @Override
  public List<Binding> parameters() {
    return List.of(new Binding("k", new Value.Scalar(k)));
  }

  @Override
  public Model with(String parameter, double value) {
    return new HayesModel(value);
  }

  @Override
  public SystemFamily family(List<String> parameters) {
    return values -> {
      Matrix feedback = Matrix.of(1, 1, values.length == 0 ? -k : -values[0]);
      return LinearSystem.of(
          Matrix.of(1, 1, 0), List.of(new DelayedTerm(feedback, Delay.fixed(1))), List.of());
    };
  }

  @Override
  public Dynamics dynamics() {
    VectorField field = (time, state, delayed, rate) -> rate[0] = -k * delayed[0][0];
    return new Dynamics(states(), field, List.of(Delay.fixed(1)), List.of(), List.of(0.0));
  }
}
