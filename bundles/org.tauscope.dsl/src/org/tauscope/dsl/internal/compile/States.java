package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.loop.Equations;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Equation;
import org.tauscope.model.Expression;
import org.tauscope.model.FunctionDefinition;
import org.tauscope.model.Input;
import org.tauscope.model.Operator;
import org.tauscope.model.Primed;
import org.tauscope.model.Reference;
import org.tauscope.numerics.expression.Op;

/**
 * The states of the equations, given which of them are complex. While an earlier value of a named
 * term is written out, all times lie further back by its delay.
 */
final class States {
  final Readings readings;
  final NamedTerms terms;
  final StateLayout layout;
  final SignalTable signals;
  final TransferBlocks blocks;

  private final Compilation compilation;

  /** The written state that each equation starts with. Its derivatives follow. */
  private final Map<Equation, Integer> indices = new HashMap<>();

  private @Nullable Shift shift;

  /** How far back the present lies, and the use of a named term that has caused it. */
  private record Shift(Term.Num delay, Reference cause) {}

  States(Compilation compilation, List<Equation> equations, Set<Equation> complex) {
    this.compilation = compilation;
    readings = new Readings(compilation);
    terms = new NamedTerms(compilation, this);
    List<String> names = new ArrayList<>();
    BitSet flags = new BitSet();
    for (Equation equation : equations) {
      indices.put(equation, names.size());
      for (int k = 0; k < order(equation); k++) {
        flags.set(names.size(), complex.contains(equation));
        names.add(equation.getName() + "'".repeat(k));
      }
    }
    layout = new StateLayout(names, flags);
    signals = new SignalTable(compilation, readings, layout.names());
    blocks = new TransferBlocks(compilation, signals);
  }

  static int order(Equation equation) {
    return Trees.order(equation.getPrimes());
  }

  /** Returns the written state that is one of an equation's lower derivatives. */
  int index(Equation equation, int derivative) {
    return Objects.requireNonNull(indices.get(equation)) + derivative;
  }

  /** Returns the present value of a written state. */
  Term present(int state) {
    return readings.read(layout.first(state), layout.isComplex(state), Equations.PRESENT);
  }

  /** Returns the slot of what t means here. */
  int now() {
    return shift == null
        ? compilation.time
        : compilation.recorder.apply(Op.SUBTRACT, compilation.time, shift.delay().slot());
  }

  /** Compiles x, x(t) or x(t - delay). */
  Term read(Equation state, Reference reference) {
    requirePlace(reference);
    return readState(index(state, 0), EarlierTime.in(compilation, reference), reference);
  }

  /** Compiles an input, now or earlier. */
  Term read(Input input, Reference reference) {
    requirePlace(reference);
    return read(signals.input(input), EarlierTime.in(compilation, reference), reference);
  }

  /** Compiles a real signal, now or earlier. */
  Term read(SignalTable.Signal signal, @Nullable Expression time, Expression at) {
    Term delay = delay(time, signal.name.replaceFirst("\\.re(?='*$)", ""), at);
    boolean none =
        delay instanceof Term.Num number
            && signal.kind == SignalTable.Kind.UNKNOWN
            && isNone(number);
    return readings.read(
        signal.index, false, delay == null || none ? Equations.PRESENT : lag(delay, time, at));
  }

  private boolean isNone(Term.Num delay) {
    return compilation.recorder.isConstant(
        new SlotArithmetic(compilation).settled(delay.slot()), 0);
  }

  /** Compiles y' or y'(t - delay). */
  Term readDerivative(Reference name, Primed primed) {
    requirePlace(name);
    Equation state = (Equation) name.getTarget();
    int derivative = Trees.order(primed.getPrimes());
    String written = state.getName() + "'".repeat(derivative);
    if (name.isCall()) {
      String arguments = Place.of(name).text().substring(Place.ofName(name).length());
      compilation.context.report.error(
          IssueCode.MISPLACED,
          Place.of(primed),
          "the prime stands before the parentheses: " + written + "(t - delay)",
          List.of(written + arguments));
      throw new CompileAbort();
    }
    Expression time = primed.getTime();
    if (derivative < order(state)) {
      return readState(index(state, derivative), time, primed);
    }
    if (derivative == order(state) && time != null && !References.isTime(time)) {
      int highest = index(state, derivative - 1);
      SignalTable.Signal rate =
          signals.derivativeOf(signals.all.get(layout.first(highest)), primed);
      if (layout.isComplex(highest)) {
        SignalTable.Signal imaginary =
            signals.derivativeOf(signals.all.get(layout.first(highest) + 1), primed);
        return ComplexMatrices.of(read(rate, time, primed), read(imaginary, time, primed));
      }
      return read(rate, time, primed);
    }
    throw compilation.refuse(
        IssueCode.UNSUPPORTED,
        primed,
        time == null || References.isTime(time)
            ? ("%s is no state, since only derivatives below an equation's own order are;"
                    + " give its right-hand side a name, and use that")
                .formatted(written)
            : "a delayed derivative above the equation's own order makes the equation improper: it would predict its own state");
  }

  private Term readState(int state, @Nullable Expression time, Expression at) {
    Term delay = delay(time, layout.written().get(state), at);
    return delay == null
        ? present(state)
        : readings.read(layout.first(state), layout.isComplex(state), lag(delay, time, at));
  }

  /** Returns how far a time lies before the true present; null if it is that. */
  @Nullable Term delay(@Nullable Expression time, String name, EObject at) {
    Term own = EarlierTime.delay(compilation, time, name, at);
    if (own != null && !own.isNumeric()) {
      terms.noteKernel();
    }
    if (shift == null) {
      return own;
    }
    return own == null
        ? shift.delay()
        : new Arithmetic(compilation).combine(shift.delay(), Operator.PLUS, own, at);
  }

  /** Returns the index of the delay that a reading has. */
  int lag(Term delay, @Nullable Expression time, Expression reading) {
    String text = Place.of(reading).text();
    return shift == null
        ? readings.lag(delay, text, time == null ? reading : time)
        : readings.lag(
            delay, "%s in %s".formatted(text, Place.of(shift.cause()).text()), shift.cause());
  }

  /** Compiles an expression as it was some time before the true present. */
  Term earlier(Expression expression, Term.Num delay, Reference cause) {
    Shift outer = shift;
    shift = new Shift(delay, outer == null ? cause : outer.cause());
    try {
      return compilation.context.expanding(cause, () -> compilation.term(expression));
    } finally {
      shift = outer;
    }
  }

  private void requirePlace(Reference reference) {
    if (!Trees.readsStates(reference)) {
      throw compilation.context.refuse(
          IssueCode.MISPLACED,
          Place.ofName(reference),
          (reference.getTarget() instanceof Input ? "the input " : "the state ")
              + Words.quote(reference.getTarget().getName())
              + " can be used only in the system's equations"
              + (Trees.around(FunctionDefinition.class, reference) == null
                  ? ""
                  : "; pass it to this function as an argument"));
    }
  }
}
