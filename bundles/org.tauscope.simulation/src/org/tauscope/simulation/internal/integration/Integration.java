package org.tauscope.simulation.internal.integration;

import static org.tauscope.core.Numbers.brief;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.result.Trajectory.Ending;
import org.tauscope.numerics.polynomial.Partition;
import org.tauscope.numerics.polynomial.PiecewisePolynomial;
import org.tauscope.simulation.internal.integration.BreakingSchedule.Orders;
import org.tauscope.simulation.internal.integration.StopException.Kind;
import org.tauscope.simulation.internal.integration.SwitchLocator.Finding;

/** Takes steps from the start to the end: places them, and decides when to give up. */
public final class Integration {

  private static final int ATTEMPTS_PER_CHARGE = 256;
  private static final int STEPS_PER_JACOBIAN = 32;
  private static final int REJECTIONS_PER_ROUNDOFF = 16;
  private static final int STEPS_PER_ROUNDOFF = 4;
  private static final int STEPS_PER_SEPARATION = 8;
  private static final int LAYER_STEPS = 12;

  /** Growth over the starting size from which a solution counts as divergent. */
  private static final double DIVERGENT = 1e30;

  private final InitialValueProblem problem;
  private final DelayOperators operators;
  private final Cancellation cancellation;
  private final double span;
  private final HeldBranches branches;
  private final History history;
  private final LoopEquations loop;
  private final SlidingMotion sliding;
  private final Switches switches;
  private final SwitchLocator locator;
  private final PulseSearch pulses;
  private final TimeSwitches clock;
  private final ErrorScale scale;
  private final BreakingSchedule schedule;
  private final MethodChoice methods;
  private final StepSize size;
  private final StepView view;
  private final WorkLimit work;
  private final BlowUp blowUp = new BlowUp();
  private final double[] values;
  private final double origin;
  private double time;
  private boolean afterBreak = true;

  private int rejected;
  private int stepsAtBreak;

  /**
   * Prepares an integration from time 0.
   *
   * @param operators remembers the fits of delays, which a sweep can share
   */
  public Integration(
      InitialValueProblem problem, DelayOperators operators, Cancellation cancellation) {
    this(
        problem,
        operators,
        cancellation,
        new PiecewisePolynomial(problem.loop().signals(), 0),
        Arrays.copyOf(Partition.unboxed(problem.initial()), problem.loop().signals()));
  }

  private Integration(
      InitialValueProblem problem,
      DelayOperators operators,
      Cancellation cancellation,
      PiecewisePolynomial pieces,
      double[] initial) {
    this.problem = problem;
    this.operators = operators;
    this.cancellation = cancellation;
    Equations plant = problem.loop().equations();
    LoopDelays delays = LoopDelays.of(problem.loop(), operators);
    span = delays.span();
    origin = pieces.start(pieces.end());
    time = origin;

    values = initial.clone();
    branches = new HeldBranches(plant);
    branches.release();
    InitialSignals before = new InitialSignals(problem, delays.ofPlant(), branches);
    history =
        new History(
            before,
            pieces,
            new QuadratureMesh(problem.tolerance(), span),
            initial,
            problem.until());
    loop = new LoopEquations(problem, delays, history, branches);
    sliding = new SlidingMotion(loop, branches, problem);
    RightHandSide equations = new RightHandSide(loop, sliding);
    switches =
        new Switches(
            equations, branches, sliding, problem.tolerance(), span + problem.until() / 100);
    locator = new SwitchLocator(switches, pieces, loop.signals());
    pulses = new PulseSearch(loop, pieces);
    clock = new TimeSwitches(plant, switches, problem.until());
    scale = new ErrorScale(problem, loop, initial, span);
    history.mesh().begin(before, pieces, delays.hasDensity());
    LoopJacobian jacobian = jacobian();
    scale.relate(jacobian);
    schedule = new BreakingSchedule(problem, loop, jacobian, branches);
    Tableau tableau = schedule.isSmooth() ? Tableau.EIGHTH_ORDER : Tableau.FIFTH_ORDER;
    scale.setOrder(tableau.order());
    methods =
        new MethodChoice(
            new ExplicitRungeKutta(tableau, equations, history, scale),
            () -> new RadauCollocation(equations, history, scale));
    // Equations that can only be called may hide a pulse, so their period is sampled closely.
    boolean sampled = plant.switching().isEmpty() && Double.isFinite(plant.period());
    double longest =
        Math.min(problem.until() / 20, sampled ? plant.period() / 32 : Double.MAX_VALUE);
    size = new StepSize(Math.min(longest, schedule.longestStep()), problem.until());

    view =
        new StepView(
            equations,
            history,
            branches,
            sliding,
            StepView.referenceLink(problem.loop())
                .map(link -> operators.of(link.delay(), link.latency()))
                .orElse(null));
    work =
        new WorkLimit(
            problem, origin, schedule.longestStep() < problem.until() / 1000, cancellation);
  }

