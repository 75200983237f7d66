package org.tauscope.analyses.internal.intervals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauscope.analyses.internal.stability.Caveats;
import org.tauscope.analyses.internal.stability.OddNumber;
import org.tauscope.analyses.internal.stability.OperatingPointWords;
import org.tauscope.analyses.internal.stability.PanelSentences;
import org.tauscope.analyses.internal.stability.Phrases;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.result.Interval;
import org.tauscope.core.result.IntervalsPanel;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Sweep;

/** Says where a parameter keeps the system stable, and what margin its present value has. */
public final class IntervalsWords {
  private static final int MOST_LISTED = 8;
  private static final int MOST_GAPS = 4;
  private static final int DIGITS = 7;

  private IntervalsWords() {}

  /** The findings of each panel, then the caveats. */
  static List<String> of(IntervalsOutcome result) {
    List<IntervalsPanel> panels = result.panels();
    List<String> findings =
        IntStream.range(0, panels.size())
            .mapToObj(i -> PanelSentences.inPanel(result.request(), i, finding(panels.get(i))))
            .toList();
    List<String> words =
        PanelSentences.after(findings, result.request(), i -> caveats(panels.get(i)));
    return PanelSentences.after(words, result.request(), i -> result.solved().get(i).words());
  }

  /** "fall by 0.2 or rise by at least 3": how far a value is from the ends of its interval. */
  public static String margins(Interval interval, double value) {
    return "fall by "
        + margin(interval.from(), value)
        + " or rise by "
        + margin(interval.to(), value);
  }

  private static String finding(IntervalsPanel panel) {
    Sweep range = panel.panel().sweeps().get(0);
    String name = Phrases.symbol(range.parameter());
    List<Interval> intervals = panel.intervals();
    if (intervals.isEmpty()) {
      boolean doubtful = panel.gaps().stream().anyMatch(gap -> gap.status() == Status.FAILED);
      return "No value of "
          + name
          + " "
          + between(range.low(), range.high())
          + (doubtful ? " could be confirmed as stable." : " is stable.");
    }
    String list =
        intervals.stream()
            .limit(MOST_LISTED)
            .map(IntervalsWords::interval)
            .collect(Collectors.joining("; "));
    String text =
        "Stable in "
            + Phrases.counted(intervals.size(), "interval")
            + " of "
            + name
            + ": "
            + list
            + (intervals.size() > MOST_LISTED ? "; the table has the rest." : ".");
    double present = ParameterSpace.ownValue(panel.panel().model(), range.parameter());
    return intervals.stream()
        .filter(interval -> interval.contains(present))
        .findFirst()
        .map(
            around ->
                text
                    + " From the spec's value "
                    + Numbers.rounded(present, DIGITS)
                    + ", "
                    + name
                    + " may "
                    + margins(around, present)
                    + ".")
        .orElse(text);
  }

  private static List<String> caveats(IntervalsPanel panel) {
    Model model = panel.panel().model();
    List<Sweep> ranges = panel.panel().sweeps();
    List<String> words = new ArrayList<>();
    if (panel.intervals().isEmpty()) {
      words.addAll(OddNumber.explanation(model, ranges));
    }
    words.addAll(Caveats.regime(panel.regime()));
    words.addAll(OperatingPointWords.ofSweeps(panel.panel(), "the parameter, and is followed."));
    panel.gaps().stream()
        .sorted(Comparator.comparing(IntervalsPanel.Gap::status).reversed())
        .limit(MOST_GAPS)
        .forEach(gap -> words.add(gap(Phrases.symbol(ranges.get(0).parameter()), gap)));
    if (panel.gaps().size() > MOST_GAPS) {
      words.add(
          "The JSON summary lists all " + panel.gaps().size() + " stretches without a verdict.");
    }
    return words;
  }

  private static String gap(String name, IntervalsPanel.Gap gap) {
    return Phrases.sentence(
        (gap.status() == Status.INVALID ? "There is no such system" : "There is no verdict")
            + " for "
            + name
            + (gap.from() == gap.to()
                ? " = " + Numbers.rounded(gap.from(), DIGITS)
                : " " + between(gap.from(), gap.to()))
            + ": "
            + gap.reason());
  }

  private static String between(double from, double to) {
    int digits = digits(from, to);
    return "from " + Numbers.rounded(from, digits) + " to " + Numbers.rounded(to, digits);
  }

  /** Returns enough digits to tell two ends apart. */
  private static int digits(double from, double to) {
    double needed = from == to ? 0 : Math.log10(Math.abs(to) / (to - from)) + 3;
    return Math.max(DIGITS, (int) Math.min(17, needed));
  }

  private static String interval(Interval interval) {
    int digits = digits(interval.from().value(), interval.to().value());
    return "from " + end(interval.from(), digits) + " to " + end(interval.to(), digits);
  }

  private static String end(Interval.End end, int digits) {
    return Numbers.rounded(end.value(), digits)
        + switch (end.cause()) {
          case CROSSING -> "";
          case RANGE -> " (end of the range)";
          case JUMP -> " (a jump of the system)";
          case INVALID -> " (no system beyond)";
          case FAILED -> " (no verdict beyond)";
        };
  }

  private static String margin(Interval.End end, double value) {
    String distance = Numbers.brief(Math.abs(end.value() - value));
    return switch (end.cause()) {
      case CROSSING, JUMP -> distance;
      case RANGE -> "at least " + distance;
      case INVALID -> distance + " (no system beyond)";
      case FAILED -> "at least " + distance + " (no verdict beyond)";
    };
  }
}
