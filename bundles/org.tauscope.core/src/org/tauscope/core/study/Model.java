package org.tauscope.core.study;

import java.util.List;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.OperatingPoint;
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

  /**
   * Returns the linearised loops over some number-valued parameters, for one thread. They can hold
   * all that a spec can say, which the systems of {@link #family} cannot.
   *
   * @param cancellation polled while an operating point is sought
   */
  default LoopFamily loops(List<String> parameters, Cancellation cancellation) {
    SystemFamily systems = family(parameters, cancellation);
    return values -> LinearLoop.of(systems.at(values));
  }

  /**
   * Returns the true system at the present values, for one thread. It can hold all that a spec can
   * say, which {@link #dynamics()} cannot.
   *
   * @throws org.tauscope.core.InvalidSystemException if there is none
   */
  default ClosedLoop closedLoop() {
    double period;
    try {
      period = loops(List.of(), Cancellation.NEVER).at().period();
    } catch (InvalidSystemException noLinearisation) {
      period = Double.NaN;
    }
    return ClosedLoop.of(dynamics(), period);
  }

  /** Returns whether the solution that the controller should hold is a periodic orbit. */
  default boolean seeksOrbit() {
    return false;
  }

  /**
   * Returns the true system for an orbit of some period, which lines may read. {@link
   * #closedLoop()} gives them that of the model's own orbit.
   *
   * @throws org.tauscope.core.InvalidSystemException if there is none
   */
  default ClosedLoop closedLoop(double period) {
    return closedLoop();
  }

  /**
   * Returns the solution that the controller should hold, at the present values. It need not have a
   * linearisation.
   *
   * @throws org.tauscope.core.InvalidSystemException if none is found
   */
  default OperatingPoint operatingPoint(Cancellation cancellation) {
    return loops(List.of(), cancellation).at().point();
  }
}
