package org.tauscope.solvers;

import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.BiFunction;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.solvers.reference.Referee;
import org.tauscope.solvers.reference.Referee.Judgement;
import org.tauscope.solvers.reference.Referee.Outcome;
import org.tauscope.solvers.reference.Specimen;
import org.tauscope.solvers.reference.SystemKind;

/**
 * The long comparison with an independent count: {@code releng/measure trust [SYSTEMS
 * [FIRST_SEED]]}. A seed alone decides its system, so a run can be split or taken up again.
 */
public final class Campaign {
  private static final int REPORT_EVERY = 50_000;
  private static final double TOLERATED_FAILURES = 1e-4;
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  /** The numbers of one kind, or of all. */
  private static final class Tally {
    final int[] outcomes = new int[Outcome.values().length];
    int systems;
    int stable;
    int marginal;
    int withoutRoot;
    double solving;
    double judging;

    void add(Spectrum spectrum, Outcome outcome, long solvingNanos, long judgingNanos) {
      systems++;
      outcomes[outcome.ordinal()]++;
      stable += spectrum.status() == Status.STABLE ? 1 : 0;
      marginal += spectrum.status() == Status.MARGINAL ? 1 : 0;
      withoutRoot += spectrum.status().hasValue() && spectrum.roots().isEmpty() ? 1 : 0;
      solving += solvingNanos * 1e-9;
      judging += judgingNanos * 1e-9;
    }

    int of(Outcome outcome) {
      return outcomes[outcome.ordinal()];
    }

    String row(String name) {
      return String.format(
          Locale.ROOT,
          "%-15s%9d%9d%9d%9d%9d%10d%7d%6d%10.1f%10.1f",
          name,
          systems,
          stable,
          marginal,
          withoutRoot,
          of(Outcome.CONFIRMED_COARSELY),
          of(Outcome.UNDECIDED),
          of(Outcome.FAILED),
          of(Outcome.WRONG),
          solving,
          judging);
    }
  }

  private final BiFunction<Specimen, Integer, Spectrum> solver;
  private final PrintStream out;
  private final Tally[] kinds = new Tally[SystemKind.values().length];
  private final Tally all = new Tally();

  Campaign(BiFunction<Specimen, Integer, Spectrum> solver, PrintStream out) {
    this.solver = solver;
    this.out = out;
    Arrays.setAll(kinds, k -> new Tally());
  }

  /**
   * Prints each system that is not confirmed and a tally; exits with 1 if the solver falls short.
   */
  public static void main(String[] arguments) {
    int systems = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1_000_000;
    long first = arguments.length > 1 ? Long.parseLong(arguments[1]) : 0;
    System.exit(new Campaign(Specimen::solve, System.out).run(first, systems) ? 0 : 1);
  }

  /** Returns how many roots are asked for at a seed. */
  static int wanted(long seed) {
    return 1 + Math.floorMod(seed, 3);
  }

  /** Returns whether no answer is wrong, and hardly any is failed or left undecided. */
  boolean run(long first, int systems) {
    for (long seed = first; seed < first + systems; seed++) {
      examine(seed);
      if (all.systems % REPORT_EVERY == 0 || all.systems == systems) {
        report(first, seed);
      }
    }
    int open = Math.max(all.of(Outcome.FAILED), all.of(Outcome.UNDECIDED));
    return all.of(Outcome.WRONG) == 0 && open < systems * TOLERATED_FAILURES;
  }

  int count(Outcome outcome) {
    return all.of(outcome);
  }

  private void examine(long seed) {
    SystemKind kind = SystemKind.at(seed);
    long start = CLOCK.getCurrentThreadCpuTime();
    Specimen specimen = kind.draw(seed);
    Spectrum spectrum = solver.apply(specimen, wanted(seed));
    long solved = CLOCK.getCurrentThreadCpuTime();
    Judgement judgement =
        spectrum.size() < wanted(seed) && spectrum.reason() == Reason.NONE
            ? new Judgement(Outcome.WRONG, "too few roots, and no reason")
            : Referee.judge(specimen.factors(), spectrum);
    long judging = CLOCK.getCurrentThreadCpuTime() - solved;
    all.add(spectrum, judgement.outcome(), solved - start, judging);
    kinds[kind.ordinal()].add(spectrum, judgement.outcome(), solved - start, judging);
    judgement
        .objection()
        .ifPresent(cause -> out.println("seed " + seed + ", " + kind.label() + ", " + cause));
  }

  private void report(long first, long last) {
    out.println("Seeds " + first + " to " + last + "; times are seconds of the processor");
    out.println(
        "kind             systems   stable marginal  no root   coarse undecided failed wrong"
            + "    solver reference");
    for (SystemKind kind : SystemKind.values()) {
      out.println(kinds[kind.ordinal()].row(kind.label()));
    }
    out.println(all.row("all"));
  }
}
