package org.tauscope.analyses.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.result.KernelResult.Entry;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.DelayedTerm;

/** Collects the delays of a system, with the frequency of its uncontrolled plant. */
public final class KernelAnalysis implements Analysis {
  /** Called by the registry. */
  public KernelAnalysis() {}

  @Override
  public Result run(AnalysisRequest request, RunContext context) {
    SolverChoice solvers = context.solvers(request);
    List<Entry> entries = new ArrayList<>();
    boolean failed = false;
    for (int panel = 0; panel < request.panels().size(); panel++) {
      context.cancellation().check();
      LinearLoop loop = loop(request, panel, context);
      double frequency = Double.NaN;
      if (!loop.features().contains(Feature.PERIODIC_COEFFICIENT)) {
        Spectrum plant = solvers.session().rightmost(loop.uncontrolled().highFrequencyLimit(), 1);
        failed |= plant.status() == Status.FAILED;
        boolean real = !plant.roots().isEmpty() && plant.im() <= plant.roots().get(0).error();
        frequency = real ? 0 : plant.im();
      }
      for (DelayLine line : loop.lines()) {
        entries.add(new Entry(panel, line.name(), line.delay(), frequency));
      }
      List<Delay> terms = loop.lines().isEmpty() ? delays(loop) : List.of();
      for (int k = 0; k < terms.size(); k++) {
        entries.add(new Entry(panel, "term " + (k + 1), terms.get(k), frequency));
      }
      context.progress().report((panel + 1.0) / request.panels().size());
    }
    if (entries.isEmpty()) {
      throw new AnalysisException("the system has no delay to show; add a line or a delayed term");
    }
    return new KernelOutcome(request, List.copyOf(entries), solvers.used(), failed);
  }

  /**
   * A term whose delay is zero in one panel keeps its number, where it can be told from the rest.
   */
  private static List<Delay> delays(LinearLoop plant) {
    return plant
        .asLinearSystem()
        .map(system -> system.terms().stream().map(DelayedTerm::delay))
        .orElseGet(
            () ->
                plant.links().stream()
                    .filter(link -> !link.isInstantaneous())
                    .map(Link::delay)
                    .distinct())
        .toList();
  }

  private static LinearLoop loop(AnalysisRequest request, int panel, RunContext context) {
    try {
      return request.panels().get(panel).model().loops(List.of(), context.cancellation()).at();
    } catch (InvalidSystemException e) {
      String title = Titles.words(request, panel);
      throw new AnalysisException(
          "there is no system" + (title.isEmpty() ? "" : " in " + title) + ": " + e.reason(), e);
    }
  }
}
