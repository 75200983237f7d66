package org.tauscope.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tauscope.numerics.expression.BoundFormula;
import org.tauscope.numerics.expression.Formula;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Recorder;
import org.tauscope.numerics.expression.Varies;

class BoundFormulaTest {
  private static final double[] AWKWARD = {
    0, -0.0, 1, -1, 0.5, Double.NaN, Double.POSITIVE_INFINITY
  };

  /** The formula has every operation, and a chain too long for one method. */
  @Test
  void compiledCodeAgreesWithTheOperationsBitForBit() {
    Recorder recorder = new Recorder(() -> {});
    int[] inputs = {recorder.input(Varies.STATE), recorder.input(Varies.STATE)};
    int chain = inputs[0];
    for (int k = 0; k < 300; k++) {
      chain = recorder.apply(k % 2 == 0 ? Op.MULTIPLY : Op.SUBTRACT, chain, inputs[1]);
    }
    int[] outputs =
        IntStream.concat(
                IntStream.of(chain),
                Arrays.stream(Op.values())
                    .filter(op -> op != Op.LEAF)
                    .mapToInt(op -> recorder.apply(op, inputs[0], inputs[1])))
            .toArray();
    Formula formula = new Formula(recorder.tape(), inputs, outputs);
    BoundFormula bound = new BoundFormula(formula, recorder.tape().values());
    for (int run = 0; run < 100_000; run++) {
      bound.run();
    }
    assertTrue(bound.isCompiled());
    double[] registers = formula.bind(recorder.tape().values());
    Random random = new Random(1);
    for (int sample = 0; sample < 500; sample++) {
      for (int k = 0; k < 2; k++) {
        registers[k] =
            random.nextBoolean() ? random.nextGaussian() : AWKWARD[random.nextInt(AWKWARD.length)];
      }
      bound.load(0, registers, 2);
      bound.run();
      formula.run(registers);
      for (int k = 0; k < outputs.length; k++) {
        assertEquals(formula.output(registers, k), bound.output(k), "output " + k);
      }
    }
  }

  @Test
  void roundoffShowsCancellation() {
    Recorder recorder = new Recorder(() -> {});
    int x = recorder.input(Varies.STATE);
    int logarithm = recorder.apply(Op.LOG, recorder.apply(Op.ADD, recorder.constant(1), x));
    BoundFormula bound =
        new BoundFormula(
            new Formula(recorder.tape(), new int[] {x}, new int[] {logarithm}),
            recorder.tape().values());
    bound.set(0, 1e-12);
    bound.run();
    double[] error = new double[1];
    bound.roundoff(error);
    assertTrue(Math.abs(bound.output(0) - Math.log1p(1e-12)) <= error[0] && error[0] < 3e-16);
  }
}
