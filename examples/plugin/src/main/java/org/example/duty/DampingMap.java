package org.example.duty;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.NamedPoints;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Readout;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.ColourBar;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Raster;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Sweep;

/**
 * What {@link DampingAnalysis} found. Previews, zooming and picking come from {@code link="grid"}
 * in plugin.xml; the two further interfaces add the line under the plot and a point to go to.
 *
 * @param modes those of each panel, row by row
 */
record DampingMap(AnalysisRequest request, List<List<Mode>> modes, List<String> solvers)
    implements Result, Readout, NamedPoints {
  /** Among equal ratios, such as those of real roots, the faster mode is the better one. */
  private static final Comparator<Mode> BY_DAMPING =
      Comparator.comparingDouble(Mode::ratio).thenComparingDouble(Mode::frequency);

  @Override
  public List<Table> tables() {
    List<String> columns =
        List.of(sweep(0, 0).parameter(), sweep(0, 1).parameter(), "ratio", "frequency", "status");
    return List.of(
        new PanelTable(
            "",
            request.panels(),
            columns,
            modes.stream().map(List::size).toList(),
            (panel, row, column) -> {
              Mode mode = modes.get(panel).get(row);
              return List.<Object>of(
                      mode.x(), mode.y(), mode.ratio(), mode.frequency(), mode.status().label())
                  .get(column);
            }));
  }

  @Override
  public Figure figure() {
    return Figure.grid(panels().mapToObj(this::plot).toList())
        .withColourBar(new ColourBar(Label.of("damping ratio {zeta}"), 0, 1));
  }

  @Override
  public List<String> summary() {
    return panels()
        .mapToObj(
            panel ->
                Titles.words(request, panel)
                    + " "
                    + best(panel)
                        .map(
                            mode ->
                                "The best damping on the grid is at " + words(panel, mode) + ".")
                        .orElse("No point of the grid is known to be stable."))
        .map(String::strip)
        .toList();
  }

  @Override
  public boolean hasFailures() {
    return modes.stream().flatMap(List::stream).anyMatch(mode -> mode.status() == Status.FAILED);
  }

  @Override
  public String readout(int panel, double x, double y) {
    int column = nearest(sweep(panel, 0), x);
    int row = nearest(sweep(panel, 1), y);
    return column < 0 || row < 0 ? "Not computed here." : words(panel, mode(panel, column, row));
  }

  @Override
  public Map<String, Model> namedPoints() {
    Map<String, Model> points = new LinkedHashMap<>();
    for (int panel = 0; panel < modes.size(); panel++) {
      Optional<Mode> best = best(panel);
      if (best.isPresent()) {
        points.put(
            ("Best Damping " + Titles.words(request, panel)).strip(),
            request
                .panels()
                .get(panel)
                .model()
                .with(sweep(panel, 0).parameter(), best.get().x())
                .with(sweep(panel, 1).parameter(), best.get().y()));
      }
    }
    return points;
  }

  private Panel plot(int panel) {
    Sweep across = sweep(panel, 0);
    Sweep up = sweep(panel, 1);
    Raster.Cells cells =
        new Raster.Cells() {
          @Override
          public int columns() {
            return across.points();
          }

          @Override
          public int rows() {
            return up.points();
          }

          @Override
          public Raster.Kind kind(int column, int row) {
            return Raster.Kind.of(mode(panel, column, row).status());
          }

          @Override
          public double value(int column, int row) {
            return mode(panel, column, row).ratio();
          }
        };
    return Panel.of(axis(across), axis(up))
        .titled(Titles.of(request, panel))
        .with(new Raster(across.from(), across.to(), up.from(), up.to(), cells));
  }

  private static Axis axis(Sweep sweep) {
    return new Axis(Label.name(sweep.parameter()), sweep.from(), sweep.to());
  }

  private String words(int panel, Mode mode) {
    String place =
        "%s = %s, %s = %s: "
            .formatted(
                sweep(panel, 0).parameter(),
                Numbers.brief(mode.x()),
                sweep(panel, 1).parameter(),
                Numbers.brief(mode.y()));
    return mode.status().hasValue()
        ? place
            + "damping ratio "
            + Numbers.brief(mode.ratio())
            + ", natural frequency "
            + Numbers.brief(mode.frequency())
        : place + mode.status().label();
  }

  private Optional<Mode> best(int panel) {
    return modes.get(panel).stream().filter(mode -> mode.status() == Status.STABLE).max(BY_DAMPING);
  }

  /** Returns the index of the value nearest to a coordinate, or -1 outside the sweep. */
  private static int nearest(Sweep sweep, double value) {
    long index =
        Math.round((value - sweep.from()) / (sweep.to() - sweep.from()) * (sweep.points() - 1));
    return index >= 0 && index < sweep.points() ? (int) index : -1;
  }

  private Mode mode(int panel, int column, int row) {
    return modes.get(panel).get(row * sweep(panel, 0).points() + column);
  }

  private Sweep sweep(int panel, int axis) {
    return request.panels().get(panel).sweeps().get(axis);
  }

  private IntStream panels() {
    return IntStream.range(0, modes.size());
  }
}
