package org.tauscope.analyses.internal.optimum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauscope.analyses.internal.intervals.IntervalsWords;
import org.tauscope.analyses.internal.stability.Caveats;
import org.tauscope.analyses.internal.stability.EquilibriumTable;
import org.tauscope.analyses.internal.stability.OddNumber;
import org.tauscope.analyses.internal.stability.OperatingPointWords;
import org.tauscope.analyses.internal.stability.PanelSentences;
import org.tauscope.analyses.internal.stability.Phrases;
import org.tauscope.analyses.internal.stability.Verdicts;
import org.tauscope.core.result.OptimumPanel;
import org.tauscope.core.solver.Root;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Sweep;

/** Says where the decay is fastest, and how far each parameter may drift from there. */
final class OptimumWords {
  /** Leading roots this near, relative to their size, are about to merge. */
  private static final double MERGED = 0.05;

  private OptimumWords() {}

  /** The findings of each panel, then the caveats. */
  static List<String> of(OptimumOutcome result) {
    List<OptimumPanel> panels = result.panels();
    List<String> findings = new ArrayList<>();
    for (int i = 0; i < panels.size(); i++) {
      for (String finding : findings(panels.get(i))) {
        findings.add(PanelSentences.inPanel(result.request(), i, finding));
      }
    }
    List<String> words =
        PanelSentences.after(findings, result.request(), i -> caveats(panels.get(i)));
    return PanelSentences.after(words, result.request(), i -> result.solved().get(i).words());
  }

  private static List<String> findings(OptimumPanel panel) {
    if (panel.optima().isEmpty()) {
      return List.of("No point within the bounds has a verdict.");
    }
    List<Sweep> ranges = panel.panel().varied();
    OptimumPanel.Optimum best = panel.optima().get(0);
    String place = Phrases.place(Sweep.names(ranges), best.values());
    String verdict = Verdicts.of(best.spectrum(), panel.regime());
    if (panel.drifts().isEmpty()) {
      return List.of(
          "No stable point was found within the bounds. The best is " + place + ". " + verdict);
    }
    String drifts =
        IntStream.range(0, ranges.size())
            .mapToObj(
                i ->
                    Phrases.symbol(ranges.get(i).parameter())
                        + " may "
                        + IntervalsWords.margins(panel.drifts().get(i), best.values().get(i)))
            .collect(Collectors.joining("; "));
    return List.of(
        "The fastest decay found is at " + place + ". " + verdict,
        "Before stability is lost, "
            + drifts
            + (ranges.size() > 1 ? " (each while the others stay)." : "."));
  }

  private static List<String> caveats(OptimumPanel panel) {
    Model model = panel.panel().model();
    List<Sweep> ranges = panel.panel().varied();
    List<String> words = new ArrayList<>();
    if (panel.drifts().isEmpty()) {
      words.addAll(OddNumber.explanation(model, ranges));
    }
    if (!panel.optima().isEmpty()) {
      OptimumPanel.Optimum best = panel.optima().get(0);
      words.addAll(bounds(ranges, best.values()));
      if (isMerged(best.spectrum().roots())) {
        words.add(
            "Leading roots merge at the best point. Next to such a point the decay rate can fall"
                + " steeply, so take the values from the table, with all their digits.");
      }
      EquilibriumTable.pointAt(model, Sweep.names(ranges), best.values())
          .ifPresent(point -> words.addAll(OperatingPointWords.of(model, point)));
    }
    words.addAll(Caveats.regime(panel.regime()));
    Caveats.remarks(panel.remarks(), ranges)
        .forEach(remark -> words.add("Survey of the bounds: " + remark));
    return words;
  }

  private static List<String> bounds(List<Sweep> ranges, List<Double> best) {
    String names =
        IntStream.range(0, ranges.size())
            .filter(
                i -> (best.get(i) == ranges.get(i).low()) != (best.get(i) == ranges.get(i).high()))
            .mapToObj(i -> Phrases.symbol(ranges.get(i).parameter()))
            .collect(Collectors.joining(" and of "));
    return names.isEmpty()
        ? List.of()
        : List.of(
            "The best point lies on a bound of " + names + ", so wider bounds may do better.");
  }

  private static boolean isMerged(List<Root> roots) {
    if (roots.isEmpty()) {
      return false;
    }
    Root first = roots.get(0);
    double near = MERGED * Math.hypot(first.re(), first.im());
    return first.multiplicity() > 1
        || roots.stream()
            .skip(1)
            .anyMatch(root -> Math.hypot(root.re() - first.re(), root.im() - first.im()) < near);
  }
}
