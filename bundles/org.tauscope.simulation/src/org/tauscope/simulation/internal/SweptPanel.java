package org.tauscope.simulation.internal;

import static org.tauscope.core.Numbers.brief;

import java.util.List;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.Progress;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.result.Trajectory.Ending;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;
import org.tauscope.simulation.internal.behaviour.Behaviour;
import org.tauscope.simulation.internal.behaviour.LongRun;
import org.tauscope.simulation.internal.behaviour.Motion;
import org.tauscope.simulation.internal.integration.StepObserver;
import org.tauscope.simulation.internal.integration.Termination;

/**
 * The behaviour at each point of one or two sweeps. Each point starts afresh from the history, so
 * none depends on another or on the number of threads.
 *
 * @param points the first sweep changes slowest
 */
record SweptPanel(Panel panel, List<SweptPanel.Point> points) {
  /**
   * One simulation of a sweep.
   *
   * @param note why it failed or is invalid, or empty
   * @param until the end of the run; NaN if there was none
   */
  record Point(
      LongRun longRun,
      String note,
      double until,
      List<String> methods,
      boolean controlled,
      boolean onlySampled) {}

  private static final double MOST_NUMBERS = 2e7;

  static SweptPanel of(AnalysisRequest request, Panel panel, RunContext context) {
    double count = panel.sweeps().stream().mapToDouble(Sweep::points).reduce(1, (a, b) -> a * b);
    if (count * (20 + 10 * panel.model().states().size()) > MOST_NUMBERS) {
      throw new AnalysisException(
          "the outcomes of "
              + brief(count)
              + " simulations would not fit in memory; sweep with fewer points");
    }
    Point[] points = new Point[(int) count];
    context.inParallel(
        points.length,
        () -> {
          Simulator simulator = new Simulator(request, context);
          return index -> points[index] = simulate(simulator, panel, index);
        });
    return new SweptPanel(panel, List.of(points));
  }

  private static Point simulate(Simulator simulator, Panel panel, int index) {
    try {
      Model model = panel.model();
      for (int k = 0; k < panel.sweeps().size(); k++) {
        model = model.with(panel.sweeps().get(k).parameter(), value(panel, index, k));
      }
      StepObserver none = step -> {};
      Simulator.Finished<StepObserver> done =
          simulator.run(
              simulator.prepare(model, panel),
              setup -> none,
              panel.sweeps().size() == 1,
              Progress.NONE);
      Termination end = done.termination();
      return new Point(
          done.longRun(),
          end.ending() == Ending.FAILED ? end.note() : "",
          done.setup().until(),
          end.methods(),
          !done.setup().lines().isEmpty(),
          end.onlySampled());
    } catch (InvalidSystemException invalid) {
      return new Point(
          LongRun.without(Motion.Kind.INVALID),
          "There is no system: " + invalid.reason() + ".",
          Double.NaN,
          List.of(),
          false,
          false);
    }
  }

  private static double value(Panel panel, int index, int sweep) {
    List<Sweep> sweeps = panel.sweeps();
    int inner = sweeps.get(sweeps.size() - 1).points();
    return sweeps.get(sweep).value(sweep == sweeps.size() - 1 ? index % inner : index / inner);
  }

  /** Returns the value of a swept parameter at a point. */
  double value(int index, int sweep) {
    return value(panel, index, sweep);
  }

  List<Sweep> sweeps() {
    return panel.sweeps();
  }

  LongRun at(int index) {
    return points.get(index).longRun();
  }

  int size() {
    return points.size();
  }

  int count(Behaviour behaviour) {
    return (int) points.stream().filter(point -> point.longRun().behaviour() == behaviour).count();
  }

  boolean isControlled() {
    return points.stream().anyMatch(Point::controlled);
  }
}
