package org.tauscope.solvers.benchmark;

import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.complex.Complex;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Distributions;
import org.tauscope.core.kernel.Transform;
import org.tauscope.solvers.reference.Lag;

/**
 * One transform with its derivative, along the line -0.5 + i[0, 20], beside one library
 * exponential.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class KernelBenchmark {
  /** A height that runs up the line again and again. */
  @State(Scope.Thread)
  public static class Line {
    private final Transform out = new Transform();
    private int step;

    double next() {
      return (step++ & 1023) * (20.0 / 1024);
    }
  }

  /** The delay under test; {@code derived} has only its density, as a plug-in's kernel may. */
  @State(Scope.Thread)
  public static class Kernel {
    @Param({"fixed", "sawtooth", "sine", "square", "gamma", "derived"})
    public String name;

    private Delay delay;

    /** Makes the delay. */
    @Setup
    public void create() {
      delay =
          name.equals("derived")
              ? Delay.distributed(Distributions.ofDensity(u -> u * (1 - u), 0, 1), 0.5, 1)
              : new Lag(name, 1, 0.5).delay();
    }
  }

  /** Evaluates the kernel. */
  @Benchmark
  public Transform transform(Kernel kernel, Line line) {
    kernel.delay.transform(-0.5, line.next(), line.out);
    return line.out;
  }

  /** Evaluates exp(-s) with Commons Math. */
  @Benchmark
  public Complex libraryExponential(Line line) {
    return new Complex(0.5, -line.next()).exp();
  }
}
