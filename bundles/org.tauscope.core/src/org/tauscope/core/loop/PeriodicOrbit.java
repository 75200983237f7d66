package org.tauscope.core.loop;

import java.util.List;

/**
 * A periodic solution of a closed loop that has been computed and checked. Without forcing, the
 * time 0 is where its first state that moves is greatest. Immutable and thread-safe.
 */
public interface PeriodicOrbit {
  /** Returns its least period. */
  double period();

  /** Returns the states at any time. */
  double[] state(double time);

  /** Returns what all lines together add to the rate of each state, at any time. */
  double[] force(double time);

  /** Returns the least value of a state. */
  double minimum(int state);

  /** Returns the greatest value of a state. */
  double maximum(int state);

  /** Returns the greatest size of any entry of the force; 0 if the control is noninvasive. */
  double largestForce();

  /**
   * Returns an estimate of the error of the period and of each state, relative to the period and to
   * that state's range.
   */
  double error();

  /** Returns times from 0 to the period, ascending, that are close enough to draw it. */
  List<Double> times();

  /** Returns sentences on what else a reader should know of it, such as a poor guess. */
  List<String> notes();
}
