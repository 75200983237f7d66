package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tauscope.core.program.EquationSlots;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Limits;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Equation;
import org.tauscope.model.SystemBlock;
import org.tauscope.numerics.expression.Tape;

/** Compiles the equations and named terms of a system into real equations of first order. */
final class EquationsCompiler {
  private final Compilation compilation;
  private final SystemBlock system;
  private final List<Equation> equations;
  private final Set<Equation> complex = new HashSet<>();

  EquationsCompiler(Compilation compilation, SystemBlock system) {
    this.compilation = compilation;
    this.system = system;
    equations = Trees.only(Equation.class, system.getStatements());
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
    int n = states.layout.size();
    int[] rates = rates(sides);
    NamedTerms.NamedSlots outputs = states.terms.outputs(system);
    compilation.context.charge(2L * (1 + states.readings.lags().size()) * n * n);
    return new EquationSlots(
        states.layout.names(),
        List.copyOf(states.terms.signals.names),
        outputs.names,
        states.readings.lags(),
        states.readings.arguments(n),
        Tape.join(rates, states.terms.signals.slots()),
        outputs.slots());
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
  }
}
