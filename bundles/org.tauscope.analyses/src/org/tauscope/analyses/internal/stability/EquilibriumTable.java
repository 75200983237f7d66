package org.tauscope.analyses.internal.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.loop.PeriodicOrbit;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.LoopFamily;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;

/**
 * The equilibrium, rotating solution or orbit over those sweeps that move it. Rows are computed as
 * they are read, since a map may have millions.
 */
public final class EquilibriumTable implements PanelTable.Cells {
  /** The values of each sweep at which it is tried for whether it moves the equilibrium. */
  private static final int TRIALS = 7;

  /** A change of this relative size is no rounding. */
  private static final double MOVED = 1e-9;

  private final List<Panel> panels;
  private final List<Integer> moving;
  private final Map<Integer, LoopFamily> families = new HashMap<>();
  private List<Integer> lastRow = List.of();
  private List<Double> lastEquilibrium = List.of();

  private EquilibriumTable(List<Panel> panels, List<Integer> moving) {
    this.panels = panels;
    this.moving = moving;
  }

  /** Returns the table {@code equilibrium}, unless no sweep moves an equilibrium. */
  public static Optional<Table> of(AnalysisRequest request) {
    List<Panel> panels = request.panels();
    List<Integer> moving =
        IntStream.range(0, panels.get(0).sweeps().size())
            .filter(sweep -> panels.stream().anyMatch(panel -> moves(panel, sweep)))
            .boxed()
            .toList();
    if (moving.isEmpty()) {
      return Optional.empty();
    }
    EquilibriumTable cells = new EquilibriumTable(panels, moving);
    List<String> columns = new ArrayList<>(Sweep.names(cells.sweeps(panels.get(0))));
    Model model = panels.get(0).model();
    if (model.seeksOrbit()) {
      columns.addAll(List.of("period", "force"));
    }
    columns.addAll(model.seeksOrbit() ? OrbitSentences.rangeColumns(model) : model.states());
    if (!model.seeksOrbit() && panels.stream().anyMatch(EquilibriumTable::rotates)) {
      columns.add("frequency");
    }
    List<Integer> rowCounts =
        panels.stream()
            .map(p -> cells.sweeps(p).stream().mapToInt(Sweep::points).reduce(1, (a, b) -> a * b))
            .toList();
    return Optional.of(new PanelTable(suffix(panels.get(0)), panels, columns, rowCounts, cells));
  }

  /** Returns the name of the table. */
  static String suffix(Panel panel) {
    return panel.model().seeksOrbit() ? "orbit" : "equilibrium";
  }

  /** Returns whether any sweep of a panel moves its equilibrium. */
  public static boolean moves(Panel panel) {
    return IntStream.range(0, panel.sweeps().size()).anyMatch(sweep -> moves(panel, sweep));
  }

  private static boolean moves(Panel panel, int sweep) {
    List<Sweep> sweeps = panel.sweeps();
    LoopFamily family = panel.model().loops(Sweep.names(sweeps), Cancellation.NEVER);
    for (int other = 0; other < (sweeps.size() > 1 ? TRIALS : 1); other++) {
      // An orbit may exist at one trial alone, and then still differs from the spec's own.
      List<Double> first =
          sweeps.size() == 1 && panel.model().seeksOrbit()
              ? ParameterSpace.loopAt(panel.model().loops(List.of(), Cancellation.NEVER))
                  .map(EquilibriumTable::values)
                  .orElse(null)
              : null;
      for (int own = 0; own < TRIALS; own++) {
        double[] values = new double[sweeps.size()];
        for (int i = 0; i < values.length; i++) {
          values[i] = sweeps.get(i).at((i == sweep ? own : other) / (TRIALS - 1.0));
        }
        List<Double> found =
            ParameterSpace.loopAt(family, values).map(EquilibriumTable::values).orElse(null);
        if (first == null) {
          first = found;
        } else if (found != null && differ(first, found)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean differ(List<Double> first, List<Double> second) {
    return IntStream.range(0, first.size())
        .anyMatch(
            i -> Math.abs(first.get(i) - second.get(i)) > MOVED * Math.abs(first.get(i)) + 1e-30);
  }

  private List<Sweep> sweeps(Panel panel) {
    return moving.stream().map(panel.sweeps()::get).toList();
  }

  @Override
  public synchronized @Nullable Object get(int panel, int row, int column) {
    List<Sweep> sweeps = sweeps(panels.get(panel));
    int width = sweeps.get(0).points();
    double[] values = new double[sweeps.size()];
    Arrays.setAll(values, i -> sweeps.get(i).value(i == 0 ? row % width : row / width));
    if (column < values.length) {
      return values[column];
    }
    if (!lastRow.equals(List.of(panel, row))) {
      LoopFamily family =
          families.computeIfAbsent(
              panel, p -> panels.get(p).model().loops(Sweep.names(sweeps), Cancellation.NEVER));
      lastEquilibrium =
          ParameterSpace.loopAt(family, values).map(EquilibriumTable::values).orElse(List.of());
      lastRow = List.of(panel, row);
    }
    return lastEquilibrium.isEmpty() ? null : lastEquilibrium.get(column - values.length);
  }

  /** Returns the cells of a row that follow those of the sweeps. */
  private static List<Double> values(LinearLoop loop) {
    OperatingPoint point = loop.point();
    PeriodicOrbit orbit = point.periodicOrbit().orElse(null);
    if (orbit != null) {
      return Stream.concat(
              Stream.of(orbit.period(), orbit.largestForce()),
              OrbitSentences.ranges(orbit).stream())
          .toList();
    }
    return rotates(loop)
        ? Stream.concat(point.state().stream(), Stream.of(point.frequency())).toList()
        : point.state();
  }

  private static boolean rotates(LinearLoop loop) {
    return loop.point().kind() == OperatingPoint.Kind.ROTATING;
  }

  private static boolean rotates(Panel panel) {
    LoopFamily family = panel.model().loops(Sweep.names(panel.sweeps()), Cancellation.NEVER);
    return ParameterSpace.samples(family, panel.sweeps()).stream()
        .anyMatch(EquilibriumTable::rotates);
  }

  /** Returns the operating point at a model's own values, if it has a loop there. */
  public static Optional<OperatingPoint> pointAt(Model model) {
    return pointAt(model, List.of(), List.of());
  }

  /** Returns the operating point that a model's own becomes at other values of some parameters. */
  public static Optional<OperatingPoint> pointAt(
      Model model, List<String> parameters, List<Double> values) {
    double[] point = values.stream().mapToDouble(Double::doubleValue).toArray();
    return ParameterSpace.loopAt(model.loops(parameters, Cancellation.NEVER), point)
        .map(LinearLoop::point);
  }
}
