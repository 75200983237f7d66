package org.tauscope.floquet;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.study.LoopFamily;

/**
 * Times the points of two maps, in processor time on one thread: {@code releng/measure floquet}.
 */
public final class PeriodicBenchmark {
  private static final int SIDE = 400;
  private static final int RUNS = 5;

  private static final String MILLING =
      """
      param p = 35
      param q = 4
      system {
          x' = v
          v' = -0.022 * v - x - q * (1 + sign(mod(pi * t / p, pi) - acos(-0.9))) / 2
               * sin(pi * t / p) * (cos(pi * t / p) + sin(pi * t / p) / 3) * (x - x(t - p))
          period = p
      }""";

  private static final String MODULATED =
      """
      param p = 1
      param q = 6
      system { A = [0.1, pi; -pi, 0.1] }
      line a { gain = q; coupling = rotation(p); delay = sine(1, 0.5, frequency = 10) }""";

  private PeriodicBenchmark() {}

  /** Prints the time for one point in the fastest of some runs. */
  public static void main(String[] arguments) {
    measure("milling", MILLING, new double[] {7, 35, 0.02, 4}, 10);
    measure("modulated", MODULATED, new double[] {-Math.PI, Math.PI, 0.1, 6}, 50);
  }

  /** Walks every few lanes of the map, to and fro along the second parameter. */
  private static void measure(String name, String spec, double[] ranges, int stride) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    LoopFamily family = Specs.family(spec, "p", "q");
    double fastest = Double.POSITIVE_INFINITY;
    int uncounted = 0;
    for (int run = 0; run < RUNS; run++) {
      LoopSession session = Specs.floquet();
      long start = clock.getCurrentThreadCpuTime();
      for (int lane = 0; lane < SIDE / stride; lane++) {
        double p = ranges[0] + (ranges[1] - ranges[0]) * (lane + 0.5) * stride / SIDE;
        for (int step = 0; step < SIDE; step++) {
          double share = (lane % 2 == 0 ? step : SIDE - 1 - step) / (SIDE - 1.0);
          double q = ranges[2] + (ranges[3] - ranges[2]) * share;
          uncounted += session.rightmost(family.at(p, q), 1).isCounted() ? 0 : 1;
        }
      }
      fastest =
          Math.min(fastest, (clock.getCurrentThreadCpuTime() - start) / 1e3 * stride / SIDE / SIDE);
    }
    System.out.printf("%s: %.0f microseconds a point, %d not counted%n", name, fastest, uncounted);
  }
}
