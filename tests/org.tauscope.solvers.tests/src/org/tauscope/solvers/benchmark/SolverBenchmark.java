package org.tauscope.solvers.benchmark;

import java.util.List;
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
import org.tauscope.core.Cancellation;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.solvers.internal.RootSolver;
import org.tauscope.solvers.reference.Collocation;
import org.tauscope.solvers.reference.Lag;
import org.tauscope.solvers.reference.Problem;
import org.tauscope.solvers.reference.Summand;

/** Six rightmost roots of a dense system with no neighbour to start from, beside collocation. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@State(Scope.Thread)
public class SolverBenchmark {
  @Param({"2", "10", "40"})
  public int states;

  private LinearSystem system;
  private Collocation collocation;

  /** Makes the system. */
  @Setup
  public void create() {
    Summand line = Summand.line(1, Workload.mixing(states), new Lag("sawtooth", 1, 0.4), 0);
    Problem problem = Problem.of(Workload.oscillators(states), line);
    system = problem.system();
    collocation = new Collocation(problem, 16);
  }

  /** Finds and checks the roots. */
  @Benchmark
  public Spectrum roots() {
    return new RootSolver().open(Cancellation.NEVER).rightmost(system, 6);
  }

  /** Finds the eigenvalues of the collocation matrix. */
  @Benchmark
  public List<Complex> baseline() {
    return collocation.eigenvalues();
  }
}
