package org.tauscope.simulation.internal;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.tauscope.core.Cancellation;
import org.tauscope.core.result.Trajectory;

/**
 * One finished simulation.
 *
 * @param rows the output that the settings ask for
 * @param fine a grid of its own for pictures and words, so that a coarse output spoils neither
 */
record Run(Setup setup, Integration.Outcome outcome, Samples rows, Samples fine)
    implements Trajectory {
  private static final int FINE_STEPS = 4000;

  static Run of(Setup setup, Cancellation cancellation, DoubleConsumer progress) {
    int n = setup.dynamics().states().size();
    Samples rows = new Samples(n, setup.until(), setup.step(), false);
    Samples fine = fineGrid(setup);
    Integration.Outcome outcome =
        new Integration(setup).run(List.of(rows, fine), cancellation, progress);
    if (outcome.ending() == Ending.FAILED && setup.mayLoosen()) {
      return of(setup.loosened(), cancellation, progress);
    }
    if (outcome.ending() == Ending.DIVERGED && fine.size() < FINE_STEPS / 10) {
      Setup shorter = setup.endingAt(0.999 * outcome.time());
      fine = fineGrid(shorter);
      new Integration(shorter).run(List.of(fine), cancellation, done -> {});
    }
    return new Run(setup, outcome, rows, fine);
  }

  /** Returns how many numbers a run with these settings holds. */
  static double numbers(Setup setup) {
    int n = setup.dynamics().states().size();
    return Samples.rows(setup.until(), setup.step()) * (1 + 2 * n) + fineSteps(setup) * (2 + 3 * n);
  }

  private static Samples fineGrid(Setup setup) {
    int n = setup.dynamics().states().size();
    return new Samples(n, setup.until(), setup.until() / fineSteps(setup), true);
  }

  private static double fineSteps(Setup setup) {
    return Math.max(FINE_STEPS, Math.min(10 * FINE_STEPS, Math.rint(setup.until() / setup.step())));
  }

  @Override
  public List<String> states() {
    return setup.dynamics().states();
  }

  @Override
  public int size() {
    return rows.size();
  }

  @Override
  public double time(int row) {
    return rows.time(row);
  }

  @Override
  public double state(int row, int state) {
    return rows.state(row, state);
  }

  @Override
  public double force(int row, int state) {
    return rows.force(row, state);
  }

  @Override
  public Ending ending() {
    return outcome.ending();
  }

  @Override
  public String note() {
    return outcome.note();
  }
}