  /** Returns the signals, the states first, as far back as they are kept. */
  public PiecewisePolynomial solution() {
    return history.pieces();
  }

  /** Returns how far back the delays have reached. */
  public double span() {
    double reach = span;
    for (int v = 0; v < loop.arguments().variables(); v++) {
      reach = Math.max(reach, switches.size(branches.size() + v));
    }
    return reach;
  }

  /**
   * Returns an integration that leaves this finished one at the start of a piece of its {@link
   * #solution()}, with the states moved by some amounts.
   */
  public Integration perturbed(int piece, double[] shifts, double until) {
    double[] moved = new double[values.length];
    Arrays.setAll(moved, i -> solution().value(piece, i, 0) + (i < shifts.length ? shifts[i] : 0));
    return new Integration(
        problem.endingAt(until), operators, cancellation, solution().copyBefore(piece), moved);
  }

  /** Integrates, once. Progress goes from 0 to 1. */
  public Termination run(StepObserver observer, DoubleConsumer progress) {
    return run(observer, progress, present -> {});
  }

  /** Does the same, and shows the signals after each step to one who may {@link #transform}. */
  public Termination run(
      StepObserver observer, DoubleConsumer progress, Consumer<double[]> betweenSteps) {
    try {
      begin();
      for (int attempts = 1; time < problem.until(); attempts++) {
        cancellation.check();
        if (attempts % ATTEMPTS_PER_CHARGE == 0) {
          progress.accept(time / problem.until());
          work.charge(time, ATTEMPTS_PER_CHARGE, history.takeReads());
        }
        double before = time;
        attempt(nextStep(), observer);
        if (time > before) {
          betweenSteps.accept(values);
        }
      }
      return ended(null);
    } catch (StopException stop) {
      return ended(stop);
    } catch (InvalidSystemException invalid) {
      return ended(new StopException(Kind.FAILED, invalid.reason()));
    } finally {
      history.pieces().discardDraft();
      branches.release();
    }
  }

  /**
   * Applies a linear map to the signals, now and as far back as the delays reach, and forgets the
   * rest. It must take solutions to solutions, and leave those before time 0 as they are.
   */
  public void transform(Consumer<double[]> map) {
    solution().forgetBefore(time - (loop.arguments().variables() > 0 ? 3 : 1) * span(), 2);
    solution().transform(map);
    map.accept(values);
    scale.update(values);
    methods.current().restart();
  }

  private void begin() {
    loop.arguments().at(time, values);
    double reach = span;
    for (int v = 0; v < loop.arguments().variables(); v++) {
      reach = loop.arguments().lag(v) > 0 ? Math.max(reach, 4 * loop.arguments().lag(v)) : reach;
    }
    for (double earlier : history.before().switches(Math.min(0, origin - reach))) {
      schedule.addEarlier(earlier, origin);
    }
    schedule.addLater(origin, problem.start());
    boolean jumps = origin > 0 || !problem.initial().equals(problem.history().atZero());
    clock.reach(time);
    schedule.reach(time, jumps ? new Orders(0, 0) : Orders.JUMP_IN_EQUATIONS);
    resume();
  }

