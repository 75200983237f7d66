package org.tauscope.analyses.internal.roots;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.analyses.internal.stability.Caveats;
import org.tauscope.analyses.internal.stability.OddNumber;
import org.tauscope.analyses.internal.stability.PanelSentences;
import org.tauscope.analyses.internal.stability.Phrases;
import org.tauscope.analyses.internal.stability.Verdicts;
import org.tauscope.core.result.RootsPanel;
import org.tauscope.core.result.RootsResult;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Regime;

/** The findings of {@code roots} in words. */
final class RootsWords {
  private RootsWords() {}

  /** Each panel's verdict, the odd-number limitation where it is the cause, and the caveats. */
  static List<String> of(RootsResult result) {
    List<String> verdicts = new ArrayList<>();
    for (RootsPanel roots : result.panels()) {
      LinearSystem system = roots.system();
      Regime regime = system == null ? Regime.AUTONOMOUS : system.regime();
      verdicts.add(
          PanelSentences.inPanel(
              result.request(), verdicts.size(), Verdicts.of(roots.spectrum(), regime)));
    }
    List<String> findings =
        PanelSentences.after(verdicts, result.request(), i -> limitation(result.panels().get(i)));
    return PanelSentences.after(findings, result.request(), i -> caveats(result.panels().get(i)));
  }

  private static List<String> limitation(RootsPanel roots) {
    LinearSystem system = roots.system();
    return system == null || roots.spectrum().status() != Status.UNSTABLE
        ? List.of()
        : OddNumber.explanation(system).stream().toList();
  }

  private static List<String> caveats(RootsPanel roots) {
    List<String> words = new ArrayList<>();
    LinearSystem system = roots.system();
    if (system != null) {
      words.addAll(Caveats.regime(system.regime()));
      words.addAll(Caveats.equilibrium(roots.panel().model(), system.equilibrium()));
    }
    Spectrum spectrum = roots.spectrum();
    if (spectrum.status().hasValue() && !spectrum.note().isEmpty()) {
      words.add(Phrases.sentence(spectrum.note()));
    }
    return words;
  }
}
