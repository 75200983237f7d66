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
import org.tauscope.core.analysis.Result;
import org.tauscope.core.figure.Figure;
import org.tauscope.ui.AnalysisRun;
import org.tauscope.ui.Export;
import org.tauscope.ui.Exportable;
import org.tauscope.ui.LinkedViews;
import org.tauscope.ui.OpenSpec;
import org.tauscope.ui.ResultView;
import org.tauscope.ui.views.internal.plot.Gestures;
import org.tauscope.ui.views.internal.plot.PlotCanvas;
import org.tauscope.ui.views.internal.plot.Position;
import org.tauscope.ui.views.internal.plot.Zoom;

/** Shows the figure of any result, with zoom, picking, export and copying. */
public class FigureView extends ViewPart implements ResultView, Gestures.Target, Exportable {
  private @Nullable Controls controls;
  private @Nullable Result result;
  private @Nullable AnalysisRun run;
  private @Nullable Zoom zoom;
  private Supplier<Figure> mainFigure = FigureView::noFigure;

  /** The suffix of the figure that is shown; empty for the main one. */
  private String chosen = "";

  /** The spec for which that choice holds. */
  private @Nullable OpenSpec chosenFor;

  /** Whether that is the main figure, or another over the same sweeps. */
  private boolean onMainAxes = true;

  /** Whether the shown result is no preview. Its run may be a step ahead, so it is not asked. */
  private boolean finished;

  private final ExportActions exports = new ExportActions(this);
  private final Action resetZoom = Actions.push("&Reset Zoom", "reset", () -> zoom(null));

  private record Controls(
      StateBar bar,
      PlotCanvas plot,
      FigureTabs tabs,
      PointPicker picker,
      NamedPointActions points) {}

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    StateBar bar = new StateBar(parent, this);
    PlotCanvas plot = createBody(parent);
    FigureTabs tabs = new FigureTabs(parent, this::choose);
    IActionBars bars = getViewSite().getActionBars();
    controls =
        new Controls(bar, plot, tabs, new PointPicker(parent, plot), new NamedPointActions(bars));
    Gestures.attach(plot, this);
    plot.control()
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(e -> e.result = getPartName()));
    addActions(bars.getToolBarManager());
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          controls().points().all().forEach(shown::add);
          addActions(shown);
        });
    plot.control().setMenu(menu.createContextMenu(plot.control()));
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), exports.copy(this::copiesData));
    clear();
  }

  private void addActions(IContributionManager manager) {
    ownActions().forEach(manager::add);
    manager.add(resetZoom);
    manager.add(new Separator());
    exports.all().forEach(manager::add);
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
    SweepAxes axes = sweepAxes().orElse(null);
    if (axes != null) {
      return axes.zooming();
    }
    Zoom zoomed = zoom;
    return figure -> zoomed == null ? figure : zoomed.applyTo(figure);
  }

  @Override
  public void setFocus() {
    plot().control().setFocus();
  }

  @Override
  public void show(Result fresh) {
    AnalysisRun source = LinkedViews.shownIn(this).orElse(null);
    if (source != run) {
      zoom = null;
      plot().clear();
    }
    if (source == null || !source.spec().equals(chosenFor)) {
      chosen = "";
    }
    chosenFor = source == null ? null : source.spec();
    run = source;
    result = fresh;
    finished = source != null && !source.isPreview();
    mainFigure = Suppliers.memoize(fresh::figure);
    Set<String> others = fresh.moreFigures().keySet();
    chosen = others.contains(chosen) ? chosen : "";
    controls().tabs().offer(others, chosen);
    linkPicker();
    redraw();
    controls().points().offer(source, fresh);
  }

  @Override
  public void clear() {
    result = null;
    run = null;
    zoom = null;
    mainFigure = FigureView::noFigure;
    plot().clear();
    controls().tabs().offer(Set.of(), "");
    controls().points().offer(null, null);
    linkPicker();
    resetZoom.setEnabled(false);
  }

  @Override
  public void showState(String state) {
    controls().bar().update(state);
    plot()
        .setHint(
            state.isEmpty() ? "Run an analysis from the Analysis menu to see it here." : state);
    exports.setEnabled(export().isPresent());
    controls().picker().update();
  }

  @Override
  public Optional<Zoom> lastZoom() {
    return Optional.ofNullable(zoom).filter(any -> isZoomed());
  }

  @Override
  public void zoom(@Nullable Zoom fresh) {
    sweepAxes().ifPresent(axes -> axes.zoom(fresh));
    zoom = fresh;
    redraw();
  }

  @Override
  public void point(@Nullable Position position) {
    PointPicker picker = controls().picker();
    picker.point(position);
    getViewSite()
        .getActionBars()
        .getStatusLineManager()
        .setMessage(position == null || picker.hasLine() ? "" : plot().coordinates(position));
  }

  @Override
  public void pick(Position position) {
    controls().picker().pick(position);
  }

  @Override
  public void step(int right, int up, int panels) {
    sweepAxes()
        .map(axes -> axes.stepped(right, up, panels))
        .ifPresent(
            position -> {
              pick(position);
              point(position);
            });
  }

  /** Returns the finished result; a preview is not worth keeping. */
  @Override
  public Optional<Export> export() {
    return Optional.ofNullable(result)
        .filter(shown -> finished)
        .map(shown -> Export.of(shown, figure(shown), chosen));
  }

  final Optional<AnalysisRun> run() {
    return Optional.ofNullable(run);
  }

  /** Returns the axes of the figure that is shown, if they are the sweeps of a grid. */
  final Optional<SweepAxes> sweepAxes() {
    return run != null && result != null && onMainAxes
        ? SweepAxes.of(run, result)
        : Optional.empty();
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

  private boolean isZoomed() {
    return sweepAxes().map(SweepAxes::isZoomed).orElse(zoom != null);
  }

  private void linkPicker() {
    Result shown = result;
    onMainAxes =
        chosen.isEmpty()
            || (run != null
                && shown != null
                && SweepAxes.of(run, shown)
                    .filter(
                        axes -> axes.spans(Objects.requireNonNull(shown.moreFigures().get(chosen))))
                    .isPresent());
    controls().picker().link(run, onMainAxes ? shown : null);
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
    zoom = null;
    linkPicker();
    controls().picker().update();
    redraw();
  }

  private Controls controls() {
    return Objects.requireNonNull(controls);
  }

  private static Figure noFigure() {
    throw new IllegalStateException("the view has no result");
  }
}
