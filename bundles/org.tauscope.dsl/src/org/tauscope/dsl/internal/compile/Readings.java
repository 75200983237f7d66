package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.program.EquationSlots;
import org.tauscope.core.program.Part;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.numerics.expression.Varies;

/** The arguments of the equations: each signal that they read, now or through a delay. */
final class Readings {
  private final Compilation compilation;
  private final List<EquationSlots.Lag> lags = new ArrayList<>();

  /** Equal delays share a part, or the slot of a variable one. */
  private final Map<Object, Integer> lagIndices = new HashMap<>();

  /** By delay and then by signal. */
  private final Map<Integer, Map<Integer, Integer>> slots = new TreeMap<>();

  Readings(Compilation compilation) {
    this.compilation = compilation;
  }

  /**
   * Returns a signal, or two neighbours as a complex number.
   *
   * @param lag what {@link #lag} gave, or {@link Equations#PRESENT}
   */
  Term read(int signal, boolean complex, int lag) {
    return complex
        ? new Term.Complex(slot(signal, lag), slot(signal + 1, lag))
        : new Term.Num(slot(signal, lag));
  }

  private int slot(int signal, int lag) {
    return slots
        .computeIfAbsent(lag, key -> new TreeMap<>())
        .computeIfAbsent(signal, key -> compilation.recorder.input(Varies.STATE));
  }

  /** Returns the index of a delay, which messages call by a text. */
  int lag(Term delay, String text, EObject at) {
    int slot = delay instanceof Term.Num number ? number.slot() : -1;
    boolean variable = slot >= 0 && compilation.tape.varies(slot, Varies.STATE | Varies.TIME);
    Part<Delay> part = variable ? null : compilation.kernels.delay(delay, at);
    int index = lagIndices.computeIfAbsent(part == null ? slot : part, key -> lags.size());
    if (index == lags.size()) {
      PlantCompiler.requireFewDelays(compilation.context, index, Place.of(at), "delays");
      lags.add(new EquationSlots.Lag(text, part, slot));
    }
    return index;
  }

  List<EquationSlots.Lag> lags() {
    return List.copyOf(lags);
  }

  /**
   * Returns the arguments, which start with so many present states whether they are read or not.
   */
  List<EquationSlots.Reading> arguments(int states) {
    IntStream.range(0, states).forEach(state -> slot(state, Equations.PRESENT));
    List<EquationSlots.Reading> readings = new ArrayList<>();
    slots.forEach(
        (lag, read) ->
            read.forEach(
                (signal, slot) -> readings.add(new EquationSlots.Reading(signal, lag, slot))));
    return readings;
  }
}
