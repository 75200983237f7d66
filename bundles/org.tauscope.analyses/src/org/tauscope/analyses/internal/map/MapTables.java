package org.tauscope.analyses.internal.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tauscope.analyses.internal.stability.EquilibriumTable;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.result.Boundary;
import org.tauscope.core.result.Grid;
import org.tauscope.core.result.MapPanel;
import org.tauscope.core.result.MapResult;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;

/** The tables of a map: its grid, and where they exist its boundary, limit and equilibrium. */
final class MapTables {
  private MapTables() {}

  static List<Table> of(MapResult map) {
    AnalysisRequest request = map.request();
    List<Table> tables = new ArrayList<>();
    tables.add(grids("", request, map.panels().stream().map(MapPanel::grid).toList()));
    if (request.panels().stream().anyMatch(MapTables::hasBoundary)) {
      tables.add(boundaries(map));
    }
    if (map.panels().stream().anyMatch(panel -> panel.highFrequencyLimit() != null)) {
      tables.add(grids("limit", request, map.panels().stream().map(MapTables::limit).toList()));
    }
    EquilibriumTable.of(request).ifPresent(tables::add);
    return List.copyOf(tables);
  }

  /** Returns whether the edge of a panel's stable domain is wanted. */
  static boolean hasBoundary(Panel panel) {
    return panel.sweeps().size() == 2 && panel.settings().number("boundary", 1) != 0;
  }

  /** A panel in which no delay moves is its own limit. */
  private static Grid limit(MapPanel panel) {
    return Objects.requireNonNullElse(panel.highFrequencyLimit(), panel.grid());
  }

  private static Table grids(String suffix, AnalysisRequest request, List<Grid> grids) {
    List<Panel> panels = request.panels();
    List<String> columns = new ArrayList<>(Sweep.names(panels.get(0).sweeps()));
    columns.addAll(List.of("re", "im", "status"));
    return new PanelTable(
        suffix,
        panels,
        columns,
        grids.stream().map(grid -> grid.columns() * grid.rows()).toList(),
        (panel, row, column) -> cell(panels.get(panel).sweeps(), grids.get(panel), row, column));
  }

  private static Object cell(List<Sweep> sweeps, Grid grid, int point, int field) {
    int column = point % grid.columns();
    int row = point / grid.columns();
    if (field < sweeps.size()) {
      return sweeps.get(field).value(field == 0 ? column : row);
    }
    return switch (field - sweeps.size()) {
      case 0 -> grid.re(column, row);
      case 1 -> grid.im(column, row);
      default -> grid.status(column, row).label();
    };
  }

  private static Table boundaries(MapResult map) {
    List<Sweep> sweeps = map.request().panels().get(0).sweeps();
    return PanelTable.ofRows(
        "boundary",
        map.request(),
        List.of("curve", sweeps.get(0).parameter(), sweeps.get(1).parameter(), "omega"),
        panel -> rows(map.panels().get(panel).boundary()));
  }

  private static List<List<?>> rows(Boundary boundary) {
    List<List<?>> rows = new ArrayList<>();
    for (int curve = 0; curve < boundary.curves().size(); curve++) {
      for (Boundary.Point point : boundary.curves().get(curve).points()) {
        rows.add(List.of(curve + 1, point.x(), point.y(), point.omega()));
      }
    }
    return rows;
  }
}