  private Step nextStep() {
    double stop = Math.min(schedule.next(), clock.next());
    double wanted = time + 1.05 * size.proposed() >= stop ? stop - time : size.proposed();
    double allowed = loop.longestStep(time, clock.longestStep(time, wanted));
    double end = time + Math.max(allowed, size.shortest(time));
    boolean reaches = end >= stop - size.shortest(stop);
    return new Step(time, reaches ? stop : end, afterBreak, reaches);
  }

  private void attempt(Step step, StepObserver observer) {
    Integrator method = methods.current();
    history.wasForgottenRead();
    double error = size.judge(step, method.attempt(step, values));
    if (!(error <= 1)) {
      if (!mayPassLayer(step, error)) {
        reject(step, error);
        return;
      }
      history.draftStraight(step.to(), values, method.next());
    }
    if (step.size() > 100 * size.shortest(step.to()) && pulses.findsPulse(step)) {
      size.reject(step, Double.POSITIVE_INFINITY, 1);
      return;
    }
    Finding finding =
        switches.isWatchful()
            ? locator.search(step, step.size() > 1e-7 * problem.until())
            : Finding.NOTHING;
    if (finding == Finding.UNRESOLVED) {
      size.reject(step, Double.POSITIVE_INFINITY, 1);
      return;
    }
    if (loop.arguments().variables() > 0 && history.wasForgottenRead()) {
      throw new StopException(
          Kind.FAILED, "a delay has grown to reach further back than fits in memory");
    }
    size.accept(step, Math.min(1, error), method.errorOrder());
    if (finding == Finding.SWITCH) {
      endAtSwitch(step, observer);
    } else {
      accept(step, observer);
    }
  }

  /** After a jump, a boundary layer can be thinner than the time can tell; Radau damps it out. */
  private boolean mayPassLayer(Step step, double error) {
    return methods.isImplicit()
        && !methods.current().isIllSuited()
        && work.steps() - stepsAtBreak < LAYER_STEPS
        && Double.isFinite(error)
        && step.size() < 100 * size.shortest(time);
  }

  private void reject(Step step, double error) {
    size.reject(step, error, methods.current().errorOrder());
    if (size.rejections() == 3) {
      relateSignals();
      scale.separate(step.at(0.5), values);
    }
    if (++rejected % REJECTIONS_PER_ROUNDOFF == 0) {
      scale.allowAtLeast(Roundoff.of(loop, scale, step.at(0), values, step.size()));
    }
    if (size.proposed() >= size.shortest(time)) {
      return;
    }
    boolean undefined = Double.isNaN(error);
    if (blowUp.isInfinite(scale.growth()) && !undefined) {
      throw new StopException(Kind.DIVERGED, "it becomes infinite at about t = " + brief(time));
    }
    if (scale.stopFollowingDecay(values)) {
      afterBreak = true;
      resume();
      size.set(1e6 * size.shortest(time));
      return;
    }
    if (step.afterBreak() && !methods.isImplicit() && !undefined) {
      methods.change();
      size.set(50 * size.shortest(time));
      return;
    }
    double gap = history.before().undefinedAt();
    if (undefined && !Double.isNaN(gap)) {
      throw new StopException(Kind.FAILED, "the history is not a number at t = " + brief(gap));
    }
    throw new StopException(
        Kind.FAILED,
        undefined
            ? "the equations give no number there, as for the root or logarithm of a negative state"
            : "the equations are singular there, and no step is short enough");
  }

  private void accept(Step step, StepObserver observer) {
    System.arraycopy(methods.current().next(), 0, values, 0, values.length);
    commit(step, observer);
    methods.accepted(step.size(), problem.until() - time);
    if (switches.isWatchful()) {
      switches.advance(time, locator.watched());
    }
    afterBreak = step.beforeBreak();
    if (afterBreak && time < problem.until()) {
      reachBreak(Orders.SMOOTH);
    }
  }

