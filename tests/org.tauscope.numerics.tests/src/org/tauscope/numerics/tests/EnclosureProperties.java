package org.tauscope.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tauscope.numerics.expression.Formula;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Recorder;
import org.tauscope.numerics.expression.Varies;

class EnclosureProperties {
  @Property(tries = 3000, seed = "5")
  void anEnclosureHoldsEveryValueOfItsBox(@ForAll Op op, @ForAll long seed) {
    Random random = new Random(seed);
    Recorder recorder = new Recorder(() -> {});
    int a = recorder.input(Varies.STATE);
    int b =
        random.nextBoolean()
            ? recorder.input(Varies.STATE)
            : recorder.constant(random.nextInt(7) - 3);
    boolean fixed = recorder.isConstant(b);
    int[] output = {op == Op.LEAF ? a : recorder.apply(op, a, b)};
    Formula formula =
        new Formula(recorder.tape(), fixed ? new int[] {a} : new int[] {a, b}, output);
    double[] low = formula.bind(recorder.tape().values());
    double[] high = low.clone();
    double[] point = low.clone();
    int inputs = fixed ? 1 : 2;
    for (int k = 0; k < inputs; k++) {
      low[k] = 3 * random.nextGaussian();
      high[k] = low[k] + Math.exp(2 * random.nextGaussian());
    }
    formula.enclose(low, high);
    for (int sample = 0; sample < 20; sample++) {
      for (int k = 0; k < inputs; k++) {
        point[k] = low[k] + random.nextDouble() * (high[k] - low[k]);
      }
      formula.run(point);
      double value = formula.output(point, 0);
      assertFalse(value < formula.output(low, 0) || value > formula.output(high, 0));
    }
  }
}
