package org.tauscope.analyses.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauscope.analyses.internal.EquilibriumTable;
import org.tauscope.analyses.internal.Subject;
import org.tauscope.core.Numbers;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.result.Boundary;
import org.tauscope.core.result.Grid;
import org.tauscope.core.result.MapPanel;
import org.tauscope.core.result.Remark;
import org.tauscope.core.result.RootsPanel;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Regime;

/** Says what a result's numbers stand for, and where and why some are missing. */
public final class Caveats {
  private static final int MOST_REMARKS = 4;
  private static final int MOST_STATES = 12;

  private Caveats() {}

  /** Appends each panel's sentences to some findings; one that several share is said once. */
  public static List<String> after(
      List<String> findings, AnalysisRequest request, IntFunction<List<String>> caveats) {
    Map<String, Set<Integer>> sentences = new LinkedHashMap<>();
    for (int i = 0; i < request.panels().size(); i++) {
      for (String sentence : caveats.apply(i)) {
        sentences.computeIfAbsent(sentence, key -> new TreeSet<>()).add(i);
      }
    }
    List<String> words = new ArrayList<>(findings);
    sentences.forEach((sentence, panels) -> words.add(inPanels(request, panels, sentence)));
    return List.copyOf(words);
  }

  private static String inPanels(AnalysisRequest request, Set<Integer> panels, String sentence) {
    if (panels.size() == request.panels().size()) {
      return sentence;
    }
    if (panels.size() == 1) {
      return inPanel(request, panels.iterator().next(), sentence);
    }
    return panels.stream()
        .map(panel -> Titles.words(request, panel))
        .map(title -> title.substring(0, title.indexOf(')') + 1))
        .collect(Collectors.joining(", ", "", ". " + sentence));
  }

  /** Returns a sentence after the title of its panel, if that has one. */
  public static String inPanel(AnalysisRequest request, int panel, String sentence) {
    String title = Titles.words(request, panel);
    return title.isEmpty() ? sentence : title + ". " + sentence;
  }

  /** Returns the caveats on one spectrum. */
  public static List<String> of(RootsPanel roots) {
    List<String> words = new ArrayList<>();
    LinearSystem system = roots.system();
    if (system != null) {
      words.addAll(regime(system.regime()));
      words.addAll(equilibrium(roots.panel().model(), system.equilibrium()));
    }
    Spectrum spectrum = roots.spectrum();
    if (spectrum.status().hasValue() && !spectrum.note().isEmpty()) {
      words.add(sentence(spectrum.note()));
    }
    return words;
  }

  /** Returns the caveats on one map. */
  public static List<String> of(MapPanel map) {
    List<String> words = new ArrayList<>(ofSweeps(map.panel(), map.regime(), map.grid()));
    Grid limit = map.highFrequencyLimit();
    if (limit != null && limit.count(Status.FAILED) > 0) {
      words.add(
          "The high-frequency limit could not be confirmed at "
              + counted(limit.count(Status.FAILED), "point")
              + ".");
    }
    Boundary boundary = map.boundary();
    if (boundary.breaks() > 0) {
      words.add(
          "The boundary could not be confirmed at "
              + counted(boundary.breaks(), "place")
              + ", so pieces of it may be missing.");
    }
    if (boundary.jumps() > 0) {
      words.add(
          "At "
              + counted(boundary.jumps(), "place")
              + " stability changes by a jump of the system, with no root on the imaginary axis;"
              + " no boundary is drawn there.");
    }
    return words;
  }

  /** Returns the caveats on the points of a panel's sweeps. */
  public static List<String> ofSweeps(Panel panel, Regime regime, Grid grid) {
    List<String> words = new ArrayList<>(regime(regime));
    if (EquilibriumTable.moves(panel)) {
      words.add("The equilibrium moves with the sweep; the table 'equilibrium' follows it.");
    } else {
      words.addAll(equilibrium(panel.model(), EquilibriumTable.at(panel.model())));
    }
    words.addAll(remarks(grid.remarks(), panel.sweeps()));
    return words;
  }

  /** Says what the roots are, where time enters the system. */
  public static List<String> regime(Regime regime) {
    return regime == Regime.AUTONOMOUS
        ? List.of()
        : List.of("The result rests on the " + regime.description() + ".");
  }

  /** Names the equilibrium, unless the list is empty. */
  public static List<String> equilibrium(Model model, List<Double> values) {
    if (values.isEmpty()) {
      return List.of();
    }
    int shown = Math.min(values.size(), MOST_STATES);
    return List.of(
        "The system is linearised at the equilibrium "
            + place(model.states().subList(0, shown), values)
            + (shown < values.size() ? ", and so on." : "."));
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
    String points = counted(remark.points(), "point");
    String what =
        switch (remark.status()) {
          case INVALID -> points + (one ? " is" : " are") + " invalid";
          case FAILED -> points + " could not be confirmed";
          default -> "The solver has a note on " + points;
        };
    String where =
        (one ? ", at " : ", the first at ") + place(Subject.names(ranges), remark.place());
    return sentence(what + where + ": " + remark.text());
  }

  /** Returns "K = 1, φ = 0.5". */
  public static String place(List<String> names, List<Double> values) {
    return IntStream.range(0, names.size())
        .mapToObj(i -> symbol(names.get(i)) + " = " + Numbers.rounded(values.get(i), 6))
        .collect(Collectors.joining(", "));
  }

  /** Returns a name as the pictures show it. */
  static String symbol(String name) {
    return Label.name(name).plain();
  }

  /** Returns "1 point" or "2 points". */
  public static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Ends a text with a full stop. */
  public static String sentence(String text) {
    return text.endsWith(".") ? text : text + ".";
  }
}
