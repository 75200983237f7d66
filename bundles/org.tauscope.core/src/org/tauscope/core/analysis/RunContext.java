package org.tauscope.core.analysis;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.tauscope.core.Cancellation;
import org.tauscope.core.registry.Contributions;
import org.tauscope.core.study.AnalysisRequest;

/**
 * What an analysis runs with.
 *
 * @param contributions the installed kernels, solvers and analyses
 * @param threads how many threads it may use
 * @param progress hears how far it has come
 * @param cancellation tells it to stop
 */
public record RunContext(
    Contributions contributions, int threads, Progress progress, Cancellation cancellation) {
  /** Returns a context on all cores that nobody watches or cancels. */
  public static RunContext of(Contributions contributions) {
    return new RunContext(
        contributions,
        Runtime.getRuntime().availableProcessors(),
        Progress.NONE,
        Cancellation.NEVER);
  }

  /** Runs a request with the analysis contributed for its kind. */
  public Result run(AnalysisRequest request) {
    return contributions
        .analysis(request.kind())
        .orElseThrow(
            () -> new AnalysisException("no analysis '" + request.kind() + "' is installed"))
        .contribution()
        .get()
        .run(request, this);
  }

  /** Returns the solvers that serve a request. */
  public SolverChoice solvers(AnalysisRequest request) {
    return new SolverChoice(contributions, request.solver(), cancellation);
  }

  /**
   * Returns a context whose progress from 0 to 1 fills the span between two shares of this one's.
   */
  public RunContext stage(double from, double to) {
    return new RunContext(
        contributions, threads, done -> progress.report(from + done * (to - from)), cancellation);
  }

  /**
   * Runs the tasks 0 to {@code tasks} - 1 on the allowed threads, reports progress and checks for
   * cancellation between them. The first exception stops the rest and is thrown here.
   *
   * @param workers called once on each thread, so a worker may hold that thread's own state
   */
  public void inParallel(int tasks, Supplier<IntConsumer> workers) {
    new ParallelRun(tasks, workers, this).run();
  }
}
