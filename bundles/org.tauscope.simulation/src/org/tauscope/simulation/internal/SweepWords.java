package org.tauscope.simulation.internal;

import static org.tauscope.core.Numbers.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauscope.core.figure.Label;
import org.tauscope.core.study.Sweep;
import org.tauscope.simulation.internal.behaviour.Behaviour;
import org.tauscope.simulation.internal.behaviour.ForceCourse;
import org.tauscope.simulation.internal.behaviour.LongRun;

/** Says which behaviours a sweep met, and where. */
final class SweepWords {
  private static final int MOST_STRETCHES = 8;

  private static final Set<Behaviour> UNSETTLED =
      Set.of(Behaviour.TRANSIENT, Behaviour.FAILED, Behaviour.INVALID);

  private SweepWords() {}

  static String of(SweptPanel panel) {
    StringBuilder words = new StringBuilder(counts(panel));
    if (panel.sweeps().size() == 1) {
      words.append(stretches(panel));
    }
    if (panel.isControlled()) {
      long noninvasive =
          IntStream.range(0, panel.size())
              .filter(k -> panel.at(k).force().fate() == ForceCourse.Fate.DIES_OUT)
              .count();
      words.append(" The control force dies out in " + noninvasive + " of them.");
    }
    if (panel.count(Behaviour.TRANSIENT) > 0) {
      words.append(
          " A transient run has not settled, as is usual near a bifurcation; raise 'until' to see more.");
    }
    for (Behaviour behaviour : List.of(Behaviour.FAILED, Behaviour.INVALID)) {
      IntStream.range(0, panel.size())
          .filter(k -> panel.at(k).behaviour() == behaviour)
          .findFirst()
          .ifPresent(
              k ->
                  words.append(
                      " The first "
                          + behaviour.word()
                          + " point is "
                          + place(panel, k)
                          + ". "
                          + panel.points().get(k).note()));
    }
    return words
        + (panel.points().stream().anyMatch(SweptPanel.Point::onlySampled)
            ? TimeWords.SAMPLED
            : "");
  }

  /** Says what the run nearest to a place does. */
  static String near(SweptPanel panel, double x, double y) {
    int index = 0;
    for (int axis = 0; axis < panel.sweeps().size(); axis++) {
      Sweep sweep = panel.sweeps().get(axis);
      long nearest = sweep.nearest(axis == 0 ? x : y);
      if (nearest < 0 || nearest >= sweep.points()) {
        return "Not computed here.";
      }
      index = index * sweep.points() + (int) nearest;
    }
    LongRun run = panel.at(index);
    return place(panel, index)
        + ":  "
        + name(run.behaviour())
        + (run.period() > 0 ? ", period = " + brief(run.period()) : "");
  }

  private static String counts(SweptPanel panel) {
    DoubleSummaryStatistics ends =
        panel.points().stream()
            .mapToDouble(SweptPanel.Point::until)
            .filter(Double::isFinite)
            .summaryStatistics();
    String span =
        ends.getCount() == 0
            ? ""
            : " up to t = "
                + brief(ends.getMin())
                + (ends.getMax() > ends.getMin() ? " … " + brief(ends.getMax()) : "");
    return Arrays.stream(Behaviour.values())
        .filter(behaviour -> panel.count(behaviour) > 0)
        .map(behaviour -> panel.count(behaviour) + " " + name(behaviour))
        .collect(Collectors.joining(", ", panel.size() + " runs" + span + ": ", "."));
  }

  /** Returns a behaviour as the summary and the legends name it. */
  static String name(Behaviour behaviour) {
    return behaviour == Behaviour.REST ? "at rest" : behaviour.word();
  }

  /** Lists the stretches of one behaviour. Other points part two stretches only if these differ. */
  private static String stretches(SweptPanel panel) {
    int[] settled =
        IntStream.range(0, panel.size())
            .filter(k -> !UNSETTLED.contains(panel.at(k).behaviour()))
            .toArray();
    List<String> parts = new ArrayList<>();
    for (int first = 0, k = 1; k <= settled.length; k++) {
      Behaviour behaviour = panel.at(settled[first]).behaviour();
      if (k == settled.length || panel.at(settled[k]).behaviour() != behaviour) {
        String from = brief(panel.value(settled[first], 0));
        parts.add(
            name(behaviour)
                + (k == first + 1
                    ? " at " + from
                    : " from " + from + " to " + brief(panel.value(settled[k - 1], 0))));
        first = k;
      }
    }
    return parts.isEmpty()
        ? ""
        : " Along "
            + Label.name(panel.sweeps().get(0).parameter()).plain()
            + ", the settled runs are "
            + String.join(", ", parts.subList(0, Math.min(MOST_STRETCHES, parts.size())))
            + (parts.size() > MOST_STRETCHES ? ", and so on." : ".");
  }

  private static String place(SweptPanel panel, int index) {
    return IntStream.range(0, panel.sweeps().size())
        .mapToObj(
            k ->
                Label.name(panel.sweeps().get(k).parameter()).plain()
                    + " = "
                    + brief(panel.value(index, k)))
        .collect(Collectors.joining(", "));
  }
}
