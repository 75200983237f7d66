package org.tauscope.simulation.internal.behaviour;

import java.util.ArrayList;
import java.util.List;

/**
 * What one simulation does late in its run. The lists are empty if it did not get there.
 *
 * @param minima the least value of each state
 * @param maxima the greatest value of each state
 * @param last the states at the end
 * @param liveliest the state that moves most, against its whole excursion; beside a cycle, one that
 *     drifts
 * @param peaks the late local maxima of each of the first few states; at rest, its value
 * @param growth the steady rate at which the distance from the equilibrium grows, or NaN
 * @param force what becomes of the control force
 */
public record LongRun(
    Motion motion,
    List<Double> minima,
    List<Double> maxima,
    List<Double> last,
    int liveliest,
    List<List<Double>> peaks,
    double growth,
    ForceCourse force) {
  /** Returns the outcome of a run that has no late part. */
  public static LongRun without(Motion.Kind kind) {
    return new LongRun(
        Motion.of(kind),
        List.of(),
        List.of(),
        List.of(),
        0,
        List.of(),
        Double.NaN,
        ForceCourse.NONE);
  }

  /** Returns the columns of an outcome, for some states and a loop with or without a line. */
  public static List<String> columns(List<String> states, boolean controlled) {
    List<String> columns = new ArrayList<>(List.of("behaviour", "period"));
    states.forEach(state -> columns.addAll(List.of("min_" + state, "max_" + state)));
    if (controlled) {
      columns.add("force");
    }
    return columns;
  }

  /** Returns the class that result files name. */
  public Behaviour behaviour() {
    return motion.behaviour();
  }

  /** Returns the period if it is periodic; otherwise NaN. */
  public double period() {
    return behaviour() == Behaviour.PERIODIC ? motion.period() : Double.NaN;
  }

  /** Returns the cell in one of the {@link #columns}. */
  public Object cell(int column) {
    if (column < 2) {
      return column == 0 ? behaviour().word() : period();
    }
    int state = column / 2 - 1;
    return state < minima.size() ? (column % 2 == 0 ? minima : maxima).get(state) : force.late();
  }
}
