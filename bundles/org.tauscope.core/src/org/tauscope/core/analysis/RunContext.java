package org.tauscope.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tauscope.core.Cancellation;
import org.tauscope.core.registry.Contributions;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Panel;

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

  /** Runs the tasks 0 to {@code tasks} - 1 as {@link #inParallel} does, and lists their results. */
  public <T> List<T> map(int tasks, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(tasks);
    inParallel(tasks, () -> index -> results.set(index, task.apply(index)));
    return IntStream.range(0, tasks).mapToObj(results::get).toList();
  }

  /** Works through the panels one after another, each with an equal share of the progress. */
  public <T> List<T> eachPanel(AnalysisRequest request, BiFunction<Panel, RunContext, T> task) {
    List<T> results = new ArrayList<>();
    double panels = request.panels().size();
    for (Panel panel : request.panels()) {
      int done = results.size();
      results.add(task.apply(panel, stage(done / panels, (done + 1) / panels)));
    }
    return List.copyOf(results);
  }
}
