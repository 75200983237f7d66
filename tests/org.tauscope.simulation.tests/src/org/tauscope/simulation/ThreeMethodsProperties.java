package org.tauscope.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.tauscope.core.result.Trajectory;
import org.tauscope.core.solver.Root;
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

  /**
   * Samples the solution at whole periods, late enough that only the leading real exponent or pair
   * is left, and fits the recurrence x[k + 2] = a x[k + 1] + b x[k] or x[k + 1] = a x[k] to it.
   */
  private static void assertSimulatedRate(String spec, double period) {
    Spectrum spectrum = Specs.spectrum(spec, 3);
    Root leader = spectrum.roots().get(0);
    boolean pair =
        spectrum.roots().stream().anyMatch(root -> root.im() < 0 && root.re() == leader.re());
    Assume.that(spectrum.roots().size() > (pair ? 2 : 1));
    double gap = leader.re() - spectrum.roots().get(pair ? 2 : 1).re();
    int periods = (int) Math.ceil(16 / gap / period) + 6;
    Assume.that(gap > 0.3 && leader.re() * periods * period < 60);
    Trajectory run =
        Specs.trajectory(
            spec
                + " simulate s { until = %s step = %s tolerance = 1e-8 }"
                    .formatted(periods * period, period));
    int order = pair ? 2 : 1;
    double[] x =
        IntStream.rangeClosed(periods - 5, periods)
            .mapToDouble(row -> run.state(row, 0) * Math.exp(-leader.re() * run.time(row)))
            .toArray();
    double[][] earlier = new double[4][];
    double[] later = new double[4];
    for (int k = 0; k < 4; k++) {
      earlier[k] = pair ? new double[] {x[k], x[k + 1]} : new double[] {x[k]};
      later[k] = x[k + order];
    }
    double product =
        new QRDecomposition(MatrixUtils.createRealMatrix(earlier))
            .getSolver()
            .solve(new ArrayRealVector(later))
            .getEntry(0);
    assertEquals(0, Math.log(Math.abs(product)) / (order * period), 1e-4, spec);
  }

  @Property(tries = 20, seed = "1")
  void simulatedRateIsTheLeadingRoot(@ForAll long seed) {
    assertSimulatedRate("param nu = inf " + system(seed), 0.5);
  }

  @Property(tries = 20, seed = "2")
  void simulatedRateIsTheLeadingExponent(@ForAll long seed) {
    double frequency = 2 + Math.floorMod(seed, 6);
    assertSimulatedRate("param nu = " + frequency + " " + system(seed), 2 * Math.PI / frequency);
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
