package org.tauscope.core.program;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.tauscope.core.loop.Equations;
import org.tauscope.numerics.expression.Derivatives;
import org.tauscope.numerics.expression.Recorder;

/**
 * A program at one set of parameter values.
 *
 * @param frame holds all slots and parts that the plant reads
 * @param pinned the parameters that were set apart from their definitions
 */
record ProgramValues(Program program, Frame frame, Set<Integer> pinned) {
  int time() {
    return program.plant().time;
  }

  /** Returns the period as {@link Equations#period()} does. */
  double period(boolean dependsOnTime) {
    return dependsOnTime ? frame.numbers()[program.plant().period] : Double.POSITIVE_INFINITY;
  }

  /** Writes the derivatives of some slots by a parameter. */
  int[] byParameter(Recorder recorder, String name, int[] slots) {
    Map<Integer, Integer> tangents = new HashMap<>();
    pinned.forEach(slot -> tangents.put(slot, recorder.constant(0)));
    tangents.put(program.number(name).slot(), recorder.constant(1));
    return new Derivatives(recorder).along(slots, tangents);
  }
}
