package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Modulation;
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

  /** By signal and then by delay. */
  private final Map<Integer, Map<Integer, EquationSlots.Reading>> bySignal = new HashMap<>();

  private final Map<Integer, EquationSlots.Reading> bySlot = new HashMap<>();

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

  int slot(int signal, int lag) {
    EquationSlots.Reading reading =
        bySignal
            .computeIfAbsent(signal, key -> new TreeMap<>())
            .computeIfAbsent(
                lag,
                key ->
                    new EquationSlots.Reading(
                        signal, lag, compilation.recorder.input(Varies.STATE)));
    bySlot.put(reading.slot(), reading);
    return reading.slot();
  }

  /** Returns the readings of one signal so far. */
  List<EquationSlots.Reading> of(int signal) {
    return List.copyOf(bySignal.getOrDefault(signal, Map.of()).values());
  }

  /** Returns the readings that some slots are computed from. */
  List<EquationSlots.Reading> within(int... results) {
    BitSet sources = compilation.tape.sources(results, new BitSet());
    compilation.context.charge(sources.cardinality() / 20);
    return sources.stream().mapToObj(bySlot::get).filter(Objects::nonNull).toList();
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

  EquationSlots.Lag lag(int index) {
    return lags.get(index);
  }

  /** Returns whether a delay is an expression of the time or the states. */
  boolean isVariable(int lag) {
    return lag != Equations.PRESENT && lags.get(lag).delay() == null;
  }

  /** Returns whether a delay is none, or a plain number. */
  boolean isFixed(int lag) {
    return lag == Equations.PRESENT || (!isVariable(lag) && lags.get(lag).slot() >= 0);
  }

  /** Returns whether a delay changes in time, or could do so within a sweep. */
  boolean mayMove(int lag) {
    Part<Delay> part = isFixed(lag) ? null : lags.get(lag).delay();
    if (part == null) {
      return isVariable(lag);
    }
    try {
      Modulation wave = compilation.preview(part).modulation();
      return wave != null && Double.isFinite(wave.frequency());
    } catch (InvalidSystemException none) {
      return part.varies(Varies.SWEEP);
    }
  }
}
