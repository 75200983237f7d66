package org.tauscope.core.orbit;

import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.study.Model;

/** A closed loop whose lines may read the orbit's period, over one parameter. For one thread. */
@FunctionalInterface
public interface OrbitLoops {
  /**
   * Returns the loop for an orbit of some period.
   *
   * @throws InvalidSystemException if there is none
   */
  ClosedLoop at(double period, double parameter);

  /** Returns the loops of a model over one of its parameters. */
  static OrbitLoops of(Model model, String parameter) {
    return (period, value) -> model.with(parameter, value).closedLoop(period);
  }
}
