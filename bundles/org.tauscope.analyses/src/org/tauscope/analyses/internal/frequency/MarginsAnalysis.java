package org.tauscope.analyses.internal.frequency;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.laplace.SignalPath;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Panel;
import org.tauscope.core.system.DelayLine;
import org.tauscope.numerics.Budget;

/** The analysis {@code margins}: how much gain, phase and delay a loop can take at one place. */
public final class MarginsAnalysis implements Analysis {
  @Override
  public Result run(AnalysisRequest request, RunContext context) {
    SolverChoice solvers = context.solvers(request);
    List<FrequencyPanel> panels =
        FrequencyPanel.all(request, solvers, context.stage(0, 0.3), MarginsAnalysis::cut);
    List<Optional<StabilityMargins.Found>> margins =
        context.stage(0.3, 0.8).map(panels.size(), index -> margins(panels.get(index)));
    DoubleStream marked =
        margins.stream()
            .flatMap(Optional::stream)
            .flatMapToDouble(found -> DoubleStream.of(found.high().omega(), found.phase().omega()));
    return new MarginsOutcome(
        request,
        panels,
        margins,
        FrequencyPanel.curves(panels, true, marked, context.stage(0.8, 1)),
        solvers.used());
  }

  private static SignalPath cut(Panel panel, LinearLoop loop) {
    List<String> lines = loop.lines().stream().map(DelayLine::name).toList();
    String at = SignalPath.chosen(panel.settings(), "at", lines);
    boolean isTerm = loop.inputs().contains(at) && loop.outputs().contains(at);
    if (!isTerm && !lines.contains(at)) {
      throw new AnalysisException(
          "in a system of matrices, a named term is no signal; cut the loop at a line");
    }
    SignalPath path =
        isTerm ? SignalPath.cutAtTerm(loop, at) : SignalPath.cutAtLine(loop, lines.indexOf(at));
    if (!path.differentiated().isEmpty()) {
      throw new AnalysisException("the loop is improper when it is cut at '" + at + "'");
    }
    return path;
  }

  private static Optional<StabilityMargins.Found> margins(FrequencyPanel panel) {
    try {
      return panel.isStable() ? Optional.of(MarginSearch.of(panel.response())) : Optional.empty();
    } catch (Budget.ExhaustedException spent) {
      return Optional.empty();
    }
  }
}
