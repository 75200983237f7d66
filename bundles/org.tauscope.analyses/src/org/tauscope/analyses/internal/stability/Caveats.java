package org.tauscope.analyses.internal.stability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tauscope.core.result.Grid;
import org.tauscope.core.result.Remark;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.system.Regime;

/** Says what a result's numbers stand for, and where and why some are missing. */
public final class Caveats {
  /** What a result says if the change of its loops could not be bounded. */
  public static final String SAMPLED =
      "The model gives no bounds on how it changes with a parameter, so it was only sampled: a narrow spike between two values can be missed.";

  private static final int MOST_REMARKS = 4;

  private Caveats() {}

  /** Returns the caveats on the points of a panel's sweeps. */
  public static List<String> ofSweeps(Panel panel, Regime regime, Grid grid) {
    List<String> words = new ArrayList<>(regime(regime));
    words.addAll(
        OperatingPointWords.ofSweeps(
            panel, "the sweep; the table '" + EquilibriumTable.suffix(panel) + "' follows it."));
    words.addAll(remarks(grid.remarks(), panel.sweeps()));
    return words;
  }

  /** Says what the roots are, where time enters the system. */
  public static List<String> regime(Regime regime) {
    return regime == Regime.AUTONOMOUS
        ? List.of()
        : List.of("The result rests on the " + regime.description() + ".");
  }

  /** Says so unless the roots were counted at every point that has a verdict. */
  public static List<String> count(boolean counted) {
    return counted
        ? List.of()
        : List.of(
            "The result rests on roots that are converged, not counted: one further"
                + " right could have been missed.");
  }

  /** Gives the first few reasons and notes, those of failed points before all others. */
  public static List<String> remarks(List<Remark> remarks, List<Sweep> ranges) {
    return remarks.stream()
        .sorted(Comparator.comparing(Remark::status).reversed())
        .limit(MOST_REMARKS)
        .map(remark -> remark(remark, ranges))
        .toList();
  }

  private static String remark(Remark remark, List<Sweep> ranges) {
    boolean one = remark.points() == 1;
    String points = Phrases.counted(remark.points(), "point");
    String what =
        switch (remark.status()) {
          case INVALID -> points + (one ? " is" : " are") + " invalid";
          case FAILED -> points + " could not be confirmed";
          default -> "The solver has a note on " + points;
        };
    String where =
        (one ? ", at " : ", the first at ") + Phrases.place(Sweep.names(ranges), remark.place());
    return Phrases.sentence(what + where + ": " + remark.text());
  }
}
