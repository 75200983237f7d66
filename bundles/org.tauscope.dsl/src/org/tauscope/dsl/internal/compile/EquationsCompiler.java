package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tauscope.core.program.EquationSlots;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Limits;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Equation;
import org.tauscope.model.Input;
import org.tauscope.model.NamedTerm;
import org.tauscope.model.SystemBlock;

/** Compiles the equations and named terms of a system into real equations of first order. */
final class EquationsCompiler {
  private final Compilation compilation;
  private final SystemBlock system;
  private final List<Equation> equations;
  private final List<NamedTerm> implicit;
  private final Set<Equation> complex = new HashSet<>();

  EquationsCompiler(Compilation compilation, SystemBlock system) {
    this.compilation = compilation;
    this.system = system;
    equations = Trees.only(Equation.class, system.getStatements());
    Set<NamedTerm> found = ImplicitTerms.of(system);
    implicit =
        Trees.only(NamedTerm.class, system.getStatements()).stream()
            .filter(term -> found.contains(term) || compilation.cuts.contains(term))
            .toList();
  }

  /** Compiles them, and leaves their states in the compilation. */
  EquationSlots compile() {
    declare();
    List<Term> sides = new ArrayList<>();
    // A state is complex if its equation is, and may make others so in turn.
    for (int known = -1; known < complex.size(); ) {
      known = complex.size();
      sides.clear();
      compilation.states.terms.outputs(system);
      for (Equation equation : equations) {
        Term side = compilation.scalar(equation.getValue(), "a right-hand side");
        sides.add(side);
        if (side.isComplex() && complex.add(equation)) {
          declare();
        }
      }
    }
    States states = compilation.states;
    int[] rates = rates(sides);
    IntStream.range(0, rates.length).forEach(k -> states.signals.all.get(k).definition = rates[k]);
    EquationSlots slots = new SignalResolution(compilation).resolve(states.terms.outputs(system));
    int n = slots.states().size();
    if (n == 0 || n > Limits.STATES) {
      throw compilation.context.refuse(
          n == 0 ? IssueCode.MISSING : IssueCode.LIMIT,
          Place.ofHead(system),
          n == 0
              ? "the system has no state; it needs a differential equation, or a block with a pole such as 1 / (s + 1)"
              : "with its blocks, the system has " + n + " states; the limit is " + Limits.STATES);
    }
    compilation.context.charge(2L * (1 + slots.lags().size()) * n * n);
    states.layout.setBlockStates(n - rates.length);
    return slots;
  }

  private int[] rates(List<Term> sides) {
    States states = compilation.states;
    int[] rates = new int[states.layout.size()];
    for (int e = 0; e < equations.size(); e++) {
      Equation equation = equations.get(e);
      int order = States.order(equation);
      for (int k = 0; k < order; k++) {
        int state = states.index(equation, k);
        Term rate = k + 1 < order ? states.present(state + 1) : sides.get(e);
        states.layout.put(state, rate, rates, compilation, equation);
      }
    }
    return rates;
  }

  private void declare() {
    int count = 0;
    Equation beyond = null;
    for (Equation equation : equations) {
      count += States.order(equation) * (complex.contains(equation) ? 2 : 1);
      beyond = beyond == null && count > Limits.STATES ? equation : beyond;
    }
    if (beyond != null) {
      throw compilation.context.refuse(
          IssueCode.LIMIT,
          Place.ofName(beyond),
          "the system has "
              + count
              + " states; the limit is "
              + Limits.STATES
              + (complex.isEmpty() ? "" : ", and a complex one counts twice"));
    }
    compilation.states = new States(compilation, equations, complex);
    Trees.only(Input.class, system.getStatements()).forEach(compilation.states.signals::input);
    compilation.states.terms.declare(implicit);
  }
}
