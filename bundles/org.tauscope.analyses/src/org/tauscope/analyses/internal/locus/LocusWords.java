package org.tauscope.analyses.internal.locus;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tauscope.analyses.internal.stability.Caveats;
import org.tauscope.analyses.internal.stability.FastestDecay;
import org.tauscope.analyses.internal.stability.OddNumber;
import org.tauscope.analyses.internal.stability.PanelSentences;
import org.tauscope.analyses.internal.stability.Phrases;
import org.tauscope.core.Numbers;
import org.tauscope.core.result.LocusPanel;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.Sweep;

/** Says how many branches a locus has, and where along it the system is stable. */
final class LocusWords {
  private LocusWords() {}

  /** The findings of each panel, then the caveats. */
  static List<String> of(LocusOutcome result) {
    List<LocusPanel> panels = result.panels();
    List<String> findings =
        IntStream.range(0, panels.size())
            .mapToObj(i -> PanelSentences.inPanel(result.request(), i, finding(panels.get(i))))
            .toList();
    List<String> words =
        PanelSentences.after(findings, result.request(), i -> caveats(panels.get(i)));
    return PanelSentences.after(words, result.request(), i -> result.solved().get(i).words());
  }

  private static String finding(LocusPanel locus) {
    Sweep sweep = locus.panel().sweeps().get(0);
    int branches = locus.branches().size();
    String text =
        branches
            + (branches == 1 ? " branch as " : " branches as ")
            + Phrases.symbol(sweep.parameter())
            + " goes from "
            + Numbers.brief(sweep.from())
            + " to "
            + Numbers.brief(sweep.to())
            + ". ";
    String values = " of its " + Phrases.counted(sweep.points(), "value");
    return FastestDecay.of(locus.leading())
        .map(
            best ->
                text
                    + "Stable at "
                    + locus.leading().count(Status.STABLE)
                    + values
                    + "; the fastest decay among them has the rate "
                    + Numbers.brief(-best.re())
                    + ", at "
                    + Phrases.place(List.of(sweep.parameter()), List.of(sweep.value(best.column())))
                    + ".")
        .orElse(text + "Stable at none" + values + ".");
  }

  private static List<String> caveats(LocusPanel locus) {
    List<String> words = new ArrayList<>();
    if (locus.leading().count(Status.STABLE) == 0) {
      words.addAll(OddNumber.explanation(locus.panel().model(), locus.panel().sweeps()));
    }
    words.addAll(Caveats.ofSweeps(locus.panel(), locus.regime(), locus.leading()));
    return words;
  }
}
