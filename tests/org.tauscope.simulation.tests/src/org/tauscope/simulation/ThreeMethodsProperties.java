package org.tauscope.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tauscope.core.solver.Spectrum;

/** Simulation, characteristic roots and Floquet exponents must agree on random systems. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
class ThreeMethodsProperties {
  private static final List<String> WAVES = List.of("sine", "sawtooth", "triangle", "square");

  /** A system of one to three states, whose line is modulated at the frequency {@code nu}. */
  private static String system(long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(3);
    double mean = 0.4 + random.nextDouble();
    String wave = WAVES.get(random.nextInt(WAVES.size()));
    String own = random.nextBoolean() ? "0.7" : "uniform(0.2, 0.9)";
    List<String> extras =
        List.of("", "latency = 0.15", "lowpass = 6", wave.equals("square") ? "memory = 0.2" : "");
    return "system { A = %s delayed %s by %s } line l { coupling = %s delay = %s(%s, %s, nu) %s }"
        .formatted(
            matrix(random, n, 1),
            matrix(random, n, 0.3),
            own,
            matrix(random, n, 0.6),
            wave,
            mean,
            mean * random.nextDouble(),
            extras.get(random.nextInt(extras.size())));
  }

  private static String matrix(Random random, int n, double size) {
    return IntStream.range(0, n)
        .mapToObj(
            i ->
                random
                    .doubles(n, -size, size)
                    .mapToObj(Double::toString)
                    .collect(Collectors.joining(", ")))
        .collect(Collectors.joining("; ", "[", "]"));
  }

  private static void assertAgrees(RandomLoops.Loop loop) {
    ExponentReferee.Judgement judgement = ExponentReferee.judge(loop);
    Assume.that(judgement.verdict() != ExponentReferee.Verdict.NOT_COMPARABLE);
    assertEquals(ExponentReferee.Verdict.AGREES, judgement.verdict(), judgement.note());
  }

  @Property(tries = 40, seed = "4")
  void awkwardLoopsFollowTheirExponents(@ForAll long seed) {
    assertAgrees(new RandomLoops(seed).draw());
  }

  @Example
  void refereeNoticesAnExponentThatIsSlightlyOff() {
    RandomLoops.Loop loop =
        new RandomLoops.Loop("system { x' = -x(t - 1) }\n", Double.NaN, "plain");
    Spectrum other = Specs.spectrum("system { x' = -1.0001 * x(t - 1) }", 4);
    assertEquals(ExponentReferee.Verdict.WRONG, ExponentReferee.judge(loop, other).verdict());
  }

  @Property(tries = 10, seed = "1")
  void simulatedRateIsTheLeadingRoot(@ForAll long seed) {
    assertAgrees(new RandomLoops.Loop("param nu = inf " + system(seed), Double.NaN, "distributed"));
  }

  @Property(tries = 8, seed = "2")
  void simulatedRateIsTheLeadingExponent(@ForAll long seed) {
    double frequency = 2 + Math.floorMod(seed, 6);
    assertAgrees(
        new RandomLoops.Loop(
            "param nu = " + frequency + " " + system(seed),
            2 * Math.PI / frequency,
            "moving delay"));
  }

  /** The difference is of the order of 1 / frequency at most; the matrices' norms are about 1. */
  @Property(tries = 12, seed = "3")
  void exponentsTendToTheRootsAsTheFrequencyGrows(@ForAll long seed) {
    // Under a square wave, memory echoes in step with the modulation at any frequency.
    Assume.that(!system(seed).contains("memory"));
    Spectrum limit = Specs.spectrum("param nu = inf " + system(seed), 1);
    for (int frequency : new int[] {20, 200}) {
      Spectrum found = Specs.spectrum("param nu = " + frequency + " " + system(seed), 1);
      double distance = Math.hypot(found.re() - limit.re(), found.im() - limit.im());
      assertTrue(
          distance < 0.5 / frequency, distance + " at " + frequency + " for " + system(seed));
    }
  }
}
