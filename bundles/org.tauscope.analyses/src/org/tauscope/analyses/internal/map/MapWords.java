package org.tauscope.analyses.internal.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.tauscope.analyses.internal.stability.Caveats;
import org.tauscope.analyses.internal.stability.FastestDecay;
import org.tauscope.analyses.internal.stability.OddNumber;
import org.tauscope.analyses.internal.stability.PanelSentences;
import org.tauscope.analyses.internal.stability.Phrases;
import org.tauscope.core.Cancellation;
import org.tauscope.core.Numbers;
import org.tauscope.core.figure.Label;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.result.Boundary;
import org.tauscope.core.result.Grid;
import org.tauscope.core.result.MapPanel;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.LoopFamily;
import org.tauscope.core.study.Sweep;

/** The findings of {@code map} in words. */
final class MapWords {
  /** Points along each sweep at which the plant is tested for the odd-number limitation. */
  private static final int TRIALS = 7;

  private MapWords() {}

  /** Each panel's stable share and best point, the odd-number limitation, and the caveats. */
  static List<String> of(MapOutcome result) {
    List<String> findings = new ArrayList<>();
    for (MapPanel map : result.panels()) {
      findings.add(
          PanelSentences.inPanel(
              result.request(), findings.size(), share(map.grid()) + best(map) + limit(map)));
    }
    List<String> explained =
        PanelSentences.after(
            findings, result.request(), i -> limitation(result.panels().get(i)).stream().toList());
    List<String> words =
        PanelSentences.after(explained, result.request(), i -> caveats(result.panels().get(i)));
    return PanelSentences.after(words, result.request(), i -> result.solved().get(i).words());
  }

  /** Invalid points are no systems, so they count neither for a modulation nor against it. */
  private static String share(Grid grid) {
    int invalid = grid.count(Status.INVALID);
    int valid = grid.columns() * grid.rows() - invalid;
    if (valid == 0) {
      return "No point is valid.";
    }
    int stable = grid.count(Status.STABLE);
    String points = Phrases.counted(valid, invalid > 0 ? "valid point" : "point");
    boolean unsure = grid.count(Status.FAILED) > 0;
    if (stable == 0) {
      return (unsure ? "Confirmed stable" : "Stable") + " at none of the " + points + ".";
    }
    return (unsure ? "Confirmed stable at " : "Stable at ")
        + Phrases.percent((double) stable / valid)
        + " of the "
        + points
        + ".";
  }

  private static String best(MapPanel map) {
    Optional<FastestDecay> found = FastestDecay.of(map.grid());
    if (found.isEmpty()) {
      return "";
    }
    FastestDecay best = found.get();
    StringJoiner place = new StringJoiner(", ");
    List<Sweep> sweeps = map.panel().sweeps();
    for (int i = 0; i < sweeps.size(); i++) {
      Sweep sweep = sweeps.get(i);
      double value = sweep.value(i == 0 ? best.column() : best.row());
      place.add(Label.name(sweep.parameter()).plain() + " = " + Numbers.brief(value));
    }
    double im = map.grid().im(best.column(), best.row());
    return " Fastest decay on the grid at "
        + place
        + (Double.isNaN(im) ? ": rate at least " : ": rate ")
        + Numbers.brief(-best.re())
        + (Double.isNaN(im)
            ? "."
            : ", decay time "
                + Numbers.brief(-1 / best.re())
                + ", angular frequency "
                + Numbers.brief(im)
                + ".");
  }

  private static String limit(MapPanel map) {
    Grid limit = map.highFrequencyLimit();
    if (limit == null) {
      return "";
    }
    int compared = 0;
    int differing = 0;
    for (int i = 0; i < limit.columns(); i++) {
      Status status = map.grid().status(i, 0);
      if (status.hasValue() && limit.status(i, 0).hasValue()) {
        compared++;
        differing += status == limit.status(i, 0) ? 0 : 1;
      }
    }
    return compared == 0
        ? ""
        : " The high-frequency limit gives the same verdict at "
            + (compared - differing)
            + " of "
            + Phrases.counted(compared, "point")
            + ".";
  }

  private static Optional<String> limitation(MapPanel map) {
    List<Sweep> sweeps = map.panel().sweeps();
    LoopFamily family = map.panel().model().loops(Sweep.names(sweeps), Cancellation.NEVER);
    Grid grid = map.grid();
    int across = Math.min(TRIALS, grid.columns());
    int up = Math.min(TRIALS, grid.rows());
    boolean everywhere = grid.count(Status.STABLE) == 0;
    LinearLoop example = null;
    for (int trial = 0; trial < across * up; trial++) {
      int column = spread(trial % across, across, grid.columns());
      int row = spread(trial / across, up, grid.rows());
      if (grid.status(column, row) == Status.UNSTABLE) {
        double x = sweeps.get(0).value(column);
        LinearLoop loop =
            sweeps.size() == 1 ? family.at(x) : family.at(x, sweeps.get(1).value(row));
        boolean odd = OddNumber.applies(loop);
        everywhere &= odd;
        example = odd ? loop : example;
      }
    }
    if (example == null) {
      return Optional.empty();
    }
    return Optional.of(OddNumber.explanation(everywhere ? "" : "in part of the range ", example));
  }

  private static int spread(int trial, int trials, int points) {
    return (int) ((long) trial * (points - 1) / Math.max(1, trials - 1));
  }

  private static List<String> caveats(MapPanel map) {
    List<String> words = new ArrayList<>(Caveats.ofSweeps(map.panel(), map.regime(), map.grid()));
    Grid limit = map.highFrequencyLimit();
    if (limit != null && limit.count(Status.FAILED) > 0) {
      words.add(
          "The high-frequency limit could not be confirmed at "
              + Phrases.counted(limit.count(Status.FAILED), "point")
              + ".");
    }
    Boundary boundary = map.boundary();
    if (boundary.breaks() > 0) {
      words.add(
          "The boundary could not be confirmed at "
              + Phrases.counted(boundary.breaks(), "place")
              + ", so pieces of it may be missing.");
    }
    if (boundary.jumps() > 0) {
      words.add(
          "At "
              + Phrases.counted(boundary.jumps(), "place")
              + " stability changes by a jump of the system, with no root on the imaginary axis;"
              + " no boundary is drawn there.");
    }
    return words;
  }
}
