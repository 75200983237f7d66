package org.tauscope.ui.views.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.analysis.Result;
import org.tauscope.ui.AnalysisRun;
import org.tauscope.ui.LinkedViews;
import org.tauscope.ui.views.internal.plot.ThemeColours;

/** The line above a result: which run it is, how it stands, and what can be done about that. */
final class StateBar {
  private final IViewPart view;
  private final Composite bar;
  private final Combo chooser;
  private final Label icon;
  private final Label state;
  private final ProgressBar progress;
  private final Link action;
  private List<AnalysisRun> choices = List.of();
  private Runnable onAction = () -> {};
  private boolean moved;

  StateBar(Composite parent, IViewPart view) {
    this.view = view;
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).margins(6, 3).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    chooser = new Combo(bar, SWT.READ_ONLY);
    chooser.setToolTipText("The analysis to show");
    chooser.addListener(SWT.Selection, event -> choose());
    icon = new Label(bar, SWT.NONE);
    icon.setImage(
        PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));
    state = new Label(bar, SWT.NONE);
    progress = new ProgressBar(bar, SWT.HORIZONTAL);
    action = new Link(bar, SWT.NONE);
    action.addListener(SWT.Selection, event -> onAction.run());
    Stream.of(chooser, icon, action).forEach(GridDataFactory.swtDefaults()::applyTo);
    GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(progress);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(state);
    update("");
  }

  void update(String text) {
    AnalysisRun run = LinkedViews.shownIn(view).orElse(null);
    AnalysisRun.Phase phase = run == null ? AnalysisRun.Phase.IDLE : run.phase();
    boolean running = phase == AnalysisRun.Phase.RUNNING;
    boolean stale =
        run != null && !running && (phase != AnalysisRun.Phase.IDLE || run.isOutOfDate());
    moved = !text.equals(state.getToolTipText());
    if (moved) {
      state.setText(LegacyActionTools.escapeMnemonics(text));
      state.setToolTipText(text);
    }
    updateChoices(run);
    setShown(
        icon,
        stale || (run != null && !running && run.result().filter(Result::hasFailures).isPresent()));
    setShown(progress, running);
    if (run == null) {
      offer("", () -> {});
    } else if (running) {
      progress.setSelection(run.percent());
      offer("Cancel", run::cancel);
    } else if (stale) {
      offer("Run again", run::restart);
    } else if (run.origin() == AnalysisRun.Origin.DRAFT) {
      offer("Write to spec", run::writeToSpec);
    } else {
      offer("", () -> {});
    }
    if (moved) {
      bar.getParent().layout(bar.getChildren());
    }
  }

  private void updateChoices(@Nullable AnalysisRun run) {
    List<AnalysisRun> runs = run == null ? List.of() : LinkedViews.choicesFor(view);
    if (!runs.equals(choices)) {
      choices = runs;
      boolean oneKind = runs.stream().map(AnalysisRun::kind).distinct().count() == 1;
      chooser.setItems(
          runs.stream()
              .map(other -> oneKind ? other.name() : qualifiedName(other))
              .toArray(String[]::new));
      moved = true;
    }
    if (run != null && chooser.getSelectionIndex() != runs.indexOf(run)) {
      chooser.select(runs.indexOf(run));
    }
    setShown(chooser, runs.size() > 1);
  }

  private static String qualifiedName(AnalysisRun run) {
    return run.origin() == AnalysisRun.Origin.POINT ? run.label() : run.label() + ": " + run.name();
  }

  private void choose() {
    if (chooser.getSelectionIndex() >= 0) {
      choices.get(chooser.getSelectionIndex()).show();
    }
  }

  private void offer(String label, Runnable effect) {
    onAction = effect;
    String link = "<a>" + label + "</a>";
    if (!link.equals(action.getText())) {
      action.setText(link);
      action.setLinkForeground(ThemeColours.link(bar));
      moved = true;
    }
    setShown(action, !label.isEmpty());
  }

  private void setShown(Control control, boolean shown) {
    GridData data = (GridData) control.getLayoutData();
    if (data.exclude == shown) {
      data.exclude = !shown;
      control.setVisible(shown);
      moved = true;
    }
  }
}
