package org.tauscope.simulation.internal;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.analysis.Progress;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.simulation.internal.behaviour.Classifier;
import org.tauscope.simulation.internal.behaviour.Excursions;
import org.tauscope.simulation.internal.behaviour.LongRun;
import org.tauscope.simulation.internal.behaviour.Motion;
import org.tauscope.simulation.internal.integration.InitialValueProblem;
import org.tauscope.simulation.internal.integration.Integration;
import org.tauscope.simulation.internal.integration.StepObserver;
import org.tauscope.simulation.internal.integration.Termination;

/** Sets up, integrates and classifies one simulation after another. For one thread. */
final class Simulator {
  /** A finished integration with what watched it. */
  record Finished<T>(Setup setup, Termination termination, LongRun longRun, T observer) {}

  /** A simulation that is ready to run. */
  record Prepared(Setup setup, Defaults defaults) {}

  private final AnalysisRequest request;
  private final RunContext context;
  private final DelayOperators operators = new DelayOperators();
  private @Nullable LoopSession session;

  Simulator(AnalysisRequest request, RunContext context) {
    this.request = request;
    this.context = context;
  }

  private LoopSession session() {
    session = session == null ? context.solvers(request).session() : session;
    return session;
  }

  /**
   * Fills in the settings.
   *
   * @throws InvalidSystemException if the model describes no system
   */
  Prepared prepare(Model model, Panel panel) {
    ClosedLoop loop = model.closedLoop();
    Defaults defaults = new Defaults(model, loop, this::session, context.cancellation());
    return new Prepared(
        Setup.of(model, loop, panel.settings(), defaults, !panel.sweeps().isEmpty()), defaults);
  }

  /**
   * Runs a simulation, again at a looser tolerance if that is allowed and needed.
   *
   * @param observers gives an observer for each such attempt
   * @throws InvalidSystemException if a delay cannot be integrated
   */
  <T extends StepObserver> Finished<T> run(
      Prepared prepared, Function<Setup, T> observers, boolean withPeaks, Progress progress) {
    Setup setup = prepared.setup();
    InitialValueProblem problem = setup.problem();
    T observer = observers.apply(setup);
    Excursions excursions = new Excursions(problem);
    Integration integration = new Integration(problem, operators, context.cancellation());
    Termination termination =
        integration.run(
            step -> {
              excursions.taken(step);
              observer.taken(step);
            },
            progress::report);
    if (termination.outOfWork() && setup.mayLoosen()) {
      return run(
          new Prepared(setup.loosened(), prepared.defaults()), observers, withPeaks, progress);
    }
    // The linearisation knows nothing of sliding, nor of a control that has not come on.
    boolean linearises =
        Double.isNaN(termination.slidingFrom())
            && (setup.lines().isEmpty() || setup.start() < setup.until());
    LongRun longRun =
        switch (termination.ending()) {
          case DIVERGED -> LongRun.without(Motion.Kind.DIVERGED);
          case FAILED -> LongRun.without(Motion.Kind.FAILED);
          case COMPLETE ->
              new Classifier(problem, integration, excursions)
                  .classify(
                      state -> linearises ? prepared.defaults().growthRate(state) : Double.NaN,
                      setup.equilibrium(),
                      withPeaks);
        };
    return new Finished<>(setup, termination, longRun, observer);
  }
}
