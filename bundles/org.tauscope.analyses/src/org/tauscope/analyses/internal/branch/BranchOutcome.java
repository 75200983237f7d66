package org.tauscope.analyses.internal.branch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tauscope.analyses.internal.stability.Caveats;
import org.tauscope.analyses.internal.stability.Facts;
import org.tauscope.analyses.internal.stability.OrbitSentences;
import org.tauscope.analyses.internal.stability.PanelSentences;
import org.tauscope.analyses.internal.stability.Phrases;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Readout;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.study.AnalysisRequest;

/** The result of {@code branch}. */
record BranchOutcome(
    AnalysisRequest request, List<BifurcationDiagram> diagrams, List<String> solvers)
    implements Result, Readout {
  private static final int MOST_NAMED_POINTS = 12;

  @Override
  public List<Table> tables() {
    String parameter = diagrams.get(0).range.parameter();
    List<String> columns =
        new ArrayList<>(List.of("branch", "kind", parameter, "unstable", "period"));
    columns.addAll(OrbitSentences.rangeColumns(diagrams.get(0).model));
    return List.of(
        PanelTable.ofRows(
            "",
            request,
            columns,
            panel ->
                diagrams.get(panel).branches.stream()
                    .flatMap(
                        branch ->
                            branch.solutions().stream()
                                .<List<?>>map(solution -> row(branch.number(), solution)))
                    .toList()),
        PanelTable.ofRows(
            "points",
            request,
            List.of("type", parameter, "omega", "period", "l1", "criticality", "branch"),
            panel ->
                diagrams.get(panel).points.stream()
                    .<List<?>>map(
                        p ->
                            List.of(
                                p.type().label(),
                                p.solution().parameter(),
                                p.omega(),
                                p.period(),
                                p.l1(),
                                p.criticality(),
                                p.branch()))
                    .toList()));
  }

  private static List<?> row(int branch, BranchSolution solution) {
    List<Object> row =
        new ArrayList<>(
            List.of(branch, solution.isOrbit() ? "orbit" : "equilibrium", solution.parameter()));
    row.add(solution.unstable() < 0 ? (Object) Double.NaN : (Object) solution.unstable());
    row.add(solution.period());
    row.addAll(solution.ranges());
    return row;
  }

  private static Stream<BranchSolution> solutions(BifurcationDiagram diagram) {
    return diagram.branches.stream().flatMap(branch -> branch.solutions().stream());
  }

  @Override
  public Figure figure() {
    return BranchFigure.of(request, diagrams);
  }

  @Override
  public String readout(int panel, double x, double y) {
    BifurcationDiagram diagram = diagrams.get(panel);
    DoubleSummaryStatistics values =
        solutions(diagram)
            .flatMap(s -> s.ranges().stream().limit(2))
            .mapToDouble(value -> value)
            .summaryStatistics();
    double height = values.getMax() > values.getMin() ? values.getMax() - values.getMin() : 1;
    ToDoubleFunction<BranchSolution> distance =
        s ->
            Math.hypot(
                (s.parameter() - x) / (diagram.range.high() - diagram.range.low()),
                Math.min(Math.abs(s.ranges().get(0) - y), Math.abs(s.ranges().get(1) - y))
                    / height);
    return solutions(diagram)
        .min(Comparator.comparingDouble(distance))
        .map(
            s ->
                diagram.place(s.parameter())
                    + ": "
                    + (s.isOrbit() ? "orbit of period " + Numbers.brief(s.period()) : "equilibrium")
                    + ", "
                    + s.spectrum().status().label()
                    + ", max Re Λ = "
                    + Numbers.brief(s.spectrum().re()))
        .orElse("");
  }

  @Override
  public List<String> summary() {
    return PanelSentences.after(List.of(), request, i -> words(diagrams.get(i)));
  }

  private static List<String> words(BifurcationDiagram diagram) {
    List<String> words = new ArrayList<>();
    words.add(
        "Found "
            + diagram.branches.size()
            + (diagram.branches.size() == 1 ? " branch" : " branches")
            + " and "
            + Phrases.counted(diagram.points.size(), "bifurcation")
            + ".");
    diagram.points.stream()
        .limit(MOST_NAMED_POINTS)
        .forEach(point -> words.add(words(diagram, point)));
    for (BifurcationDiagram.SolutionBranch branch : diagram.branches) {
      Bifurcation origin = branch.origin();
      words.add(
          "Branch "
              + branch.number()
              + " holds "
              + (branch.solutions().stream().anyMatch(BranchSolution::isOrbit)
                  ? "orbits"
                  : "equilibria")
              + (origin == null
                  ? ", the spec's own among them"
                  : " from the "
                      + origin.type().noun
                      + " at "
                      + diagram.place(origin.solution().parameter()))
              + "; "
              + String.join("; ", branch.endings())
              + ".");
    }
    words.addAll(diagram.faults);
    solutions(diagram)
        .filter(solution -> solution.unstable() < 0)
        .findFirst()
        .ifPresent(
            s ->
                words.add(
                    Phrases.sentence(
                        "The stability is not known at some solutions, first at "
                            + diagram.place(s.parameter())
                            + ", so a bifurcation may be missing there: "
                            + s.spectrum().note())));
    words.addAll(Caveats.count(isCounted(diagram)));
    words.add(
        "Stability is sampled at each step, so two bifurcations that undo each other within one step can be missed.");
    return words;
  }

  private static boolean isCounted(BifurcationDiagram diagram) {
    return solutions(diagram)
        .map(BranchSolution::spectrum)
        .allMatch(spectrum -> spectrum.isCounted() || !spectrum.status().hasValue());
  }

  private static String words(BifurcationDiagram diagram, Bifurcation point) {
    String start =
        "On branch "
            + point.branch()
            + ", a "
            + point.type().noun
            + " lies at "
            + diagram.place(point.solution().parameter());
    if (point.type() != Bifurcation.Type.HOPF) {
      return start
          + (point.solution().isOrbit() ? ", at the period " + Numbers.brief(point.period()) : "")
          + ".";
    }
    String l1 = " (l1 = " + Numbers.brief(point.l1()) + "): ";
    return start
        + ", with the angular frequency "
        + Numbers.brief(point.omega())
        + "."
        + switch (point.criticality()) {
          case "supercritical" ->
              " It is supercritical"
                  + l1
                  + "the onset is gentle, and small oscillations grow out of the equilibrium.";
          case "subcritical" ->
              " It is subcritical"
                  + l1
                  + "the onset is a jump, and just before it a large enough disturbance already escapes.";
          case "degenerate" ->
              " It is degenerate"
                  + l1
                  + "the cubic terms do not decide between a gentle onset and a jump.";
          default -> "";
        };
  }

  @Override
  public Map<String, Object> facts() {
    return Facts.ofPanels(
            request,
            i ->
                new Facts()
                    .put("branches", diagrams.get(i).branches.size())
                    .put("bifurcations", diagrams.get(i).points.size())
                    .put("counted", isCounted(diagrams.get(i))))
        .toMap();
  }

  @Override
  public boolean hasFailures() {
    return diagrams.stream()
        .anyMatch(
            diagram ->
                !diagram.faults.isEmpty()
                    || solutions(diagram).anyMatch(solution -> solution.unstable() < 0));
  }
}
