package org.tauscope.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tauscope.simulation.Specs.assertSolution;
import static org.tauscope.simulation.Specs.result;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tauscope.core.analysis.Result;

/** Random problems with a known solution, over many orders of magnitude. */
@PropertyDefaults(tries = 25, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
class ClosedFormProperties {
  private static Random random(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  private static double decades(Random random, double low, double high) {
    return Math.pow(10, low + (high - low) * random.nextDouble());
  }

  @Property(seed = "1")
  void noPulseIsSteppedOver(@ForAll long seed) {
    Random random = random(seed);
    double width = decades(random, -5, -2);
    double at = 10 * (1 + random.nextInt(8)) + 1 + 8 * random.nextDouble();
    String u = "((t - " + at + ") / " + width + ")";
    String pulse =
        List.of(
                "(abs(U) < 0.5)",
                "exp(-U^2) / sqrt(pi)",
                "max(0, 1 - abs(U))",
                "(tanh(U) - tanh(U - 3)) / 6",
                "(heaviside(U) - heaviside(U - 1))")
            .get(random.nextInt(5))
            .replace("U", u);
    assertSolution(
        t -> 1 + Math.sin(t / 30) + (t > at ? 1 : 0),
        "system { x' = cos(t / 30) / 30 + "
            + pulse
            + " / "
            + width
            + " } simulate s { until = 100 step = 10 history = 1 }");
  }

  /** Each half swing is a cosine about ± the friction, until the spring is too weak. */
  @Property(seed = "2")
  void dryFrictionSticks(@ForAll long seed) {
    Random random = random(seed);
    double friction = decades(random, -1.3, 0);
    double start = 3 * random.nextDouble();
    assertSolution(
        t -> {
          double turn = start;
          double left = t;
          for (; Math.abs(turn) > friction && left > Math.PI; left -= Math.PI) {
            turn = 2 * Math.copySign(friction, turn) - turn;
          }
          double centre = Math.copySign(friction, turn);
          return Math.abs(turn) > friction ? centre + (turn - centre) * Math.cos(left) : turn;
        },
        "system { x'' = -x - %s * sign(x') } simulate s { until = 100 step = 2 history = [%s, 0] }"
            .formatted(friction, start));
  }

  /** The forcing is chosen so that sin t solves it, at any rate and behind any delay. */
  @Property(tries = 25, seed = "3")
  void manufacturedSolutionIsFollowedAtAnyStiffness(@ForAll long seed) {
    Random random = random(seed);
    double size = decades(random, -6, 1);
    String delay =
        List.of(
                "D",
                "D * sin(t)^2",
                "D * (1 + x)^2 / 4",
                "D * (1.5 + x(t - D)) / 3",
                "D * (1 + (cos(3 * t) > 0))")
            .get(random.nextInt(5))
            .replace("D", Double.toString(size));
    String spec =
        "system { x' = cos(t) + %s * (2 * (sin(t) - x) + x(t - (%s)) - sin(t - (%s))) } simulate s { until = 20 step = 0.7 history = sin(t) }"
            .formatted(decades(random, -1, 9), delay, delay);
    assertSolution(Math::sin, spec);
  }

  @Property(seed = "4")
  void lightDampingIsNoCycle(@ForAll long seed) {
    Random random = random(seed);
    double rate = (random.nextBoolean() ? 1 : -1) * decades(random, -5.5, -2.5);
    String second = random.nextBoolean() ? "" : "y'' = -" + decades(random, -1, 1) + " * y";
    String spec =
        "system { x'' = %s * x' - x; %s } simulate s { until = 800 history = 1 }"
            .formatted(second.isEmpty() ? rate / 10 : rate, second);
    assertEquals("transient", Specs.behaviour(result(spec)), spec);
  }

  /**
   * The normal form of a Hopf bifurcation has the radius √mu and the frequency omega + shear mu.
   */
  @Property(seed = "5")
  void cycleHasItsPeriodAndAmplitudeOrIsLeftOpen(@ForAll long seed) {
    Random random = random(seed);
    double mu = decades(random, -3, 0);
    double omega = decades(random, 0, 0.7);
    String spec =
        "system { z' = (%s + %s * i - (1 - 2i) * abs(z)^2) * z } simulate s { until = 300 history = [0.4, 0] }"
            .formatted(mu, omega);
    Result result = result(spec);
    if (mu > 0.04 || !Specs.behaviour(result).equals("transient")) {
      assertEquals("periodic", Specs.behaviour(result), spec);
      assertEquals(
          1,
          (Double) Specs.outcome(result, "period") * (omega + 2 * mu) / (2 * Math.PI),
          1e-4,
          spec);
      assertEquals(1, (Double) Specs.outcome(result, "max_z.re") / Math.sqrt(mu), 3e-4, spec);
    }
  }

  @Property(seed = "6")
  void faintSubharmonicMultipliesThePeriod(@ForAll long seed) {
    Random random = random(seed);
    int multiple = 2 + random.nextInt(4);
    String spec =
        "system { x' = -x + sin(t) + %s * cos(t / %d) } simulate s { until = 600 history = 0 }"
            .formatted(decades(random, -4, 0), multiple);
    assertEquals(
        2 * Math.PI * multiple, (Double) Specs.outcome(result(spec), "period"), 1e-6, spec);
  }
}
