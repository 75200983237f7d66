package org.tauscope.simulation.internal;

import static org.tauscope.core.Numbers.brief;
import static org.tauscope.core.Numbers.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.result.Trajectory.Ending;
import org.tauscope.core.system.DelayLine;
import org.tauscope.simulation.internal.behaviour.Behaviour;
import org.tauscope.simulation.internal.behaviour.ForceCourse;
import org.tauscope.simulation.internal.behaviour.LongRun;
import org.tauscope.simulation.internal.behaviour.Motion;
import org.tauscope.simulation.internal.integration.InitialValueProblem;

/** Says what a trajectory did. It describes one start, and gives no verdict on stability. */
final class TimeWords {
  /** Below this relative change of the peaks over a quarter of the run, they change little. */
  private static final double CLEAR_TREND = 0.14;

  private static final int MOST_NAMED = 4;
  private static final String LONGER = " A longer run would show where that ends.";
  static final String SAMPLED =
      " A steep function of the state could not be bounded and was only sampled, so a narrow pulse in it can have been missed.";

  private TimeWords() {}

  static String course(Simulation run) {
    InitialValueProblem problem = run.setup().problem();
    String start = "From " + named(run, problem.initial());
    if (run.ending() != Ending.COMPLETE) {
      return start
          + ". "
          + run.note()
          + " The trajectory up to there is kept."
          + (run.termination().onlySampled() ? SAMPLED : "");
    }
    String loose =
        problem.tolerance() > 1e-7 ? " at the tolerance " + brief(problem.tolerance()) : "";
    return start
        + ", up to t = "
        + brief(problem.until())
        + loose
        + ", "
        + motion(run)
        + force(run.longRun().force())
        + (run.termination().onlySampled() ? SAMPLED : "");
  }

  private static String motion(Simulation run) {
    LongRun late = run.longRun();
    Motion motion = late.motion();
    return switch (motion.kind()) {
      case REST -> "the state comes to rest at " + place(run) + ".";
      case UNSTABLE_REST ->
          "the state rests at "
              + place(run)
              + ". That is unstable: a slight disturbance can drive the state away.";
      case LINGERING -> "the state lingers near " + place(run) + ", which is unstable." + LONGER;
      case CYCLE ->
          "the state settles on a cycle of period " + period(motion) + ", " + range(run) + ".";
      case DRIFTING_CYCLE ->
          run.states().get(late.liveliest())
              + " keeps moving one way, as a phase or a running total does. The states that do not drift repeat with the period "
              + period(motion)
              + ".";
      case CHAOS ->
          "the motion is irregular, "
              + range(run)
              + ". A neighbouring solution parts from it exponentially, as in chaos.";
      case TORUS ->
          "the motion is irregular, "
              + range(run)
              + ". It does not repeat, but its averages are steady and a neighbouring solution stays near, as in quasi-periodic motion.";
      case DRIFTING ->
          run.states().get(late.liveliest())
              + " keeps moving one way, as a phase does; the state reaches "
              + named(run, late.last())
              + ".";
      default -> unsettled(run);
    };
  }

  private static String period(Motion cycle) {
    return rounded(cycle.period(), (int) Math.max(3, Math.min(7, -Math.log10(cycle.error()))));
  }

  private static String unsettled(Simulation run) {
    LongRun late = run.longRun();
    if (!Double.isNaN(late.growth())) {
      boolean decays = late.growth() < 0;
      String peaks =
          "late in the run, its peaks "
              + (decays ? "decay" : "grow")
              + " at a rate of about "
              + rounded(Math.abs(late.growth()), 2)
              + ".";
      return Math.abs(late.growth()) * run.setup().until() / 4 < CLEAR_TREND
          ? "the state changes little: " + peaks + LONGER
          : "the state "
              + (decays ? "approaches" : "moves away from")
              + " the equilibrium: "
              + peaks;
    }
    return late.motion().kind() == Motion.Kind.NEARLY_PERIODIC
        ? "the state oscillates with a period of about "
            + rounded(late.motion().period(), 3)
            + ", "
            + range(run)
            + ", but has not yet settled."
            + LONGER
        : "the state moves to " + named(run, late.last()) + " and has not settled." + LONGER;
  }

