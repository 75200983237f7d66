package org.tauscope.dsl.internal.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.DelayedTerm;
import org.tauscope.core.system.Matrix;
import org.tauscope.dsl.internal.equilibrium.Equations;
import org.tauscope.dsl.internal.program.Part;
import org.tauscope.dsl.internal.program.Tape;
import org.tauscope.dsl.internal.program.Varies;

/**
 * A compiled system: how to make each of its pieces from the parameters.
 *
 * @param tape its numbers
 * @param parameters in the order of the spec
 * @param plant the system without control
 * @param lines the controller
 * @param guards parts that only check
 */
public record Blueprint(
    Tape tape,
    List<Entry> parameters,
    Plant plant,
    Part<List<DelayLine>> lines,
    List<Part<?>> guards) {

  /** A parameter. */
  public sealed interface Entry {
    /** Returns its name. */
    String name();
  }

  /**
   * A parameter that holds a number.
   *
   * @param home its value in the spec, from which the equilibrium is followed
   * @param replaced whether an analysis or a slider has given it another definition
   */
  public record NumberEntry(String name, int slot, double home, boolean replaced)
      implements Entry {}

  /** A parameter that holds a matrix. */
  public record MatrixEntry(String name, Part<Matrix> matrix) implements Entry {}

  /** A parameter that holds a kernel or a delay, and how it is written. */
  public record TextEntry(String name, String text) implements Entry {}

  /**
   * The plant.
   *
   * @param a the matrix of x(t); for equations, at the states in the frame
   * @param terms the delayed terms, likewise
   * @param delays the delays of the terms
   * @param time the slot of t
   * @param period the slot of the period, which holds 1 if nothing depends on t
   * @param equations null if the plant is given as matrices
   */
  public record Plant(
      List<String> states,
      Part<Matrix> a,
      Part<List<DelayedTerm>> terms,
      Part<List<Delay>> delays,
      int time,
      int period,
      @Nullable Equations equations) {

    boolean isPeriodic() {
      return a.varies(Varies.TIME) || terms.varies(Varies.TIME);
    }
  }

  NumberEntry number(String name) {
    for (Entry entry : parameters) {
      if (entry instanceof NumberEntry number && entry.name().equals(name)) {
        return number;
      }
    }
    throw new IllegalArgumentException("no parameter '" + name + "' holds a number");
  }
}
