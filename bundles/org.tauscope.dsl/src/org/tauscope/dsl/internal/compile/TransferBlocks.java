package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Expression;
import org.tauscope.model.Reference;
import org.tauscope.model.Symbol;

/**
 * Realises transfer functions as states. Sums become parallel branches, and each factor of a
 * denominator a section in companion form, scaled so that its states are of one size. A dead time
 * delays the block's output.
 */
final class TransferBlocks {
  private final Compilation compilation;
  private final SignalTable signals;
  private final SlotArithmetic slots;
  private final Map<Reference, Term> outputs = new HashMap<>();
  private final Map<String, Integer> stateCounts = new HashMap<>();
  private @Nullable EObject prediction;

  TransferBlocks(Compilation compilation, SignalTable signals) {
    this.compilation = compilation;
    this.signals = signals;
    slots = new SlotArithmetic(compilation);
  }

  /** Notes an exponential that is to blame if its block reads the future. */
  void notePrediction(EObject place) {
    prediction = place;
  }

  /** Compiles transfer(function, signal). */
  Term compile(Reference call, Expression function, Expression signal) {
    if (!Trees.readsStates(call)) {
      throw compilation.context.refuse(
          IssueCode.MISPLACED,
          Place.ofName(call),
          "a block has states of its own, so it stands only in the system's equations and named terms;"
              + " a function can hold its G, as in 'function G(s) = 1 / (s + 1)'");
    }
    Term known = outputs.get(call);
    if (known == null) {
      int input = compilation.number(signal, "the signal of a block");
      prediction = null;
      Term.Transfer g = new TransferAlgebra(compilation, function).of(compilation.term(function));
      if (g.relativeDegree() < 0) {
        input = signals.differentiated(input, -g.relativeDegree(), function);
      }
      known = new Term.Num(realise(g, input, function));
      outputs.put(call, known);
    }
    return known;
  }

  private int realise(Term.Transfer written, int input, Expression at) {
    if (!written.parallel().isEmpty()) {
      return slots.plus(
          realise(written.parallel().get(0), input, at),
          realise(written.parallel().get(1), input, at));
    }
    if (!written.series().isEmpty()) {
      return realise(written.series().get(1), realise(written.series().get(0), input, at), at);
    }
    Term.Transfer g =
        slots.value(written.lag()) < 0
            ? new TransferAlgebra(compilation, at).withLagTakenOut(written)
            : written;
    requireNoPrediction(g.lag(), at);
    List<SlotPolynomial> zeros = new ArrayList<>(g.zeros());
    int signal = input;
    int spare = 0;
    // The highest derivative of a neutral section cannot be differentiated, so those come first.
    for (SlotPolynomial pole :
        g.poles().stream().sorted(Comparator.comparing(own -> !isNeutral(own))).toList()) {
      signal = divided(signal, pole, at);
      spare += pole.degree();
      for (SlotPolynomial zero : List.copyOf(zeros)) {
        if (zero.degree() <= spare) {
          signal = multiplied(signal, zero, at);
          spare -= zero.degree();
          zeros.remove(zero);
        }
      }
    }
    for (SlotPolynomial zero : zeros) {
      signal = multiplied(signal, zero, at);
    }
    return slots.times(g.gain(), signals.delayed(signal, g.lag(), at));
  }

  private void requireNoPrediction(int lag, Expression at) {
    if (compilation.isFixed(lag) && slots.value(lag) < 0) {
      compilation.check(
          () -> {
            throw new InvalidSystemException(
                "this is a prediction: the block would read its signal %s ahead of time; a dead time is written exp(-L * s), with L not negative"
                    .formatted(Numbers.brief(-slots.value(lag))));
          },
          prediction == null ? at : prediction);
    }
  }

  private static boolean isNeutral(SlotPolynomial factor) {
    return factor.terms().values().stream().filter(own -> own.size() > factor.degree()).count() > 1;
  }

  private int multiplied(int signal, SlotPolynomial factor, Expression at) {
    List<Integer> derivatives = new ArrayList<>(List.of(signal));
    while (derivatives.size() <= factor.degree()) {
      derivatives.add(signals.derivative(derivatives.get(derivatives.size() - 1), at));
    }
    int sum = slots.zero;
    for (Map.Entry<Integer, List<Integer>> term : factor.terms().entrySet()) {
      int present = slots.zero;
      for (int k = 0; k < term.getValue().size(); k++) {
        present = slots.plus(present, slots.times(term.getValue().get(k), derivatives.get(k)));
      }
      sum = slots.plus(sum, signals.delayed(present, term.getKey(), at));
    }
    return sum;
  }

  /** Returns the z for which factor(s) z is the signal. */
  private int divided(int signal, SlotPolynomial factor, Expression at) {
    List<Integer> present = factor.terms().getOrDefault(slots.zero, List.of());
    int order = factor.degree();
    if (present.size() <= order) {
      throw compilation.refuse(
          IssueCode.UNSUPPORTED,
          at,
          "the highest power of s in a denominator stands only with a dead time, so the block is improper:"
              + " it would have to predict its own signal");
    }
    int leading = present.get(order);
    SlotPolynomial lower =
        factor.plus(slots, SlotPolynomial.of(slots, slots.negated(leading), order, slots.zero));
    if (order == 0) {
      SignalTable.Signal own = signals.addUnknown(owner(at), at);
      own.definition =
          slots.over(slots.minus(signal, multiplied(signals.present(own), lower, at)), leading);
      return signals.present(own);
    }
    double[] scales = scales(present);
    SignalTable.Signal[] states = new SignalTable.Signal[order];
    Arrays.setAll(
        states,
        k -> signals.addState(owner(at) + "." + stateCounts.merge(owner(at), 1, Integer::sum), at));
    for (int k = 0; k + 1 < order; k++) {
      signals.chain(states[k], constant(scales[k] / scales[k + 1]), states[k + 1]);
    }
    int z = slots.times(constant(1 / scales[0]), signals.present(states[0]));
    states[order - 1].definition =
        slots.times(
            slots.over(constant(scales[order - 1]), leading),
            slots.minus(signal, multiplied(z, lower, at)));
    return z;
  }

  /**
   * Returns powers of two near |dₙ| ωⁿ⁻ᵏ, with ω the geometric mean of the poles. Times these, the
   * derivatives of z are about as large as the signal.
   */
  private double[] scales(List<Integer> coefficients) {
    int order = coefficients.size() - 1;
    int lowest =
        (int) coefficients.stream().limit(order).takeWhile(slot -> slots.value(slot) == 0).count();
    double leading = Math.log(Math.abs(slots.value(coefficients.get(order))));
    double rate =
        (Math.log(Math.abs(slots.value(coefficients.get(lowest)))) - leading)
            / Math.max(1, order - lowest);
    return IntStream.range(0, order)
        .mapToDouble(k -> (leading + (order - k) * rate) / Math.log(2))
        .map(exponent -> Math.abs(exponent) < 1000 ? Math.scalb(1.0, (int) Math.rint(exponent)) : 1)
        .toArray();
  }

  private int constant(double value) {
    return compilation.recorder.constant(value);
  }

  private static String owner(Expression at) {
    return Objects.requireNonNull(Trees.around(Symbol.class, at)).getName();
  }
}
