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
import org.tauscope.core.result.KernelResult.Entry;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.LinearSystem;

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
      LinearSystem system = system(request, panel);
      double frequency = Double.NaN;
      if (system.periodic() == null) {
        Spectrum plant = solvers.open().rightmost(system.uncontrolled().highFrequencyLimit(), 1);
        failed |= plant.status() == Status.FAILED;
        boolean real = !plant.roots().isEmpty() && plant.im() <= plant.roots().get(0).error();
        frequency = real ? 0 : plant.im();
      }
      for (DelayLine line : system.lines()) {
        entries.add(new Entry(panel, line.name(), line.delay(), frequency));
      }
      for (int k = 0; system.lines().isEmpty() && k < system.terms().size(); k++) {
        entries.add(new Entry(panel, "term " + (k + 1), system.terms().get(k).delay(), frequency));
      }
      context.progress().report((panel + 1.0) / request.panels().size());
    }
    if (entries.isEmpty()) {
      throw new AnalysisException("the system has no delay to show; add a line or a delayed term");
    }
    return new KernelOutcome(request, List.copyOf(entries), solvers.used(), failed);
  }

  private static LinearSystem system(AnalysisRequest request, int panel) {
    try {
      return request.panels().get(panel).model().linearised();
    } catch (InvalidSystemException e) {
      String title = Titles.words(request, panel);
      throw new AnalysisException(
          "there is no system" + (title.isEmpty() ? "" : " in " + title) + ": " + e.reason(), e);
    }
  }
}
