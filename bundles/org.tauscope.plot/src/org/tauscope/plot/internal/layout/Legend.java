package org.tauscope.plot.internal.layout;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tauscope.core.figure.Arrow;
import org.tauscope.core.figure.Band;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Marks;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Raster;
import org.tauscope.core.figure.Rule;
import org.tauscope.core.figure.Stroke;
import org.tauscope.plot.internal.canvas.Text;

/** The legend, in centred rows below the panels, where it hides no data. */
final class Legend {
  /** Sizes in font sizes. */
  private static final double KEY = 1.7;

  private static final double KEY_GAP = 0.4;
  private static final double ENTRY_GAP = 1.2;
  private static final double ROW = 1.45;
  private static final int MOST_ROWS = 4;

  private final Style style;
  private final double em;
  private final List<List<Entry>> rows = new ArrayList<>();

  private record Entry(Text text, Consumer<Rectangle2D> key) {}

  Legend(Style style, List<Panel> panels, double room) {
    this.style = style;
    em = style.em();
    Map<Label, Consumer<Rectangle2D>> keys = new LinkedHashMap<>();
    for (Raster.Kind kind : kindsOfCell(panels)) {
      keys.put(nameOf(kind, panels), box -> paintKey(kind, box));
    }
    Map<Ink, List<Layer>> byInk =
        panels.stream()
            .flatMap(panel -> panel.layers().stream())
            .collect(Collectors.groupingBy(Layer::ink, LinkedHashMap::new, Collectors.toList()));
    for (List<Layer> layers : byInk.values()) {
      layers.forEach(layer -> keys.putIfAbsent(layer.name(), box -> paintKey(layer, box)));
    }
    keys.remove(Label.NONE);
    keys.forEach(
        (name, key) ->
            add(new Entry(Text.fitted(name, 0.88 * em, room - (KEY + KEY_GAP) * em), key), room));
    if (rows.size() > MOST_ROWS) {
      List<List<Entry>> hidden = rows.subList(MOST_ROWS - 1, rows.size());
      int count = hidden.stream().mapToInt(List::size).sum();
      hidden.clear();
      rows.add(List.of(new Entry(style.small(Label.text("and " + count + " more")), box -> {})));
    }
  }

  double height() {
    return rows.size() * ROW * em;
  }

  void paint(double centre, double top) {
    double middle = top + ROW * em / 2;
    for (List<Entry> row : rows) {
      double x = centre - width(row) / 2;
      for (Entry entry : row) {
        entry.key().accept(new Rectangle2D.Double(x, middle - 0.4 * em, KEY * em, 0.8 * em));
        style.write(entry.text(), x + (KEY + KEY_GAP) * em, middle + 0.31 * em);
        x += width(List.of(entry)) + ENTRY_GAP * em;
      }
      middle += ROW * em;
    }
  }

  private void add(Entry entry, double room) {
    if (rows.isEmpty()
        || width(rows.get(rows.size() - 1)) + ENTRY_GAP * em + width(List.of(entry)) > room) {
      rows.add(new ArrayList<>());
    }
    rows.get(rows.size() - 1).add(entry);
  }

  private double width(List<Entry> row) {
    return row.stream().mapToDouble(entry -> entry.text().width()).sum()
        + (row.size() * (KEY + KEY_GAP + ENTRY_GAP) - ENTRY_GAP) * em;
  }

  private static Set<Raster.Kind> kindsOfCell(List<Panel> panels) {
    Set<Raster.Kind> kinds = EnumSet.noneOf(Raster.Kind.class);
    for (Panel panel : panels) {
      for (Layer layer : panel.layers()) {
        if (layer instanceof Raster raster) {
          Raster.Cells cells = raster.cells();
          for (int row = 0; row < cells.rows(); row++) {
            for (int column = 0; column < cells.columns(); column++) {
              kinds.add(cells.kind(column, row));
            }
          }
        }
      }
    }
    return kinds;
  }

  private static Label nameOf(Raster.Kind kind, List<Panel> panels) {
    return switch (kind) {
      case SHADED -> Label.NONE;
      case BLANK ->
          panels.stream()
              .flatMap(panel -> panel.layers().stream())
              .filter(Raster.class::isInstance)
              .map(layer -> ((Raster) layer).cells().blankName())
              .findFirst()
              .orElse(Label.NONE);
      case MARGINAL -> Label.text("marginal");
      case INVALID -> Label.text("invalid");
      case FAILED -> Label.text("failed");
    };
  }

  private void paintKey(Raster.Kind kind, Rectangle2D box) {
    InkColours palette = style.palette();
    Color colour =
        switch (kind) {
          case SHADED, BLANK -> palette.background();
          case MARGINAL -> palette.marginal();
          case INVALID -> palette.invalidGround();
          case FAILED -> palette.colour(Ink.FAILED);
        };
    style.canvas().fill(box, colour);
    if (kind == Raster.Kind.INVALID) {
      style.canvas().clipped(box, () -> paintStripes(box));
    }
    style.canvas().stroke(box, style.pen(Ink.GUIDE, Stroke.SOLID));
  }

  private void paintStripes(Rectangle2D box) {
    for (double x = box.getX(); x < box.getMaxX() + box.getHeight(); x += 0.45 * em) {
      Line2D stripe = new Line2D.Double(x, box.getY(), x - box.getHeight(), box.getMaxY());
      style.canvas().stroke(stripe, style.pen(Ink.GUIDE, Stroke.SOLID));
    }
  }

  private void paintKey(Layer layer, Rectangle2D box) {
    Line2D line = new Line2D.Double(box.getX(), box.getCenterY(), box.getMaxX(), box.getCenterY());
    if (layer instanceof Curve curve) {
      style.canvas().stroke(line, style.pen(curve.ink(), curve.stroke()));
    } else if (layer instanceof Rule rule) {
      style.canvas().stroke(line, style.pen(rule.ink(), rule.stroke()));
    } else if (layer instanceof Marks marks) {
      MarkShapes.mark(style, marks.symbol(), marks.ink(), box.getMaxX() - em / 2, box.getCenterY());
    } else if (layer instanceof Arrow) {
      MarkShapes.arrow(style, layer.ink(), line);
    } else if (layer instanceof Band band) {
      style.canvas().fill(box, style.palette().fill(band));
    } else {
      style.canvas().fill(box, style.palette().wash(layer.ink()));
    }
  }
}
