package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Limits;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.numerics.expression.Op;

/** Compiles the arithmetic of transfer functions. A factor alike above and below cancels. */
final class TransferAlgebra {
  private final Compilation compilation;
  private final SlotArithmetic slots;
  private final EObject at;

  TransferAlgebra(Compilation compilation, EObject at) {
    this.compilation = compilation;
    this.at = at;
    slots = new SlotArithmetic(compilation);
  }

  /** Returns s itself. */
  Term.Transfer variable() {
    return factored(SlotPolynomial.of(slots, slots.one, 1, slots.zero));
  }

  /** Returns a number or a function of s as the latter. */
  Term.Transfer of(Term term) {
    if (term instanceof Term.Transfer transfer) {
      return transfer;
    }
    if (!(term instanceof Term.Num number)) {
      throw compilation.refuse(
          IssueCode.MISMATCH,
          at,
          "a transfer function is built from s and real numbers, but this holds "
              + term.kind()
              + (term.isNumeric()
                  ? ""
                  : "; put a kernel into the signal, as in transfer(G, u(t - uniform(0.5, 1)))"));
    }
    return constant(compilation.steady(number.slot(), at, "a transfer function"), slots.zero);
  }

  Term combine(Term left, Op op, Term right) {
    Term.Transfer a = of(left);
    Term.Transfer result =
        switch (op) {
          case ADD -> sum(a, of(right));
          case SUBTRACT ->
              sum(a, product(constant(slots.negated(slots.one), slots.zero), of(right)));
          case MULTIPLY -> product(a, of(right));
          case DIVIDE -> product(a, inverse(of(right)));
          default -> power(a, right);
        };
    int factors = result.poles().size() + result.zeros().size();
    compilation.context.charge(factors);
    if (factors > 4 * Limits.STATES
        || Math.max(Term.Transfer.degree(result.poles()), Term.Transfer.degree(result.zeros()))
            > Limits.STATES) {
      throw compilation.refuse(
          IssueCode.LIMIT,
          at,
          "the order of this transfer function is above the limit of " + Limits.STATES);
    }
    return result;
  }

  /** Compiles exp(a + b s). */
  Term exponential(Term.Transfer exponent) {
    SlotPolynomial line = expanded(exponent, exponent.zeros(), exponent.lag());
    List<Integer> coefficients = line.terms().getOrDefault(slots.zero, List.of());
    if (!exponent.poles().isEmpty()
        || line.degree() > 1
        || line.terms().size() > (coefficients.isEmpty() ? 0 : 1)) {
      throw compilation.refuse(
          IssueCode.UNSUPPORTED,
          at,
          "in a transfer function, exp makes a dead time, as in exp(-L * s)");
    }
    int gain =
        coefficients.isEmpty()
            ? slots.one
            : compilation.recorder.apply(Op.EXP, coefficients.get(0));
    int lag = coefficients.size() < 2 ? slots.zero : slots.negated(coefficients.get(1));
    if (slots.value(lag) < 0) {
      compilation.states.blocks.notePrediction(at);
    }
    return constant(gain, lag);
  }

  private Term.Transfer constant(int gain, int lag) {
    return new Term.Transfer(slots.settled(gain), slots.settled(lag), List.of(), List.of());
  }

  private Term.Transfer sum(Term.Transfer a, Term.Transfer b) {
    if (slots.isZero(a.gain()) || slots.isZero(b.gain())) {
      return slots.isZero(a.gain()) ? b : a;
    }
    List<SlotPolynomial> common = without(a.zeros(), without(a.zeros(), b.zeros()));
    List<SlotPolynomial> poles = joined(a.poles(), without(b.poles(), a.poles()));
    int lag = a.lag() == b.lag() ? a.lag() : slots.zero;
    SlotPolynomial top = SlotPolynomial.ZERO;
    for (Term.Transfer summand : List.of(a, b)) {
      List<SlotPolynomial> own =
          joined(without(summand.zeros(), common), without(poles, summand.poles()));
      top = top.plus(slots, expanded(summand, own, slots.minus(summand.lag(), lag)));
    }
    Term.Transfer whole = product(factored(top), new Term.Transfer(slots.one, lag, common, poles));
    boolean parallel =
        whole.poles().size() == a.poles().size() + b.poles().size()
            && !whole.poles().isEmpty()
            && Math.min(a.relativeDegree(), b.relativeDegree()) >= 0;
    return new Term.Transfer(
        whole.gain(),
        whole.lag(),
        whole.zeros(),
        whole.poles(),
        parallel ? List.of(a, b) : List.of(),
        List.of());
  }

