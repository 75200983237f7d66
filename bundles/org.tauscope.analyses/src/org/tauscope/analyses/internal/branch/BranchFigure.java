package org.tauscope.analyses.internal.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tauscope.analyses.internal.stability.AxisRange;
import org.tauscope.analyses.internal.stability.FigureParts;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Marks;
import org.tauscope.core.figure.Note;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Stroke;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;

/** A bifurcation diagram: the range of the first state, solid where stable and dashed where not. */
final class BranchFigure {
  private BranchFigure() {}

  static Figure of(AnalysisRequest request, List<BifurcationDiagram> diagrams) {
    return Figure.grid(
        IntStream.range(0, diagrams.size())
            .mapToObj(i -> panel(diagrams.get(i)).titled(Titles.of(request, i)))
            .toList());
  }

  private static Panel panel(BifurcationDiagram diagram) {
    List<Layer> layers = new ArrayList<>();
    AxisRange heights = new AxisRange();
    for (BifurcationDiagram.SolutionBranch branch : diagram.branches) {
      List<BranchSolution> all = new ArrayList<>(branch.solutions());
      all.forEach(solution -> solution.ranges().subList(0, 2).forEach(heights::include));
      Bifurcation origin = branch.origin();
      if (origin != null) {
        all.add(0, origin.solution());
      }
      for (int first = 0, end = 1; end < all.size(); end++) {
        Status status = status(all.get(end - 1), all.get(end));
        if (end + 1 == all.size() || status != status(all.get(end), all.get(end + 1))) {
          addPiece(layers, all.subList(first, end + 1), status);
          first = end;
        }
      }
    }
    for (Bifurcation.Type type : Bifurcation.Type.values()) {
      List<BranchSolution> places =
          diagram.points.stream()
              .filter(point -> point.type() == type)
              .map(Bifurcation::solution)
              .toList();
      if (!places.isEmpty()) {
        layers.add(
            new Marks(
                FigureParts.points(places, BranchSolution::parameter, s -> s.ranges().get(1)),
                Ink.HIGHLIGHT,
                Marks.Symbol.DOT,
                Label.text(type.symbol + ": " + type.noun)));
        double room = 0.05 * (diagram.range.high() - diagram.range.low());
        for (BranchSolution s : places) {
          // In a cascade only the last point has room for its label.
          if (places.stream()
              .noneMatch(
                  other ->
                      other.parameter() > s.parameter() + 1e-6 * room
                          && other.parameter() < s.parameter() + room)) {
            layers.add(
                new Note(
                    s.parameter(), s.ranges().get(1), Label.text(type.symbol), Ink.FOREGROUND));
          }
        }
      }
    }
    return Panel.of(
            FigureParts.axis(diagram.range),
            heights.axis(Label.name(diagram.model.states().get(0))))
        .with(layers);
  }

  /** One end may be a bifurcation, whose own verdict is a matter of rounding. */
  private static Status status(BranchSolution one, BranchSolution other) {
    if (one.unstable() < 0 || other.unstable() < 0) {
      return Status.FAILED;
    }
    return one.spectrum().re() + other.spectrum().re() < 0 ? Status.STABLE : Status.UNSTABLE;
  }

  private static void addPiece(List<Layer> layers, List<BranchSolution> piece, Status status) {
    boolean orbit = piece.get(piece.size() - 1).isOrbit();
    Stroke stroke =
        status == Status.STABLE
            ? Stroke.SOLID
            : status == Status.UNSTABLE ? Stroke.DASHED : Stroke.DOTTED;
    Label name =
        Label.text(
            (status == Status.FAILED ? "unconfirmed" : status.label())
                + (orbit ? " orbit" : " equilibrium"));
    for (int side = orbit ? 0 : 1; side < 2; side++) {
      int end = side;
      layers.add(
          new Curve(
              FigureParts.points(piece, BranchSolution::parameter, s -> s.ranges().get(end)),
              orbit ? Ink.FIRST : Ink.FOREGROUND,
              stroke,
              name));
    }
  }
}