  private void endAtSwitch(Step step, StepObserver observer) {
    Step cut = new Step(time, locator.time(), step.afterBreak(), true);
    double inside = step.inside(cut.to());
    history.pieces().shortenDraft(cut.to());
    view.show(cut);
    System.arraycopy(view.states(cut.to()), 0, values, 0, values.length);
    int negative = switches.negativeDelay(inside, values);
    commit(cut, observer);
    refuse(negative);
    double[] before = branches.all();
    int slidOn = sliding.size();
    switches.cross(inside, values, locator.watched(), locator.later());
    Orders orders = sliding.size() == slidOn ? Orders.SMOOTH : Orders.JUMP_IN_EQUATIONS;
    for (int k = 0; k < before.length; k++) {
      if (before[k] != branches.get(k)) {
        Orders own = branches.jumps(k) ? Orders.JUMP_IN_EQUATIONS : Orders.KINK_IN_EQUATIONS;
        orders =
            orders.min(
                k < branches.own() ? own : schedule.afterCrossing(before[k], branches.get(k)));
      }
    }
    if (sliding.isActive()) {
      scale.allowForSliding();
    }
    work.countSwitch(time, false);
    afterBreak = true;
    if (time < problem.until()) {
      reachBreak(orders);
    }
  }

  private void reachBreak(Orders known) {
    boolean byClock = clock.reach(time);
    if (byClock) {
      work.countSwitch(time, true);
    }
    schedule.reach(time, byClock ? known.min(Orders.JUMP_IN_EQUATIONS) : known);
    resume();
  }

  /** Starts afresh after a breaking point. */
  private void resume() {
    stepsAtBreak = work.steps();
    methods.current().restart();
    if (switches.isWatchful()) {
      double beyond =
          time
              + Step.margin(
                  time, Math.min(size.proposed(), Math.min(schedule.next(), clock.next()) - time));
      switches.settle(beyond, values);
      refuse(switches.negativeDelay(beyond, values));
    }
  }

  private void refuse(int negativeDelay) {
    if (negativeDelay >= 0) {
      throw new StopException(
          Kind.FAILED,
          "the delay in "
              + loop.plant().delayName(negativeDelay)
              + (work.steps() == 0 ? " is" : " turns")
              + " negative there, so the equations would read the future");
    }
  }

  private void commit(Step step, StepObserver observer) {
    view.show(step);
    observer.taken(view);
    time = step.to();
    work.countStep();
    scale.update(values);
    boolean variable = loop.arguments().variables() > 0;
    if (!history.accept(variable ? span() : span, variable, step.beforeBreak())) {
      throw work.exceeded("the longest delay spans more steps than fit in memory");
    }
    if (scale.growth() > DIVERGENT && time < problem.until() && isHuge()) {
      throw new StopException(
          Kind.DIVERGED, "by t = " + brief(time) + " it has grown by 30 orders of magnitude");
    }
    blowUp.note(step.size() / size.shortest(time), scale.growth());
    if (work.steps() % STEPS_PER_JACOBIAN == 0) {
      relateSignals();
    }
    if (work.steps() % STEPS_PER_SEPARATION == 1 && loop.states() > 1) {
      scale.separate(step.at(1), values);
    }
    if (scale.isNoisy() && work.steps() % STEPS_PER_ROUNDOFF == 0) {
      scale.allowAtLeast(Roundoff.of(loop, scale, step.at(1), values, size.proposed()));
    }
  }

  /** A start from next to nothing may grow by any factor before a nonlinearity holds it. */
  private boolean isHuge() {
    return Arrays.stream(values).anyMatch(value -> Math.abs(value) > 1e20);
  }

  private void relateSignals() {
    if (!loop.plant().algebraicSignals().isEmpty()) {
      scale.relate(jacobian());
    }
  }

  private LoopJacobian jacobian() {
    return loop.jacobian(time, values, !loop.plant().algebraicSignals().isEmpty());
  }

  private Termination ended(@Nullable StopException stop) {
    return new Termination(
        stop == null
            ? Ending.COMPLETE
            : stop.kind() == Kind.DIVERGED ? Ending.DIVERGED : Ending.FAILED,
        time,
        work.steps(),
        stop == null ? "" : stop.note(time),
        stop != null && stop.kind() == Kind.OUT_OF_WORK,
        methods.used(),
        work.switches(),
        sliding.firstTime(),
        pulses.leftUnbounded());
  }
}
