package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Expression;
import org.tauscope.model.Named;
import org.tauscope.model.NamedTerm;
import org.tauscope.model.Reference;
import org.tauscope.model.SystemBlock;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Varies;

/**
 * Compiles named terms. One is written out where it is used, and so is its past, with all times in
 * it moved back. A kernel has no single time to move: a term behind one, and the past of a term
 * that holds one, is read as an algebraic signal. So is every use of one of the {@link
 * ImplicitTerms}.
 */
final class NamedTerms {
  private final Compilation compilation;
  private final States states;
  private final Map<NamedTerm, Term> present = new HashMap<>();
  private final Map<List<Object>, Term> earlier = new HashMap<>();
  private final Set<NamedTerm> withKernel = new HashSet<>();
  private final List<NamedTerm> underway = new ArrayList<>();
  private final Map<NamedTerm, SignalTable.Signal> unknowns = new HashMap<>();
  private final Map<NamedTerm, Integer> signalIndices = new HashMap<>();

  /** Real values under names. A complex one counts as its two parts. */
  static final class NamedSlots {
    final List<String> names = new ArrayList<>();
    private final List<Integer> slots = new ArrayList<>();

    void add(String name, Term scalar) {
      names.addAll(StateLayout.parts(name, scalar.isComplex()));
      slots.addAll(
          scalar instanceof Term.Complex z
              ? List.of(z.re(), z.im())
              : List.of(((Term.Num) scalar).slot()));
    }

    int[] slots() {
      return slots.stream().mapToInt(Integer::intValue).toArray();
    }
  }

  NamedTerms(Compilation compilation, States states) {
    this.compilation = compilation;
    this.states = states;
  }

  /** Makes some terms unknowns, which are read like states. */
  void declare(Collection<NamedTerm> implicit) {
    implicit.forEach(term -> unknowns.put(term, states.signals.addUnknown(term.getName(), term)));
  }

  /** Compiles all terms of a system, and returns those that are numbers. */
  NamedSlots outputs(SystemBlock system) {
    NamedSlots outputs = new NamedSlots();
    for (NamedTerm term : Trees.only(NamedTerm.class, system.getStatements())) {
      Term value = present(term, term);
      SignalTable.Signal unknown = unknowns.get(term);
      if (unknown != null) {
        define(unknown, term, value);
      }
      if (value.isScalar()) {
        outputs.add(term.getName(), value);
      }
    }
    return outputs;
  }

  private void define(SignalTable.Signal unknown, NamedTerm term, Term value) {
    if (!(value instanceof Term.Num number)) {
      throw compilation.mismatch(
          term.getValue(),
          "a term in a loop of terms, or with a block, must be a real number",
          value);
    }
    unknown.definition =
        compilation.cuts.contains(term)
            ? compilation.recorder.apply(
                Op.ADD, number.slot(), states.signals.present(states.signals.input(term)))
            : number.slot();
  }

  /** Compiles a name, with or without a time behind it. */
  Term read(NamedTerm term, Reference reference) {
    String name = term.getName();
    if (Trees.around(SystemBlock.class, reference) == null) {
      throw compilation.context.refuse(
          IssueCode.MISPLACED,
          Place.ofName(reference),
          "the named term %s can be used only in the system; declare a constant with 'param', outside it"
              .formatted(Words.quote(name)));
    }
    Expression time = EarlierTime.in(compilation, reference);
    SignalTable.Signal unknown = unknowns.get(term);
    if (unknown != null) {
      return states.read(unknown, time, reference);
    }
    Term delay = states.delay(time, name, reference);
    Term value = present(term, reference);
    if (delay == null || isSteady(value)) {
      return value;
    }
    if (delay instanceof Term.Num number && !withKernel.contains(term)) {
      List<Object> key = List.of(term, number);
      Term known = earlier.get(key);
      known = known != null ? known : states.earlier(term.getValue(), number, reference);
      earlier.put(key, known);
      return known;
    }
    if (!value.isScalar()
        || !Trees.readsStates(reference)
        || !Trees.hasEquations((SystemBlock) term.eContainer())) {
      throw compilation.refuse(
          IssueCode.UNSUPPORTED,
          reference,
          "a kernel can delay only a number, and only in equations");
    }
    return states.readings.read(
        signal(term, value), value.isComplex(), states.lag(delay, time, reference));
  }

  /** Returns whether a term that has been compiled is a real number. */
  boolean isReal(NamedTerm term) {
    return present.get(term) instanceof Term.Num;
  }

  /** Notes that the term which is being compiled reads something through a kernel. */
  void noteKernel() {
    if (!underway.isEmpty()) {
      withKernel.add(underway.get(underway.size() - 1));
    }
  }

  private boolean isSteady(Term value) {
    return !value.isNumeric()
        || (value instanceof Term.Num number
            && !compilation.tape.varies(number.slot(), Varies.STATE | Varies.TIME));
  }

  private int signal(NamedTerm term, Term value) {
    return signalIndices.computeIfAbsent(
        term,
        key -> {
          int index = states.signals.all.size();
          NamedSlots parts = new NamedSlots();
          parts.add(term.getName(), value);
          for (int k = 0; k < parts.names.size(); k++) {
            states.signals.addUnknown(parts.names.get(k), term).definition = parts.slots.get(k);
          }
          return index;
        });
  }

  private Term present(NamedTerm term, EObject at) {
    Term known = present.get(term);
    if (known != null) {
      return known;
    }
    int start = underway.indexOf(term);
    if (start >= 0) {
      List<String> names = underway.stream().skip(start).map(Named::getName).toList();
      throw compilation.refuse(
          IssueCode.CYCLE,
          at,
          Words.quote(term.getName())
              + " is defined through itself"
              + Words.route(names)
              + ", which only a system of equations allows");
    }
    underway.add(term);
    try {
      known = compilation.term(term.getValue());
    } finally {
      underway.remove(underway.size() - 1);
    }
    present.put(term, known);
    return known;
  }
}
