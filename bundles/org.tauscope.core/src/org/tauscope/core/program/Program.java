package org.tauscope.core.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.expression.Tape;

/**
 * A compiled system: how to make each of its pieces from the parameters.
 *
 * @param tape its numbers
 * @param parameters in the order of the spec
 * @param plant the system without control
 * @param lines the controller
 * @param guards parts that only check
 */
public record Program(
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

  /** Returns the model at the values that were compiled. */
  public Model model() {
    return new CompiledModel(this, Map.of(), plant.orbit() == null ? null : new OrbitStore());
  }

  /** Returns the state in some slots, which may depend on t and on the model's parameters. */
  public static Value.Course course(int[] slots) {
    int[] kept = slots.clone();
    return model -> ((CompiledModel) model).course(kept);
  }

  /** Returns the numbers that an analysis has redefined, with those that have some slots. */
  List<NumberEntry> awayFromHome(Set<Integer> slots) {
    List<NumberEntry> moved = new ArrayList<>();
    for (Entry entry : parameters) {
      if (entry instanceof NumberEntry number
          && (number.replaced() || slots.contains(number.slot()))) {
        moved.add(number);
      }
    }
    return moved;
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
