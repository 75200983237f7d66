package org.tauscope.simulation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.core.laplace.LoopMatrix;
import org.tauscope.core.laplace.Resolvent;
import org.tauscope.core.laplace.SignalPath;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Panel;
import org.tauscope.numerics.Budget;
import org.tauscope.simulation.internal.integration.InitialFunction;
import org.tauscope.simulation.internal.integration.InitialValueProblem;
import org.tauscope.simulation.internal.integration.Integration;
import org.tauscope.simulation.internal.integration.Termination;

/** The analysis {@code step}: the linearised system's answer to a unit step of an input. */
public final class StepAnalysis implements Analysis {
  private static final double TOLERANCE = 1e-10;
  private static final double MOST_STEPS = 2e6;
  private static final int ROWS = 2000;

  /** A run of five decay times ends at about the band, so a step response runs for longer. */
  private static final double LONGER = 1.5;

  @Override
  public Result run(AnalysisRequest request, RunContext context) {
    SolverChoice solvers = context.solvers(request);
    try {
      double usual =
          request.panels().stream()
              .filter(panel -> !panel.settings().values().containsKey("until"))
              .map(Panel::model)
              .mapToDouble(
                  model ->
                      new Defaults(
                              model, model.closedLoop(), solvers::session, context.cancellation())
                          .until(0, false))
              .max()
              .orElse(0);
      List<StepOutcome.Course> courses =
          context.map(
              request.panels().size(),
              index -> course(request, index, LONGER * usual, solvers, context));
      return new StepOutcome(request, courses, solvers.used());
    } catch (InvalidSystemException invalid) {
      throw new AnalysisException("there is no linearised system: " + invalid.reason(), invalid);
    }
  }

  private static StepOutcome.Course course(
      AnalysisRequest request, int index, double usual, SolverChoice solvers, RunContext context) {
    Panel panel = request.panels().get(index);
    LinearLoop loop = panel.model().loops(List.of(), context.cancellation()).at();
    SignalPath path = SignalPath.of(loop, panel.model().states(), panel.settings());
    if (!path.differentiated().isEmpty()) {
      throw new AnalysisException(
          "an ideal derivative lies on the way from '%s' to '%s', so a step gives an impulse; give the derivative a filter, as in s / (0.01 * s + 1)"
              .formatted(path.inputName(), path.outputName()));
    }
    double until = panel.settings().number("until", usual);
    double step = panel.settings().number("step", until / ROWS);
    if (2 * TimeGrid.rows(until, step) * request.panels().size() > Setup.MOST_NUMBERS) {
      throw new AnalysisException(
          "the output would hold more than 8 million numbers; raise 'step' or lower 'until'");
    }
    Spectrum spectrum = solvers.session().rightmost(loop, 1);
    PathEquations equations = new PathEquations(path);
    LoopMatrix matrix = path.matrix();
    Resolvent resolvent = new Resolvent(matrix, new Budget(Double.POSITIVE_INFINITY, () -> {}));
    int input = matrix.place(path.input(0));
    int output = matrix.place(path.output(0));

    // The response at about the slowest rate that the run shows tells how large each state gets.
    resolvent.evaluate(4.1 / until, 5.3 / until);
    double size = resolvent.size(output, input);
    List<Double> units =
        equations.stateSignals().stream()
            .map(signal -> resolvent.size(matrix.place(signal), input))
            .map(unit -> unit > 1e-100 && unit < 1e100 ? unit : 1)
            .toList();
    double finalValue = Double.NaN;
    if (spectrum.status() == Status.STABLE && loop.point().trivialModes() == 0) {
      resolvent.evaluate(0, 0);
      finalValue = resolvent.size(output, input) > 1e-11 * size ? resolvent.re(output, input) : 0;
    }
    List<Double> rest = Collections.nCopies(units.size(), 0.0);
    List<Double> initial = new ArrayList<>(rest);
    initial.set(initial.size() - 1, 1.0);
    InitialValueProblem problem =
        new InitialValueProblem(
            ClosedLoop.of(equations, List.of()),
            InitialFunction.constant(rest),
            initial,
            units,
            0,
            until,
            TOLERANCE,
            MOST_STEPS);
    Samples rows = Samples.ofTerms(problem.loop(), (int) TimeGrid.rows(until, step));
    TimeGrid grid = new TimeGrid(rows, until, step);
    StepTrace trace = new StepTrace(until, finalValue);
    Termination termination =
        new Integration(problem, new DelayOperators(), context.cancellation())
            .run(
                taken -> {
                  grid.taken(taken);
                  trace.taken(taken);
                },
                done -> {});
    return new StepOutcome.Course(
        path.inputName(),
        path.outputName(),
        spectrum,
        finalValue,
        termination,
        rows,
        trace,
        trace.points());
  }
}
