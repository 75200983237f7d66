package org.tauscope.core.study;

import java.util.List;
import org.tauscope.core.Cancellation;
import org.tauscope.core.system.Dynamics;
import org.tauscope.core.system.LinearSystem;

/** A controlled system as a function of its parameters. Immutable and thread-safe. */
public interface Model {
  /** Returns the names of the states. */
  List<String> states();

  /** Returns the parameters with their present values, in the order of the spec. */
  List<Binding> parameters();

  /** Returns this model with one number replaced; parameters defined through it follow. */
  Model with(String parameter, double value);

  /** Returns the linearised systems over some number-valued parameters, for one thread. */
  SystemFamily family(List<String> parameters);

  /** Returns the same, polling {@code cancellation} while it searches for an equilibrium. */
  default SystemFamily family(List<String> parameters, Cancellation cancellation) {
    return family(parameters);
  }

  /**
   * Returns the true system at the present values.
   *
   * @throws org.tauscope.core.InvalidSystemException if there is none
   */
  Dynamics dynamics();

  /**
   * Returns the linearised system at the present values.
   *
   * @throws org.tauscope.core.InvalidSystemException if there is none
   */
  default LinearSystem linearised() {
    return family(List.of()).at();
  }
}
