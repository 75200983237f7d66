package org.tauscope.ui;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IViewPart;
import org.tauscope.ui.internal.session.ResultViews;
import org.tauscope.ui.internal.session.Sessions;

/**
 * Where a view finds the spec that is in front and its analyses. The built-in views use nothing
 * else. This package is for the UI thread unless a method says otherwise.
 */
public final class LinkedViews {
  private LinkedViews() {}

  /** Returns the spec of the editor that is in front. */
  public static Optional<OpenSpec> activeSpec() {
    return Sessions.get().active().map(session -> session);
  }

  /** Returns the run whose results a {@link ResultView} is given. */
  public static Optional<AnalysisRun> shownIn(IViewPart view) {
    return ResultViews.get().shownIn(view.getSite().getId()).map(run -> run);
  }

  /** Returns the runs of the active spec that a view can show; see {@link AnalysisRun#show}. */
  public static List<AnalysisRun> choicesFor(IViewPart view) {
    return Sessions.get().active().stream()
        .flatMap(session -> session.runs().stream())
        .filter(run -> ResultViews.get().shows(view.getSite().getId(), run))
        .map(AnalysisRun.class::cast)
        .toList();
  }

  /** Returns the runs whose views the user can see. Only these follow the sliders. */
  public static List<AnalysisRun> visibleRuns() {
    return List.copyOf(ResultViews.get().visibleRuns());
  }

  /**
   * Calls a listener soon, and then after each change of a spec, a slider or a run, for as long as
   * a widget lives.
   */
  public static void addListener(Widget owner, Runnable listener) {
    Sessions.get().addListener(owner, listener);
  }
}
