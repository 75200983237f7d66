package org.tauscope.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.analyses.Runs.CONTEXT;
import static org.tauscope.analyses.Runs.assertSays;
import static org.tauscope.analyses.Runs.range;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.Cancellation;
import org.tauscope.core.analysis.Progress;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.SignalGroup;
import org.tauscope.core.registry.Contributions;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.system.Matrix;

/** What all analyses promise alike. */
class EveryAnalysisTest {
  private static final Formula FOCUS =
      Formula.of(2, p -> Formula.focus(0.1, p[1], 0.1, Delay.fixed(p[0])));

  private static AnalysisRequest request(String kind, Model model) {
    Sweep[] ranges =
        switch (kind) {
          case "roots" -> new Sweep[0];
          case "map" -> new Sweep[] {range(0, 0.5, 4, 15), range(1, 0, 1, 12)};
          case "locus" -> new Sweep[] {range(0, 0.5, 4, 30)};
          default -> new Sweep[] {range(0, 0.5, 4, 0)};
        };
    return Runs.request(kind, model, Map.of(), ranges);
  }

  @ParameterizedTest
  @ValueSource(strings = {"roots", "locus", "intervals", "optimize"})
  void everyDigitIsTheSameWithAnyNumberOfThreads(String kind) {
    List<Table> one = CONTEXT.run(request(kind, FOCUS)).tables();
    List<Table> three = Runs.context(Runs.INSTALLED, 3).run(request(kind, FOCUS)).tables();
    assertTrue(one.get(0).rowCount() > 0);
    assertEquals(one.stream().map(Runs::rows).toList(), three.stream().map(Runs::rows).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"map", "locus", "intervals", "optimize"})
  void aCancelledRunSolvesNoFurtherSystem(String kind) {
    AtomicInteger solves = new AtomicInteger();
    Contributions counted =
        Runs.tampered(
                (system, exact) -> {
                  solves.incrementAndGet();
                  return exact;
                })
            .contributions();
    Runs.context(counted, 1).run(request(kind, FOCUS));
    int all = solves.get();
    for (int limit : new int[] {all / 10, all / 2, all - 5}) {
      solves.set(0);
      RunContext context = new RunContext(counted, 1, Progress.NONE, () -> solves.get() >= limit);
      assertThrows(CancellationException.class, () -> context.run(request(kind, FOCUS)));
      assertEquals(limit, solves.get());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"roots", "map", "locus", "intervals", "optimize"})
  void progressRisesToTheEnd(String kind) {
    List<Double> reports = new ArrayList<>();
    new RunContext(Runs.INSTALLED, 1, reports::add, Cancellation.NEVER).run(request(kind, FOCUS));
    for (int i = 1; i < reports.size(); i++) {
      assertTrue(reports.get(i) >= reports.get(i - 1) - 1e-12);
    }
    assertEquals(1, reports.get(reports.size() - 1), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"roots", "map", "locus", "intervals", "optimize"})
  void aSolverThatAlwaysFailsYieldsItsReasonAndNoVerdict(String kind) {
    Result result =
        Runs.tampered((system, exact) -> Spectrum.failed("out of order")).run(request(kind, FOCUS));
    assertTrue(result.hasFailures());
    assertWithoutVerdict("out of order", result);
  }

  @ParameterizedTest
  @ValueSource(strings = {"roots", "map", "locus", "intervals", "optimize"})
  void aSystemThatNeverExistsIsNoFailure(String kind) {
    Result result = CONTEXT.run(request(kind, Formula.of(2, p -> Formula.scalar(-1, 0, -p[0]))));
    assertFalse(result.hasFailures());
    assertWithoutVerdict("is negative", result);
  }

  @ParameterizedTest
  @ValueSource(strings = {"roots", "map", "locus", "intervals", "optimize"})
  void oneSpectrumWithoutACountIsReported(String kind) {
    Result counted = CONTEXT.run(request(kind, FOCUS));
    assertEquals(true, Runs.panelFacts(counted).get("counted"));
    assertFalse(counted.summary().toString().contains("not counted"));
    AtomicInteger solves = new AtomicInteger();
    int odd = kind.equals("roots") ? 1 : 20;
    Result result =
        Runs.tampered(
                (system, exact) ->
                    solves.incrementAndGet() == odd
                        ? Spectrum.of(exact.roots(), exact.bound(), "")
                        : exact)
            .run(request(kind, FOCUS));
    assertEquals(false, Runs.panelFacts(result).get("counted"));
    assertSays("converged, not counted", result);
  }

  @ParameterizedTest
  @ValueSource(strings = {"roots", "map", "locus", "intervals", "optimize"})
  void aTermThatNoSolverHandlesIsRefusedByItsName(String kind) {
    Model neutral =
        new LoopModel(
            FOCUS,
            p -> {
              LinearLoop.Builder loop = LinearLoop.builder(1);
              int w = loop.group(SignalGroup.Kind.ALGEBRAIC, 1);
              return loop.link(Link.of(0, w, Matrix.diagonal(-1)))
                  .link(Link.of(w, 0, Matrix.diagonal(1)))
                  .link(Link.of(w, w, Matrix.diagonal(2)).through(Delay.fixed(1)))
                  .build();
            });
    Result result = Runs.handling(Set.of()).run(request(kind, neutral));
    assertTrue(result.hasFailures());
    assertWithoutVerdict("a neutral term or a difference equation", result);
  }

  private static void assertWithoutVerdict(String reason, Result result) {
    assertSays(reason, result);
    assertTrue(result.facts().toString().contains(reason));
    assertEquals(1, result.figure().panels().size());
    assertTrue(
        Runs.rows(result.tables().get(0)).stream()
            .skip(1)
            .allMatch(row -> row.contains("failed") || row.contains("invalid")));
  }
}
