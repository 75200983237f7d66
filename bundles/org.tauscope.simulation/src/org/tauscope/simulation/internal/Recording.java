package org.tauscope.simulation.internal;

import org.tauscope.simulation.internal.integration.StepObserver;
import org.tauscope.simulation.internal.integration.StepView;

/**
 * The rows that the settings ask for, and samples of their own for the figures, so that a coarse
 * output spoils none. Those follow the steps, which shows each spike and jump, for as long as they
 * stay few enough.
 */
final class Recording implements StepObserver {
  private static final int MOST_POINTS = 60_000;
  private static final int FEWEST_POINTS = 3000;
  private static final int POINTS_PER_STEP = 3;
  private static final int COARSE_POINTS = 8000;

  private final double until;
  private final Samples rows;
  private final Samples fine;
  private final Samples coarse;
  private final TimeGrid rowGrid;
  private final TimeGrid coarseGrid;

  Recording(Setup setup) {
    until = setup.until();
    rows = Samples.ofAll(setup.loop(), (int) TimeGrid.rows(until, setup.step()));
    fine = Samples.ofDrawn(setup.loop());
    coarse = Samples.ofDrawn(setup.loop());
    rowGrid = new TimeGrid(rows, until, setup.step());
    coarseGrid = new TimeGrid(coarse, until, until / COARSE_POINTS);
  }

  @Override
  public void taken(StepView step) {
    rowGrid.taken(step);
    coarseGrid.taken(step);
    if (fine.size() < MOST_POINTS) {
      double size = step.to() - step.from();
      int points = Math.max(POINTS_PER_STEP, (int) Math.ceil(FEWEST_POINTS * size / until));
      for (int k = 0; k < points; k++) {
        fine.add(step, step.from() + size * k / points);
      }
      if (step.endsAtBreak()) {
        fine.add(step, Math.max(step.from(), step.to() - 1e-6 * size));
      }
    }
  }

  Samples rows() {
    return rows;
  }

  /** Returns the samples that follow the steps; of a long run, only its beginning. */
  Samples fine() {
    return fine;
  }

  /** Returns the best samples that cover the whole run. */
  Samples whole() {
    boolean full =
        fine.size() >= MOST_POINTS && coarse.time(coarse.size() - 1) > fine.time(fine.size() - 1);
    return full ? coarse : fine;
  }
}
