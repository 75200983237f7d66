package org.tauscope.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.tauscope.numerics.expression.FunctionBounds;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.PiecewiseFunction;
import org.tauscope.numerics.expression.Recorder;
import org.tauscope.numerics.expression.Varies;
import org.tauscope.numerics.polynomial.GaussRule;

class FunctionBoundsProperties {
  private final Recorder recorder = new Recorder(() -> {});
  private final int time = recorder.input(Varies.TIME);

  private int with(int slot, Op op, double number) {
    return recorder.apply(op, slot, recorder.constant(number));
  }

  private FunctionBounds bounds(int output) {
    return new PiecewiseFunction(recorder.tape(), time, new int[] {output})
        .at(recorder.tape().values());
  }

  @Property(tries = 200, seed = "1")
  void bothEdgesOfEveryPulseOfATrainAreFound(@ForAll long seed) {
    Random random = new Random(seed);
    double rate = Math.pow(10, 6 * random.nextDouble() - 3);
    double half = Math.pow(10, -5 * random.nextDouble());
    int cosine = recorder.apply(Op.COS, with(with(time, Op.MULTIPLY, rate), Op.SUBTRACT, 2));
    double[] found =
        bounds(recorder.apply(Op.STEP, with(cosine, Op.SUBTRACT, Math.cos(half))))
            .switches(0, 10 * Math.PI / rate);
    for (int edge = 0; edge < 10; edge++) {
      double phase = 2 + 2 * Math.PI * (edge / 2) + (edge % 2 == 0 ? -half : half);
      // The cosine equals the level to rounding over this much of the phase.
      double blur = 1e-14 + 1e-15 / half;
      assertTrue(
          Arrays.stream(found).anyMatch(t -> Math.abs(t * rate - phase) < blur), "edge " + edge);
    }
    assertTrue(found.length <= 20);
  }

  @Property(tries = 100, seed = "2")
  void fiveGaussPointsOnEachSpanFindASmoothPulse(@ForAll long seed) {
    Random random = new Random(seed);
    double width = Math.pow(10, -2 - 6 * random.nextDouble());
    double height = Math.pow(10, 4 * random.nextDouble() - 2);
    int u = with(with(time, Op.SUBTRACT, 1 + 4 * random.nextDouble()), Op.DIVIDE, width);
    boolean gaussian = random.nextBoolean();
    int pulse =
        gaussian
            ? recorder.apply(Op.EXP, recorder.apply(Op.NEGATE, with(u, Op.POWER, 2)))
            : recorder.apply(
                Op.SUBTRACT,
                recorder.apply(Op.TANH, with(u, Op.ADD, 1)),
                recorder.apply(Op.TANH, u));
    FunctionBounds f = bounds(with(with(pulse, Op.MULTIPLY, height), Op.ADD, 1));
    double[] spans = f.spans(0, 6, new double[0]);
    GaussRule rule = GaussRule.of(5);
    double[] value = new double[1];
    double area = 0;
    for (int k = 1; k < spans.length; k++) {
      for (int q = 0; q < 5; q++) {
        f.values(spans[k - 1] + rule.node(q) * (spans[k] - spans[k - 1]), value);
        area += rule.weight(q) * (spans[k] - spans[k - 1]) * (value[0] - 1);
      }
    }
    assertEquals(gaussian ? Math.sqrt(Math.PI) : 2, area / (height * width), 1e-3);
    assertTrue(spans.length < 300, spans.length + " spans");
  }

  @Property(tries = 400, seed = "3")
  void theSlopeOfEveryOperationAndOfItsSlopesMatchesADifference(
      @ForAll Op op, @ForAll @DoubleRange(min = 0.2, max = 0.8) double at) {
    int other = with(recorder.apply(Op.MULTIPLY, time, time), Op.ADD, 1.5);
    FunctionBounds f = bounds(op == Op.LEAF ? time : recorder.apply(op, time, other));
    double[] before = new double[1];
    double[] after = new double[1];
    double[] slope = new double[1];
    for (int order = 0; order < 4; order++) {
      f.enclose(at - 1e-6, at - 1e-6, order, before, before);
      f.enclose(at + 1e-6, at + 1e-6, order, after, after);
      f.enclose(at, at, order + 1, slope, slope);
      assertEquals(
          (after[0] - before[0]) / 2e-6,
          slope[0],
          1e-6 * (1 + Math.abs(slope[0])),
          "order " + order);
    }
  }
}
