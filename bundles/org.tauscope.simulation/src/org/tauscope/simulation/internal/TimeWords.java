package org.tauscope.simulation.internal;

import static org.tauscope.core.Numbers.brief;
import static org.tauscope.core.Numbers.rounded;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.result.Trajectory.Ending;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.Dynamics;

/** Says what a trajectory did. It describes one start, and gives no verdict on stability. */
final class TimeWords {
  /** Relative changes of the peaks, from one quarter of a run to the next. */
  private static final double FAINT_TREND = 0.01;

  private static final double CLEAR_TREND = 0.14;

  private record Peak(double time, double distance) {}

  private TimeWords() {}

  static String course(Run run) {
    String start = "From " + named(run, run.setup().initial());
    if (run.ending() != Ending.COMPLETE) {
      return start + ". " + run.note() + " The trajectory up to there is kept.";
    }
    double tolerance = run.setup().tolerance();
    String loose = tolerance > 1e-7 ? " at the tolerance " + brief(tolerance) : "";
    String span = start + ", up to t = " + brief(run.setup().until()) + loose + ", ";
    List<Double> rest = run.setup().dynamics().equilibrium();
    Samples samples = run.fine();
    int last = samples.size() - 1;
    if (rest.isEmpty()) {
      List<Double> end =
          IntStream.range(0, run.states().size()).mapToObj(i -> samples.state(last, i)).toList();
      return span + "the state moves to " + named(run, end) + "; no equilibrium was found.";
    }
    int first = (int) (last * Math.min(0.9, run.setup().start() / run.setup().until()));
    int quarter = (last - first) / 4;
    double[] units = ErrorScale.units(run.setup());
    Peak early = peak(run, units, first, first + quarter);
    Peak middle = peak(run, units, last - 2 * quarter, last - quarter);
    Peak late = peak(run, units, last - quarter, last);
    boolean atOrigin = rest.stream().allMatch(x -> x == 0);
    if (late.distance() <= (atOrigin ? 1e-200 : 100 * tolerance)) {
      return span + "the state comes to rest at the equilibrium, within the tolerance.";
    }
    return span + trend(early, middle, late, samples.time(quarter));
  }

  private static String trend(Peak early, Peak middle, Peak late, double quarter) {
    double change = Math.log(late.distance() / middle.distance());
    double before = Math.log(middle.distance() / early.distance());
    if (!(Math.abs(change) > FAINT_TREND && change * before > 0)) {
      return "the state keeps its distance from the equilibrium: its peaks show no steady decay or growth.";
    }
    String rate = rounded(Math.abs(change) / Math.max(late.time() - middle.time(), quarter / 2), 2);
    String peaks =
        "late in the run, its peaks "
            + (change < 0 ? "decay" : "grow")
            + " at a rate of about "
            + rate;
    if (Math.abs(change) < CLEAR_TREND) {
      return "the state changes little: " + peaks + ". A longer run would show where that ends.";
    }
    return "the state "
        + (change < 0 ? "approaches" : "moves away from")
        + " the equilibrium: "
        + peaks
        + ".";
  }

  /** Says whether modulated delays moved or stood for their distributions; empty without any. */
  static String modulation(Run run) {
    Dynamics dynamics = run.setup().dynamics();
    List<Delay> modulated =
        Stream.concat(dynamics.delays().stream(), dynamics.lines().stream().map(DelayLine::delay))
            .filter(delay -> delay.modulation() != null && delay.width() > 0)
            .toList();
    long moving = modulated.stream().filter(Delay::isTimeVarying).count();
    if (moving == 0) {
      return modulated.isEmpty()
          ? ""
          : "At frequency = inf, a delay acts as its distribution: the high-frequency limit.";
    }
    return moving == modulated.size()
        ? "At a finite frequency, a delay moves as the true τ(t)."
        : "Delays of finite frequency move as the true τ(t); the others act as their distributions.";
  }

  private static Peak peak(Run run, double[] units, int from, int to) {
    List<Double> rest = run.setup().dynamics().equilibrium();
    Peak peak = new Peak(run.fine().time(from), 0);
    for (int row = from; row <= to; row++) {
      double distance = 0;
      for (int i = 0; i < units.length; i++) {
        distance = Math.hypot(distance, (run.fine().state(row, i) - rest.get(i)) / units[i]);
      }
      peak = distance > peak.distance() ? new Peak(run.fine().time(row), distance) : peak;
    }
    return peak;
  }

  private static String named(Run run, List<Double> state) {
    int shown = Math.min(4, state.size());
    return IntStream.range(0, shown)
        .mapToObj(i -> run.states().get(i) + " = " + brief(state.get(i)))
        .collect(Collectors.joining(", ", "", shown < state.size() ? ", …" : ""));
  }
}
