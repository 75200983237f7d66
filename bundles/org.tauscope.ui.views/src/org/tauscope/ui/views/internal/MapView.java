package org.tauscope.ui.views.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.result.MapResult;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;
import org.tauscope.ui.internal.session.Outcome;
import org.tauscope.ui.internal.session.Ranges;
import org.tauscope.ui.internal.session.Run;
import org.tauscope.ui.internal.session.Tuning;
import org.tauscope.ui.views.internal.plot.Frame;
import org.tauscope.ui.views.internal.plot.PlotCanvas;
import org.tauscope.ui.views.internal.plot.Spot;

/** Shows a map, computes it again when it is zoomed, and picks the point that is clicked. */
public final class MapView extends FigureView {
  private static final String ADVICE =
      "Click to pick a point, drag to pan, turn the wheel or Shift-drag to zoom.";

  /** An arrow key moves the point by this share of the range. */
  private static final double KEY_STEP = 0.02;

  private final Action boundary = Actions.toggle("Show &Boundary", "boundary", this::redraw);
  private final Action pinning = Actions.toggle("&Pin Outline", "pin", this::togglePin);
  private @Nullable Label readout;
  private @Nullable Pin pin;
  private @Nullable Spot pointer;

  @Override
  PlotCanvas createBody(Composite parent) {
    boundary.setChecked(true);
    PlotCanvas plot = super.createBody(parent);
    plot.control().setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
    readout = new Label(parent, SWT.NONE);
    GridDataFactory.fillDefaults().indent(6, 2).hint(50, SWT.DEFAULT).applyTo(readout);
    return plot;
  }

  @Override
  List<Action> ownActions() {
    return List.of(boundary, pinning);
  }

  @Override
  UnaryOperator<Figure> decoration() {
    List<Sweep> window = run().map(Run::window).orElse(List.of());
    boolean edges = boundary.isChecked();
    Pin outlines = pin != null && pin.axes().equals(axes()) ? pin : null;
    return figure -> {
      Figure shown = edges ? figure : figure.without(Ink.BOUNDARY).without(Ink.CLOSED_FORM);
      // The old map stands in on the new axes until the new one arrives.
      return (outlines == null ? shown : outlines.drawOver(shown))
          .mapPanels(p -> p.withAxes(ranged(p.x(), window, 0), ranged(p.y(), window, 1)));
    };
  }

  @Override
  boolean isZoomed() {
    return run().filter(run -> !run.window().isEmpty()).isPresent();
  }

  @Override
  public Optional<Frame> frame() {
    return super.frame().filter(frame -> isZoomed());
  }

  @Override
  public void zoom(@Nullable Frame frame) {
    List<String> axes = axes();
    List<Sweep> window = new ArrayList<>();
    if (frame != null && !axes.isEmpty()) {
      window.add(new Sweep(axes.get(0), frame.left(), frame.right(), 0));
      if (axes.size() > 1) {
        window.add(new Sweep(axes.get(1), frame.bottom(), frame.top(), 0));
      }
    }
    run().ifPresent(run -> run.zoom(window));
    super.zoom(frame);
  }

  @Override
  public void showState(String state) {
    super.showState(state);
    pinning.setEnabled(pin != null || content().isPresent());
    plot()
        .mark(
            IntStream.range(0, panels().size())
                .filter(this::holdsPoint)
                .mapToObj(this::pointIn)
                .toList());
    point(pointer);
  }

  @Override
  public void point(@Nullable Spot spot) {
    pointer = spot;
    String text = result().isEmpty() ? "" : ADVICE;
    if (spot != null && spot.panel() < panels().size() && result().get() instanceof MapResult map) {
      text = MapReadout.at(map, spot);
    }
    if (readout != null && !text.equals(readout.getText())) {
      readout.setText(text);
    }
  }

  @Override
  public void pick(Spot spot) {
    if (spot.panel() >= panels().size()) {
      return;
    }
    Panel panel = panels().get(spot.panel());
    Model model = panel.model();
    for (int axis = 0; axis < panel.sweeps().size(); axis++) {
      Sweep sweep = panel.sweeps().get(axis);
      double value = Tuning.tidy(axis == 0 ? spot.x() : spot.y(), sweep.high() - sweep.low());
      model = model.with(sweep.parameter(), value);
    }
    Run run = run().orElseThrow();
    run.session().pick(run.ownValues(model));
  }

  @Override
  public void step(int right, int up, int pages) {
    int count = panels().size();
    if (count > 0) {
      int now = IntStream.range(0, count).filter(this::holdsPoint).findFirst().orElse(0);
      int index = Math.floorMod(now + pages, count);
      List<Sweep> sweeps = panels().get(index).sweeps();
      Spot from = pointIn(index);
      double y = sweeps.size() > 1 ? stepped(sweeps.get(1), from.y(), up) : Double.NaN;
      Spot to = new Spot(index, stepped(sweeps.get(0), from.x(), right), y);
      pick(to);
      point(to);
    }
  }

  private static double stepped(Sweep sweep, double value, int steps) {
    double moved = value + steps * KEY_STEP * (sweep.to() - sweep.from());
    return Math.max(sweep.low(), Math.min(sweep.high(), moved));
  }

  /** Returns whether the present point has the values that a panel's own clauses set. */
  private boolean holdsPoint(int index) {
    List<Binding> point = run().orElseThrow().session().point();
    List<Sweep> sweeps = panels().get(index).sweeps();
    Model model = panels().get(index).model();
    for (Sweep sweep : sweeps) {
      OptionalDouble value = Ranges.number(point, sweep.parameter());
      if (value.isEmpty()) {
        return false;
      }
      model = model.with(sweep.parameter(), value.getAsDouble());
    }
    return point.containsAll(run().orElseThrow().ownValues(model));
  }

  private Spot pointIn(int panel) {
    List<Binding> point = run().orElseThrow().session().point();
    double[] values =
        axes().stream().mapToDouble(name -> Ranges.number(point, name).orElse(0)).toArray();
    return new Spot(panel, values[0], values.length > 1 ? values[1] : Double.NaN);
  }

  private List<Panel> panels() {
    return result().map(result -> result.request().panels()).orElse(List.of());
  }

  private List<String> axes() {
    return panels().stream()
        .limit(1)
        .flatMap(p -> p.sweeps().stream())
        .map(Sweep::parameter)
        .toList();
  }

  private void togglePin() {
    Outcome shown = run().flatMap(Run::outcome).orElse(null);
    pin =
        pinning.isChecked() && shown != null
            ? new Pin(axes(), shown.task().source().caption(shown.task().tuning()), mainFigure())
            : null;
    redraw();
  }

  private static Axis ranged(Axis axis, List<Sweep> window, int index) {
    return index < window.size()
        ? axis.between(window.get(index).from(), window.get(index).to())
        : axis;
  }
}
