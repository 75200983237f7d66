package org.tauscope.simulation.internal;

import java.util.List;
import org.tauscope.core.result.Trajectory;
import org.tauscope.core.result.Trajectory.Ending;
import org.tauscope.simulation.internal.behaviour.LongRun;
import org.tauscope.simulation.internal.integration.Termination;

/** One finished simulation with its rows. */
record Simulation(Setup setup, Termination termination, LongRun longRun, Recording recording)
    implements Trajectory {
  @Override
  public List<String> states() {
    return setup.states();
  }

  @Override
  public int size() {
    return recording.rows().size();
  }

  @Override
  public double time(int row) {
    return recording.rows().time(row);
  }

  @Override
  public double state(int row, int state) {
    return recording.rows().cell(row, 1 + state);
  }

  @Override
  public double force(int row, int state) {
    return recording.rows().force(row, state);
  }

  @Override
  public Ending ending() {
    return termination.ending();
  }

  @Override
  public String note() {
    return termination.note();
  }
}
