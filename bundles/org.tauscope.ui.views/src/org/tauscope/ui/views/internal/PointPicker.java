package org.tauscope.ui.views.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.analysis.Pickable;
import org.tauscope.core.analysis.Readout;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.figure.Points;
import org.tauscope.ui.AnalysisRun;
import org.tauscope.ui.views.internal.plot.PlotCanvas;
import org.tauscope.ui.views.internal.plot.Position;

/** Links the main figure of a view to the present point, as far as its result allows. */
final class PointPicker {
  private static final String ADVICE =
      "Click to pick a point, drag to pan, turn the wheel or Shift-drag to zoom.";

  private final PlotCanvas plot;
  private final Label line;
  private @Nullable AnalysisRun run;
  private @Nullable Pickable pickable;
  private @Nullable Readout readout;
  private @Nullable Position pointer;

  /** What the result's own code has thrown; it is then asked no more. */
  private String fault = "";

  /** Adds the line for the readout to a grid of one column. */
  PointPicker(Composite parent, PlotCanvas plot) {
    this.plot = plot;
    line = new Label(parent, SWT.NONE);
    line.setVisible(false);
    GridDataFactory.fillDefaults().indent(6, 2).hint(50, SWT.DEFAULT).exclude(true).applyTo(line);
    // A picture may have other panels than the one before it.
    plot.control().addListener(SWT.Modify, event -> update());
  }

  /** Takes the result whose main figure is shown, or with null none. */
  void link(@Nullable AnalysisRun source, @Nullable Result result) {
    run = source;
    fault = "";
    readout = result instanceof Readout own ? own : null;
    if (result instanceof Pickable own) {
      pickable = own;
    } else {
      pickable =
          source == null || result == null ? null : SweepAxes.of(source, result).orElse(null);
    }
    plot.control()
        .setCursor(pickable == null ? null : line.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
    GridData data = (GridData) line.getLayoutData();
    if (data.exclude == hasLine()) {
      data.exclude = !hasLine();
      line.setVisible(hasLine());
      line.getParent().layout();
    }
  }

  /** Returns whether what lies under the pointer is told below the plot. */
  boolean hasLine() {
    return pickable != null || readout != null;
  }

  /** Marks the present point, and reads again what lies under the pointer. */
  void update() {
    guarded(this::mark);
    point(pointer);
  }

  private void mark() {
    List<Position> marks = new ArrayList<>();
    if (run != null && pickable != null) {
      for (int panel = 0; panel < plot.viewports().size(); panel++) {
        Points places = pickable.locate(panel, run.spec().point()).orElse(null);
        for (int i = 0; places != null && i < places.size(); i++) {
          marks.add(new Position(panel, places.x(i), places.y(i)));
        }
      }
    }
    plot.mark(marks);
  }

  void point(@Nullable Position position) {
    pointer = position;
    guarded(() -> say(position == null ? advice() : describe(position)));
  }

  private String advice() {
    return pickable == null ? "" : ADVICE;
  }

  private String describe(Position position) {
    return readout == null
        ? plot.coordinates(position)
        : readout.readout(position.panel(), position.x(), position.y());
  }

  private void say(String words) {
    String text = LegacyActionTools.escapeMnemonics(words);
    if (!text.equals(line.getText())) {
      line.setText(text);
    }
  }

  void pick(Position position) {
    AnalysisRun source = run;
    Pickable figure = pickable;
    if (source != null && figure != null) {
      guarded(
          () ->
              figure
                  .pick(position.panel(), position.x(), position.y())
                  .ifPresent(model -> source.spec().pick(source.ownValues(model))));
    }
  }

  /** A plug-in that throws would otherwise do so at each move of the mouse. */
  private void guarded(Runnable call) {
    if (fault.isEmpty()) {
      try {
        call.run();
      } catch (RuntimeException | LinkageError e) {
        fault = (run == null ? "The analysis" : run.label()) + " cannot be linked: " + e;
        ILog.of(PointPicker.class).warn(fault, e);
        plot.mark(List.of());
        say(fault);
      }
    }
  }
}
