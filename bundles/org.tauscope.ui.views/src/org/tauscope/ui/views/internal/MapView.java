package org.tauscope.ui.views.internal;

import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.registry.Registry;

/** Shows a grid, whose boundary can be hidden, or pinned to compare later grids with. */
public final class MapView extends FigureView {
  private final Action boundary = Actions.toggle("Show &Boundary", "boundary", this::redraw);
  private final Action pinning = Actions.toggle("&Pin Outline", "pin", this::togglePin);
  private @Nullable PinnedOutline pin;

  @Override
  public void createPartControl(Composite parent) {
    boundary.setChecked(true);
    super.createPartControl(parent);
  }

  @Override
  List<Action> ownActions() {
    return List.of(boundary, pinning);
  }

  @Override
  UnaryOperator<Figure> decoration() {
    UnaryOperator<Figure> zooming = super.decoration();
    boolean edges = boundary.isChecked();
    PinnedOutline outlines = pin != null && pin.axes().equals(axes()) ? pin : null;
    return figure -> {
      Figure shown = edges ? figure : figure.without(Ink.BOUNDARY).without(Ink.CLOSED_FORM);
      return zooming.apply(outlines == null ? shown : outlines.drawOver(shown));
    };
  }

  @Override
  public void showState(String state) {
    super.showState(state);
    // What describes a point and is merely swept traces no edge.
    boolean edged =
        run()
            .filter(shown -> Registry.installed().linking(shown.kind()).role() != shown.role())
            .isEmpty();
    boundary.setEnabled(edged);
    pinning.setEnabled(pin != null || (edged && export().isPresent()));
  }

  private List<String> axes() {
    return sweepAxes().map(SweepAxes::parameters).orElse(List.of());
  }

  private void togglePin() {
    pin =
        run()
            .filter(shown -> pinning.isChecked())
            .map(shown -> new PinnedOutline(axes(), shown.caption(), mainFigure()))
            .orElse(null);
    redraw();
  }
}
