package org.tauscope.core.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.loop.Equations;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.expression.Recorder;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.expression.Varies;

/** The equations of a plant that is given as matrices: x' = A x + Σ B x(t - delay). */
final class MatrixEquations extends TapeEquations {
  private final ProgramValues at;

  /** The matrices, if none depends on the time. Multiplying by them is faster than the tape. */
  private final double[][] constant;

  private final Map<String, Equations> byParameter = new HashMap<>();

  private MatrixEquations(Tape tape, EquationSlots slots, ProgramValues at) {
    super(tape, slots, at);
    this.at = at;
    Plant plant = at.program().plant();
    constant =
        plant.dependsOnTime(tape)
            ? new double[0][]
            : plant.links.stream()
                .map(link -> at.frame().get(link.matrix()).toArray())
                .toArray(double[][]::new);
  }

  static Equations of(ProgramValues at) {
    MatrixExpansion expansion = new MatrixExpansion(at.program().tape(), at.frame(), at.time());
    EquationSlots slots = expand(at.program().plant(), expansion);
    return new MatrixEquations(expansion.recorder.tape(), slots, at);
  }

  private static EquationSlots expand(Plant plant, MatrixExpansion expansion) {
    Recorder recorder = expansion.recorder;
    int n = plant.states.size();
    List<EquationSlots.Lag> lags = new ArrayList<>();
    List<EquationSlots.Reading> arguments = new ArrayList<>();
    SlotMatrix rates = new SlotMatrix(n, 1);
    try {
      for (Plant.LinkParts link : plant.links) {
        if (link.delay() != null) {
          lags.add(new EquationSlots.Lag("of term " + (lags.size() + 1), link.delay(), -1));
        }
        int[] state = IntStream.range(0, n).map(j -> recorder.input(Varies.STATE)).toArray();
        IntStream.range(0, n)
            .forEach(j -> arguments.add(new EquationSlots.Reading(j, lags.size() - 1, state[j])));
        expansion
            .product(expansion.of(link.matrix()), expansion.dense(n, 1, state))
            .forEach((i, j, slot) -> rates.add(recorder, i, 0, slot));
      }
    } catch (Budget.ExhaustedException tooMuch) {
      throw new InvalidSystemException(
          "the system's matrices take too many operations to be followed in time");
    }
    int[] values = IntStream.range(0, n).map(i -> rates.get(recorder, i, 0)).toArray();
    return new EquationSlots(
        plant.states, List.of(), List.of(), lags, arguments, values, new int[0]);
  }

  @Override
  public void evaluate(double time, double[] arguments, double[] values) {
    if (constant.length == 0) {
      super.evaluate(time, arguments, values);
      return;
    }
    int n = states().size();
    for (int i = 0; i < n; i++) {
      double sum = 0;
      for (int k = 0; k < constant.length; k++) {
        for (int j = 0; j < n; j++) {
          sum += constant[k][i * n + j] * arguments[k * n + j];
        }
      }
      values[i] = sum;
    }
  }

  /** The matrices that the parameter moves were taken as constants, so they are written anew. */
  @Override
  public void parameterDerivative(
      String parameter, double time, double[] arguments, double[] values) {
    byParameter
        .computeIfAbsent(
            parameter,
            name -> {
              Program program = at.program();
              MatrixExpansion expansion =
                  new MatrixExpansion(
                      program.tape(), at.frame(), at.time(), program.number(name).slot());
              EquationSlots slots = expand(program.plant(), expansion);
              return new TapeEquations(expansion.recorder.tape(), slots, at);
            })
        .parameterDerivative(parameter, time, arguments, values);
  }
}