  private Term.Transfer product(Term.Transfer a, Term.Transfer b) {
    int gain = slots.times(a.gain(), b.gain());
    if (slots.isZero(gain)) {
      return constant(gain, slots.zero);
    }
    List<SlotPolynomial> zeros = joined(a.zeros(), b.zeros());
    List<SlotPolynomial> poles = joined(a.poles(), b.poles());
    List<SlotPolynomial> left = without(poles, zeros);
    boolean series =
        left.size() == poles.size()
            && Stream.of(a, b).allMatch(g -> g.relativeDegree() >= 0 && !(slots.value(g.lag()) < 0))
            && Stream.of(a, b).anyMatch(g -> !g.parallel().isEmpty() || !g.series().isEmpty());
    return new Term.Transfer(
        gain,
        slots.settled(slots.plus(a.lag(), b.lag())),
        without(zeros, poles),
        left,
        List.of(),
        series ? List.of(a, b) : List.of());
  }

  private Term.Transfer inverse(Term.Transfer g) {
    if (slots.isZero(g.gain())) {
      throw compilation.refuse(
          IssueCode.INVALID_VALUE, at, "this divides by zero; a finite number is needed");
    }
    Term.Transfer plain = withLagTakenOut(g);
    return new Term.Transfer(
        slots.over(slots.one, g.gain()), slots.negated(plain.lag()), g.poles(), plain.zeros());
  }

  /** Returns the same function with a term without delay in each factor of its numerator. */
  Term.Transfer withLagTakenOut(Term.Transfer g) {
    int lag = g.lag();
    List<SlotPolynomial> zeros = new ArrayList<>();
    for (SlotPolynomial factor : g.zeros()) {
      int shortest = factor.shortestLag(slots);
      lag = slots.plus(lag, shortest);
      zeros.add(factor.advanced(slots, shortest));
    }
    return new Term.Transfer(g.gain(), slots.settled(lag), zeros, g.poles());
  }

  private Term.Transfer power(Term.Transfer base, Term exponent) {
    if (!(exponent instanceof Term.Num number)
        || slots.value(number.slot()) != Math.rint(slots.value(number.slot()))) {
      throw compilation.refuse(
          IssueCode.UNSUPPORTED,
          at,
          "a transfer function has only whole powers; a dead time is written exp(-L * s)");
    }
    int count =
        compilation.size(slots.size(number.slot()), at, "the power of a transfer function", 0);
    Term result = constant(slots.one, slots.zero);
    for (int k = 0; k < count; k++) {
      result = combine(result, slots.value(number.slot()) < 0 ? Op.DIVIDE : Op.MULTIPLY, base);
    }
    return of(result);
  }

  private SlotPolynomial expanded(Term.Transfer g, List<SlotPolynomial> factors, int lag) {
    SlotPolynomial product = SlotPolynomial.of(slots, g.gain(), 0, lag);
    for (SlotPolynomial factor : factors) {
      product = product.times(slots, factor);
      PlantCompiler.requireFewDelays(
          compilation.context, product.terms().size() - 1, Place.of(at), "delays");
    }
    return product;
  }

  /** Takes a power of s, a lone delay or a prediction, and a lone coefficient out of a sum. */
  private Term.Transfer factored(SlotPolynomial whole) {
    if (whole.terms().isEmpty()) {
      return constant(slots.zero, slots.zero);
    }
    int shortest = whole.shortestLag(slots);
    int lag = whole.terms().size() == 1 || slots.value(shortest) < 0 ? shortest : slots.zero;
    int power = whole.lowestPower(slots);
    SlotPolynomial rest = whole.advanced(slots, lag).lowered(power);
    List<SlotPolynomial> zeros =
        Collections.nCopies(power, SlotPolynomial.of(slots, slots.one, 1, slots.zero));
    return rest.terms().size() == 1 && rest.degree() == 0
        ? new Term.Transfer(rest.terms().values().iterator().next().get(0), lag, zeros, List.of())
        : new Term.Transfer(slots.one, lag, joined(List.of(rest), zeros), List.of());
  }

  private static List<SlotPolynomial> joined(List<SlotPolynomial> a, List<SlotPolynomial> b) {
    return Stream.concat(a.stream(), b.stream()).toList();
  }

  private static List<SlotPolynomial> without(
      List<SlotPolynomial> factors, List<SlotPolynomial> taken) {
    List<SlotPolynomial> rest = new ArrayList<>(factors);
    taken.forEach(rest::remove);
    return rest;
  }
}