  private static String range(Simulation run) {
    LongRun late = run.longRun();
    double low = late.minima().get(late.liveliest());
    double high = late.maxima().get(late.liveliest());
    int digits = (int) Math.min(9, 4 + Math.max(0, Math.log10(Math.abs(high) / (high - low)) - 1));
    return "with "
        + run.states().get(late.liveliest())
        + " between "
        + rounded(low, digits)
        + " and "
        + rounded(high, digits)
        + (late.behaviour() == Behaviour.PERIODIC
            ? " (amplitude " + brief((high - low) / 2) + ")"
            : "");
  }

  /**
   * Names the final state; as the equilibrium if it is no further from that than it still moves.
   */
  private static String place(Simulation run) {
    LongRun late = run.longRun();
    List<Double> rest = run.setup().equilibrium();
    List<Double> units = run.setup().problem().units();
    IntToDoubleFunction doubt =
        i -> 30 * (late.maxima().get(i) - late.minima().get(i)) + 1e-7 * units.get(i);
    boolean there =
        !rest.isEmpty()
            && IntStream.range(0, rest.size())
                .allMatch(
                    i -> Math.abs(late.last().get(i) - rest.get(i)) <= doubt.applyAsDouble(i));
    List<Double> shown = there ? rest : late.last();
    return (there ? "the equilibrium " : "")
        + named(
            run,
            IntStream.range(0, shown.size())
                .mapToObj(i -> Math.abs(shown.get(i)) < 1e-10 * units.get(i) ? 0.0 : shown.get(i))
                .toList());
  }

  private static String force(ForceCourse force) {
    String sizes =
        "from " + rounded(force.peak(), 2) + " at its peak to " + rounded(force.late(), 2);
    return switch (force.fate()) {
      case NONE -> "";
      case DIES_OUT -> " The control force dies out, " + sizes + ": the control is noninvasive.";
      case FALLING -> " The control force is still falling, " + sizes + ".";
      case PERSISTS ->
          " The control force does not die out, but stays at up to "
              + rounded(force.late(), 2)
              + ": the control is invasive.";
      case UNSETTLED ->
          " The control force has not died out; late in the run it reaches "
              + rounded(force.late(), 2)
              + ".";
    };
  }

  /** Says what is worth knowing of how the run was made. */
  static List<String> method(Simulation run) {
    List<String> notes = new ArrayList<>();
    modulation(run.setup().loop()).ifPresent(notes::add);
    if (run.termination().methods().size() > 1) {
      notes.add("Where the system was stiff, it was integrated by the implicit Radau IIA method.");
    }
    if (!Double.isNaN(run.termination().slidingFrom())) {
      notes.add(
          "At t = "
              + brief(
                  run.termination().slidingFrom() < 1e-9 * run.setup().until()
                      ? 0
                      : run.termination().slidingFrom())
              + " the state begins to slide along a switch, since the equations point towards it from both sides. While it does, the mean of both sides that keeps it there is followed (Filippov's solution).");
    }
    Equations plant = run.setup().loop().equations();
    if (plant.switching().isEmpty() && !Double.isInfinite(plant.period())) {
      notes.add(
          "The equations could only be sampled, so a very short pulse in them may have been missed.");
    }
    return notes;
  }

  /** Says whether modulated delays moved or stood for their distributions. */
  private static Optional<String> modulation(ClosedLoop loop) {
    List<Delay> modulated =
        Stream.concat(
                loop.equations().delays().stream(), loop.lines().stream().map(DelayLine::delay))
            .filter(delay -> delay.modulation() != null && delay.width() > 0)
            .toList();
    long moving = modulated.stream().filter(Delay::isTimeVarying).count();
    if (moving == 0) {
      return modulated.stream()
          .findAny()
          .map(
              any ->
                  "At frequency = inf, a delay acts as its distribution: the high-frequency limit.");
    }
    return Optional.of(
        moving == modulated.size()
            ? "At a finite frequency, a delay moves as the true τ(t)."
            : "Delays of finite frequency move as the true τ(t); the others act as their distributions.");
  }

  private static String named(Simulation run, List<Double> state) {
    int shown = Math.min(MOST_NAMED, state.size());
    return IntStream.range(0, shown)
        .mapToObj(i -> run.states().get(i) + " = " + brief(state.get(i)))
        .collect(Collectors.joining(", ", "", shown < state.size() ? ", …" : ""));
  }
}
