package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.program.EquationSlots;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.model.Expression;
import org.tauscope.model.Symbol;
import org.tauscope.numerics.expression.Derivatives;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.expression.Varies;

/**
 * All signals that the equations read: the written states, and then, as they turn up, the states of
 * blocks, the inputs and the unknowns. An unknown is read like a state until {@link
 * SignalResolution} puts its definition in its place, or makes it an algebraic signal.
 */
final class SignalTable {
  enum Kind {
    STATE,
    INPUT,
    UNKNOWN
  }

  /** One real signal. */
  static final class Signal {
    final int index;
    final Kind kind;
    final String name;

    /** What messages about it point at; null for a written state. */
    final @Nullable EObject place;

    /** The slot of a state's rate or of an unknown's value; -1 while it is not known. */
    int definition = -1;

    /** The signal whose derivative it is, if any. */
    @Nullable Signal primitive;

    private @Nullable Signal derivative;

    /** For a state whose rate is a multiple of another state, that one and the factor's slot. */
    private @Nullable Signal next;

    private int factor;

    private Signal(int index, Kind kind, String name, @Nullable EObject place) {
      this.index = index;
      this.kind = kind;
      this.name = name;
      this.place = place;
    }

    boolean isRate() {
      return primitive != null && primitive.kind == Kind.STATE;
    }

    /** Returns how many derivatives of it have been asked for. */
    int derivatives() {
      return derivative == null ? 0 : 1 + derivative.derivatives();
    }
  }

  final List<Signal> all = new ArrayList<>();

  /** The inputs of improper blocks. */
  final List<Signal> differentiated = new ArrayList<>();

  /** The sum of those blocks' excess degrees. */
  int excess;

  /** Whether the past of a rate is read, or an unknown comes back to itself through a delay. */
  boolean recurs;

  private final Compilation compilation;
  private final Readings readings;
  private final SlotArithmetic slots;
  private final Map<Symbol, Signal> inputs = new HashMap<>();

  SignalTable(Compilation compilation, Readings readings, List<String> states) {
    this.compilation = compilation;
    this.readings = readings;
    slots = new SlotArithmetic(compilation);
    states.forEach(name -> add(Kind.STATE, name, null));
  }

  private Signal add(Kind kind, String name, @Nullable EObject place) {
    compilation.context.charge(CompilerContext.OPERATION);
    all.add(new Signal(all.size(), kind, name, place));
    return all.get(all.size() - 1);
  }

  Signal addState(String name, EObject place) {
    return add(Kind.STATE, name, place);
  }

  Signal addUnknown(String name, EObject place) {
    return add(Kind.UNKNOWN, name, place);
  }

  /** Returns the input that a statement declares, or the one that is added to a named term. */
  Signal input(Symbol symbol) {
    return inputs.computeIfAbsent(symbol, key -> add(Kind.INPUT, symbol.getName(), symbol));
  }

  /** Makes a multiple of one state the whole rate of another. */
  void chain(Signal state, int factor, Signal next) {
    state.next = next;
    state.factor = factor;
    state.definition = slots.times(factor, present(next));
  }

  int present(Signal signal) {
    return readings.slot(signal.index, Equations.PRESENT);
  }

  /** Returns the slot that an improper block reads in place of its signal. */
  int differentiated(int slot, int times, EObject place) {
    Signal input = unknownFor(slot, place);
    differentiated.add(input);
    excess += times;
    return present(input);
  }

  private Signal unknownFor(int slot, EObject place) {
    Signal unknown = addUnknown("signal " + all.size(), place);
    unknown.definition = slot;
    return unknown;
  }

  /** Returns the signal that is the derivative of another. Its definition is left for later. */
  Signal derivativeOf(Signal signal, EObject place) {
    Signal derivative = signal.derivative;
    if (derivative == null) {
      derivative =
          add(signal.kind == Kind.INPUT ? Kind.INPUT : Kind.UNKNOWN, signal.name + "'", place);
      derivative.primitive = signal;
      signal.derivative = derivative;
    }
    return derivative;
  }

  /** Returns the derivative of a slot by the time. */
  int derivative(int slot, EObject place) {
    Map<Integer, Integer> tangents = new HashMap<>(Map.of(compilation.time, slots.one));
    for (EquationSlots.Reading reading : readings.within(slot)) {
      if (readings.mayMove(reading.delay())) {
        throw compilation.refuse(
            IssueCode.UNSUPPORTED,
            place,
            "this block differentiates a signal behind a delay that moves; " + filterAdvice());
      }
      Signal signal = all.get(reading.signal());
      Signal next = signal.next;
      tangents.put(
          reading.slot(),
          next == null
              ? readings.slot(derivativeOf(signal, place).index, reading.delay())
              : slots.times(signal.factor, readings.slot(next.index, reading.delay())));
    }
    int result = new Derivatives(compilation.recorder).along(new int[] {slot}, tangents)[0];
    Tape tape = compilation.tape;
    if (tape.sources(new int[] {result}, new BitSet()).stream()
        .anyMatch(at -> tape.op(at) == Op.SIGN_SLOPE || tape.op(at) == Op.FLOOR_SLOPE)) {
      throw compilation.refuse(
          IssueCode.UNSUPPORTED,
          place,
          "this block differentiates a signal that can jump, which gives an impulse; "
              + filterAdvice());
    }
    return result;
  }

  static String filterAdvice() {
    return "give the derivative a filter, as in s / (0.01 * s + 1)";
  }

  /** Returns a slot as it was a fixed time ago. */
  int delayed(int slot, int lag, Expression place) {
    if (slots.isZero(lag)) {
      return slot;
    }
    // Two delays in a row stay two, since each can change on its own.
    boolean plain =
        readings.within(slot).stream().allMatch(reading -> reading.delay() == Equations.PRESENT);
    return shifted(
        plain ? slot : present(unknownFor(slot, place)), lag, Place.of(place).text(), place);
  }

  /** Writes a slot out with all times moved back. It must read only through fixed delays. */
  int shifted(int slot, int lag, String text, EObject place) {
    Map<Integer, Integer> earlier = new HashMap<>();
    if (compilation.tape.varies(slot, Varies.TIME)) {
      earlier.put(compilation.time, compilation.recorder.apply(Op.SUBTRACT, compilation.time, lag));
    }
    for (EquationSlots.Reading reading : readings.within(slot)) {
      int total =
          reading.delay() == Equations.PRESENT
              ? lag
              : slots.plus(lag, readings.lag(reading.delay()).slot());
      earlier.put(
          reading.slot(),
          readings.slot(reading.signal(), readings.lag(new Term.Num(total), text, place)));
    }
    return new Derivatives(compilation.recorder).substitute(new int[] {slot}, earlier)[0];
  }
}
