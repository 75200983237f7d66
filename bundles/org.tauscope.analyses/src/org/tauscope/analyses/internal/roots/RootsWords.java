package org.tauscope.analyses.internal.roots;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.analyses.internal.stability.Caveats;
import org.tauscope.analyses.internal.stability.OddNumber;
import org.tauscope.analyses.internal.stability.OperatingPointWords;
import org.tauscope.analyses.internal.stability.PanelSentences;
import org.tauscope.analyses.internal.stability.Phrases;
import org.tauscope.analyses.internal.stability.RootsAtZero;
import org.tauscope.analyses.internal.stability.Verdicts;
import org.tauscope.core.Numbers;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.system.Regime;

/** The findings of {@code roots} in words. */
final class RootsWords {
  private RootsWords() {}

  /** Each panel's verdict, the odd-number limitation where it is the cause, and the caveats. */
  static List<String> of(RootsOutcome result) {
    List<String> verdicts = new ArrayList<>();
    for (SolvedLoop solved : result.solved()) {
      LinearLoop loop = solved.loop();
      Regime regime = loop == null ? Regime.AUTONOMOUS : loop.regime();
      verdicts.add(
          PanelSentences.inPanel(
              result.request(), verdicts.size(), Verdicts.of(solved.spectrum(), regime)));
    }
    List<String> findings =
        PanelSentences.after(verdicts, result.request(), i -> limitation(result.solved().get(i)));
    return PanelSentences.after(findings, result.request(), i -> caveats(result.solved().get(i)));
  }

  private static List<String> limitation(SolvedLoop solved) {
    LinearLoop loop = solved.loop();
    return loop == null || solved.spectrum().status() != Status.UNSTABLE
        ? List.of()
        : OddNumber.explanation(loop).stream().toList();
  }

  private static List<String> caveats(SolvedLoop solved) {
    List<String> words = new ArrayList<>();
    LinearLoop loop = solved.loop();
    if (loop != null) {
      words.addAll(Caveats.regime(loop.regime()));
      words.addAll(OperatingPointWords.of(solved.roots().panel().model(), loop.point()));
      words.addAll(RootsAtZero.advice(loop, solved.spectrum()));
    }
    Spectrum spectrum = solved.spectrum();
    if (Double.isFinite(spectrum.strongBound()) && !spectrum.isLedByStrongBound()) {
      words.add(
          "The roots are those at the exact delays. The least change of a delay can move those of very high"
              + " frequency up to the strong bound, Re s = "
              + Numbers.brief(spectrum.strongBound())
              + ".");
    }
    if (spectrum.status().hasValue() && !spectrum.note().isEmpty()) {
      words.add(Phrases.sentence(spectrum.note()));
    }
    words.addAll(Caveats.count(solved.counted()));
    return words;
  }
}
