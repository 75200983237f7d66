package org.tauscope.analyses.internal.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Panel;

/** Runs independent tasks in parallel and collects what they return. */
public final class Tasks {
  private Tasks() {}

  /** Returns the results of the tasks 0 to {@code count} - 1, in that order. */
  public static <T> List<T> map(RunContext context, int count, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    context.inParallel(count, () -> index -> results.set(index, task.apply(index)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  /**
   * Returns the results of the tasks 0 to {@code count} - 1, in that order. Each run of successive
   * tasks has a new solver, so the results are the same whatever the thread count.
   */
  public static <T> List<T> inRuns(
      RunContext context,
      ParameterSpace space,
      int count,
      int run,
      BiFunction<PointSolver, Integer, T> task) {
    IntFunction<List<T>> runs =
        index -> {
          PointSolver solver = space.open();
          return IntStream.range(index * run, Math.min(count, (index + 1) * run))
              .mapToObj(i -> task.apply(solver, i))
              .toList();
        };
    return map(context, (count + run - 1) / run, runs).stream().flatMap(List::stream).toList();
  }

  /** Works through the panels one after another, each with an equal share of the progress. */
  public static <T> List<T> eachPanel(
      AnalysisRequest request, RunContext context, BiFunction<Panel, RunContext, T> task) {
    List<T> results = new ArrayList<>();
    double panels = request.panels().size();
    for (Panel panel : request.panels()) {
      int done = results.size();
      results.add(task.apply(panel, context.stage(done / panels, (done + 1) / panels)));
    }
    return List.copyOf(results);
  }
}
