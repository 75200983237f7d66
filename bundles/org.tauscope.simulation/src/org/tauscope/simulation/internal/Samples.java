package org.tauscope.simulation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.system.Matrix;
import org.tauscope.simulation.internal.integration.StepView;

/** Some states, forces and named terms at a growing list of times. */
final class Samples {
  private static final int MOST_DRAWN_STATES = 8;
  private static final int MOST_DRAWN_FORCES = 6;
  private static final int MOST_DRAWN_TERMS = 16;

  private final int[] states;
  private final int[] forces;
  private final int terms;

  /** The state whose delayed reference is kept, with the companion; -1 for neither. */
  private final int watched;

  private final int width;
  private double[] values;
  private int size;

  private Samples(int[] states, int[] forces, int terms, int watched, int rows) {
    this.states = states;
    this.forces = forces;
    this.terms = terms;
    this.watched = watched;
    width = 1 + states.length + forces.length + terms + (watched < 0 ? 0 : 2);
    values = new double[rows * width];
  }

  /** Returns room for so many rows of all that a table shows. */
  static Samples ofAll(ClosedLoop loop, int rows) {
    int[] all = IntStream.range(0, loop.equations().states().size()).toArray();
    return new Samples(
        all,
        loop.lines().isEmpty() ? new int[0] : all,
        loop.equations().outputs().size(),
        -1,
        rows);
  }

  /** Returns room for so many rows of the named terms alone. */
  static Samples ofTerms(ClosedLoop loop, int rows) {
    return new Samples(new int[0], new int[0], loop.equations().outputs().size(), -1, rows);
  }

  /** Returns the number of columns of {@link #ofAll}. */
  static int widthOfAll(ClosedLoop loop) {
    return ofAll(loop, 0).width;
  }

  /** Returns room for what a figure shows. */
  static Samples ofDrawn(ClosedLoop loop) {
    int watched = loop.lines().isEmpty() ? 0 : mostRead(loop.lines().get(0).coupling());
    Set<Integer> driven = new TreeSet<>();
    loop.lines()
        .forEach(line -> line.coupling().forEachNonzero((row, column, value) -> driven.add(row)));
    return new Samples(
        IntStream.range(0, loop.equations().states().size())
            .filter(i -> i < MOST_DRAWN_STATES || i == watched)
            .toArray(),
        driven.stream().limit(MOST_DRAWN_FORCES).mapToInt(Integer::intValue).toArray(),
        Math.min(MOST_DRAWN_TERMS, loop.equations().outputs().size()),
        watched,
        256);
  }

  private static int mostRead(Matrix coupling) {
    double[] strengths = new double[coupling.columns()];
    coupling.forEachNonzero((row, column, value) -> strengths[column] += Math.abs(value));
    int best = 0;
    for (int j = 1; j < strengths.length; j++) {
      best = strengths[j] > strengths[best] * (1 + 1e-9) ? j : best;
    }
    return best;
  }

  /** Adds the row for a time within a step. */
  void add(StepView step, double time) {
    if ((size + 1) * width > values.length) {
      values = Arrays.copyOf(values, 2 * (size + 1) * width);
    }
    int at = size++ * width;
    values[at++] = time;
    for (int state : states) {
      values[at++] = step.state(time, state);
    }
    if (forces.length > 0) {
      double[] force = step.force(time);
      for (int state : forces) {
        values[at++] = force[state];
      }
    }
    if (terms > 0) {
      System.arraycopy(step.outputs(time), 0, values, at, terms);
    }
    if (watched >= 0) {
      values[at + terms] = step.reference(time, watched);
      values[at + terms + 1] = states.length == 1 ? step.companion(time) : 0;
    }
  }

  int size() {
    return size;
  }

  /** Returns the state that the first line reads most strongly. */
  int watched() {
    return watched;
  }

  /** Returns the states whose force is kept. */
  List<Integer> driven() {
    return Arrays.stream(forces).boxed().toList();
  }

  /** Returns how many of the first named terms are kept. */
  int terms() {
    return terms;
  }

  /** Returns a cell: the time, then the states, the forces and the named terms that are kept. */
  double cell(int row, int column) {
    return values[row * width + column];
  }

  double time(int row) {
    return cell(row, 0);
  }

  double state(int row, int state) {
    return cell(row, 1 + Arrays.binarySearch(states, state));
  }

  /** Returns the force on a state; 0 if it is not kept. */
  double force(int row, int state) {
    int column = Arrays.binarySearch(forces, state);
    return column < 0 ? 0 : cell(row, 1 + states.length + column);
  }

  double term(int row, int term) {
    return cell(row, 1 + states.length + forces.length + term);
  }

  /** Returns the watched state as the first line sees it. */
  double reference(int row) {
    return cell(row, width - 2);
  }

  /** Returns what a phase portrait draws a single state against. */
  double companion(int row) {
    return cell(row, width - 1);
  }
}
