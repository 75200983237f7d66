package org.tauscope.solvers.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** Times work by the processor time of the present thread, which other programs disturb least. */
final class CpuTime {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final double BATCH_NANOS = 1e7;
  private static final double TOTAL_NANOS = 3e8;

  private CpuTime() {}

  /** Returns the microseconds for one run, in the fastest batch of runs. */
  static double leastMicros(Runnable work) {
    double least = Double.POSITIVE_INFINITY;
    long runs = 1;
    for (long total = 0; total < TOTAL_NANOS; ) {
      long start = THREADS.getCurrentThreadCpuTime();
      for (long run = 0; run < runs; run++) {
        work.run();
      }
      long spent = THREADS.getCurrentThreadCpuTime() - start;
      total += spent;
      if (spent < BATCH_NANOS) {
        runs *= 2;
      } else {
        least = Math.min(least, spent / 1e3 / runs);
      }
    }
    return least;
  }
}
