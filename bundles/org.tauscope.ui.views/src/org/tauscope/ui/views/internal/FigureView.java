package org.tauscope.ui.views.internal;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Figure;
import org.tauscope.ui.ResultView;
import org.tauscope.ui.internal.session.ResultViews;
import org.tauscope.ui.internal.session.Run;
import org.tauscope.ui.views.internal.export.ExportActions;
import org.tauscope.ui.views.internal.export.Exportable;
import org.tauscope.ui.views.internal.plot.Frame;
import org.tauscope.ui.views.internal.plot.Gestures;
import org.tauscope.ui.views.internal.plot.PlotCanvas;
import org.tauscope.ui.views.internal.plot.Spot;

/** Shows the figure of any result, with zoom, export and copying. */
public class FigureView extends ViewPart implements ResultView, Gestures.Target, Exportable {
  private @Nullable Controls controls;
  private @Nullable Result result;
  private @Nullable Run run;
  private @Nullable Frame frame;
  private Supplier<Figure> mainFigure = FigureView::noFigure;

  /** The suffix of the figure that is shown; empty for the main one. */
  private String chosen = "";

  /** Whether the shown result is no preview. Its run may be a step ahead, so it is not asked. */
  private boolean finished;

  private final ExportActions exports = new ExportActions(this);
  private final Action resetZoom = Actions.push("&Reset Zoom", "reset", () -> zoom(null));

  private record Controls(StateBar bar, PlotCanvas plot, FigureTabs tabs) {}

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    StateBar bar = new StateBar(parent, getSite().getId());
    PlotCanvas plot = createBody(parent);
    controls = new Controls(bar, plot, new FigureTabs(parent, this::choose));
    Gestures.attach(plot, this);
    plot.control()
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(e -> e.result = getPartName()));
    MenuManager menu = new MenuManager();
    IActionBars bars = getViewSite().getActionBars();
    for (IContributionManager manager : List.of(menu, bars.getToolBarManager())) {
      ownActions().forEach(manager::add);
      manager.add(resetZoom);
      manager.add(new Separator());
      exports.all().forEach(manager::add);
    }
    plot.control().setMenu(menu.createContextMenu(plot.control()));
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), exports.copy(this::copiesData));
    clear();
  }

  /** Creates the plot, and whatever stands beside or below it, in a grid of one column. */
  PlotCanvas createBody(Composite parent) {
    PlotCanvas plot = new PlotCanvas(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(plot.control());
    return plot;
  }

  /** Returns the actions that come first in the tool bar and the context menu. */
  List<Action> ownActions() {
    return List.of();
  }

  /** Returns how the figure is changed before it is drawn; it is applied off the UI thread. */
  UnaryOperator<Figure> decoration() {
    Frame zoomed = frame;
    return figure -> zoomed == null ? figure : zoomed.applyTo(figure);
  }

  @Override
  public void setFocus() {
    plot().control().setFocus();
  }

  @Override
  public void show(Result fresh) {
    Run source = ResultViews.get().shownIn(getSite().getId()).orElse(null);
    if (source != run) {
      frame = null;
      plot().clear();
    }
    run = source;
    result = fresh;
    finished = run().flatMap(Run::outcome).filter(outcome -> !outcome.preview()).isPresent();
    mainFigure = Suppliers.memoize(fresh::figure);
    Set<String> others = fresh.moreFigures().keySet();
    chosen = others.contains(chosen) ? chosen : "";
    controls().tabs().offer(others, chosen);
    redraw();
  }

  @Override
  public void clear() {
    result = null;
    run = null;
    frame = null;
    mainFigure = FigureView::noFigure;
    plot().clear();
    controls().tabs().offer(Set.of(), "");
    resetZoom.setEnabled(false);
  }

  @Override
  public void showState(String state) {
    controls().bar().update(state);
    plot()
        .setHint(
            state.isEmpty() ? "Run an analysis from the Analysis menu to see it here." : state);
    exports.setEnabled(content().isPresent());
  }

  @Override
  public Optional<Frame> frame() {
    return Optional.ofNullable(frame);
  }

  @Override
  public void zoom(@Nullable Frame fresh) {
    frame = fresh;
    redraw();
  }

  @Override
  public void point(@Nullable Spot spot) {
    String place =
        spot == null
            ? ""
            : plot()
                .drawn()
                .map(figure -> figure.panels().get(spot.panel()))
                .map(p -> coordinate(p.x(), spot.x()) + "    " + coordinate(p.y(), spot.y()))
                .orElse("");
    getViewSite().getActionBars().getStatusLineManager().setMessage(place);
  }

  /** Returns the finished result; a preview is not worth keeping. */
  @Override
  public Optional<Content> content() {
    return run()
        .filter(shown -> finished)
        .flatMap(shown -> result().map(r -> new Content(shown.session(), r, figure(r), chosen)));
  }

  final Optional<Run> run() {
    return Optional.ofNullable(run);
  }

  final Optional<Result> result() {
    return Optional.ofNullable(result);
  }

  final Supplier<Figure> mainFigure() {
    return mainFigure;
  }

  final PlotCanvas plot() {
    return controls().plot();
  }

  final void redraw() {
    resetZoom.setEnabled(isZoomed());
    if (result != null) {
      plot().show(figure(result));
    }
  }

  /** Returns whether the Copy command means the data rather than the picture. */
  boolean copiesData() {
    return false;
  }

  boolean isZoomed() {
    return frame != null;
  }

  private Supplier<Figure> figure(Result shown) {
    String suffix = chosen;
    Supplier<Figure> plain =
        suffix.isEmpty()
            ? mainFigure
            : () -> Objects.requireNonNull(shown.moreFigures().get(suffix));
    UnaryOperator<Figure> decoration = decoration();
    return () -> decoration.apply(plain.get());
  }

  private void choose(String suffix) {
    chosen = suffix;
    zoom(null);
  }

  private Controls controls() {
    return Objects.requireNonNull(controls);
  }

  private static String coordinate(Axis axis, double value) {
    return axis.label().plain() + " = " + Numbers.rounded(value, 5);
  }

  private static Figure noFigure() {
    throw new IllegalStateException("the view has no result");
  }
}
