package org.tauscope.core.result;

import java.util.List;

/** The states and the control force of one simulation at its output times. Immutable. */
public interface Trajectory {
  /** Why a simulation ended. */
  enum Ending {
    /** It reached the time that was asked for. */
    COMPLETE,
    /** The state grew without bound, which is a result. */
    DIVERGED,
    /** It could not go on; the rows so far are valid. */
    FAILED
  }

  /** Returns the names of the states. */
  List<String> states();

  /** Returns the number of output times. */
  int size();

  /** Returns an output time; they ascend from 0. */
  double time(int row);

  /** Returns one state at an output time. */
  double state(int row, int state);

  /** Returns what all lines together add to the derivative of one state at an output time. */
  double force(int row, int state);

  /** Returns why the simulation ended. */
  Ending ending();

  /** Returns a sentence on why it ended early; empty if it is complete. */
  String note();
}
