package org.tauscope.analyses.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.core.result.RootsPanel;
import org.tauscope.core.result.RootsResult;
import org.tauscope.core.solver.Status;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Regime;

/** The findings of {@code roots} in words. */
public final class RootsWords {
  private RootsWords() {}

  /** Each panel's verdict, then the odd-number limitation where it is the cause. */
  public static List<String> of(RootsResult result) {
    List<String> verdicts = new ArrayList<>();
    for (RootsPanel roots : result.panels()) {
      LinearSystem system = roots.system();
      Regime regime = system == null ? Regime.AUTONOMOUS : system.regime();
      verdicts.add(
          Caveats.inPanel(
              result.request(), verdicts.size(), Explanations.verdict(roots.spectrum(), regime)));
    }
    return Caveats.after(verdicts, result.request(), i -> limitation(result.panels().get(i)));
  }

  private static List<String> limitation(RootsPanel roots) {
    LinearSystem system = roots.system();
    return system == null || roots.spectrum().status() != Status.UNSTABLE
        ? List.of()
        : Explanations.oddNumber(system).stream().toList();
  }
}
