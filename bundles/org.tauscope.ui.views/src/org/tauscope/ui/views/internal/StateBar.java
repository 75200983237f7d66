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
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.tauscope.ui.internal.session.ResultViews;
import org.tauscope.ui.internal.session.Run;
import org.tauscope.ui.internal.session.Source;
import org.tauscope.ui.views.internal.plot.Colours;

/** The line above a result: which run it is, how it stands, and what can be done about that. */
final class StateBar {
  private final String viewId;
  private final Composite bar;
  private final Combo chooser;
  private final Label icon;
  private final Label state;
  private final ProgressBar progress;
  private final Link remedy;
  private List<Run> choices = List.of();
  private Runnable onRemedy = () -> {};
  private boolean moved;

  StateBar(Composite parent, String viewId) {
    this.viewId = viewId;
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
    remedy = new Link(bar, SWT.NONE);
    remedy.addListener(SWT.Selection, event -> onRemedy.run());
    Stream.of(chooser, icon, remedy).forEach(GridDataFactory.swtDefaults()::applyTo);
    GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(progress);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(state);
    update("");
  }

  void update(String text) {
    Run run = ResultViews.get().shownIn(viewId).orElse(null);
    Run.Phase phase = run == null ? Run.Phase.IDLE : run.phase();
    boolean running = phase == Run.Phase.RUNNING;
    boolean unsound = run != null && !running && (phase != Run.Phase.IDLE || run.isOutOfDate());
    moved = !text.equals(state.getToolTipText());
    if (moved) {
      state.setText(LegacyActionTools.escapeMnemonics(text));
      state.setToolTipText(text);
    }
    updateChoices(run);
    setShown(icon, unsound || (run != null && !running && run.hasFailures()));
    setShown(progress, running);
    if (run == null) {
      offer("", () -> {});
    } else if (running) {
      progress.setSelection(run.percent());
      offer("Cancel", run::cancel);
    } else if (unsound) {
      offer("Run again", run::restart);
    } else if (run.source() instanceof Source.Draft draft) {
      offer("Write to spec", () -> run.session().write(draft));
    } else {
      offer("", () -> {});
    }
    if (moved) {
      bar.getParent().layout(bar.getChildren());
    }
  }

  private void updateChoices(@Nullable Run run) {
    List<Run> runs =
        run == null
            ? List.of()
            : run.session().runs().stream()
                .filter(other -> ResultViews.get().shows(viewId, other.source().kind()))
                .toList();
    if (!runs.equals(choices)) {
      choices = runs;
      chooser.setItems(runs.stream().map(other -> other.source().name()).toArray(String[]::new));
      moved = true;
    }
    if (run != null && chooser.getSelectionIndex() != runs.indexOf(run)) {
      chooser.select(runs.indexOf(run));
    }
    setShown(chooser, runs.size() > 1);
  }

  private void choose() {
    if (chooser.getSelectionIndex() >= 0) {
      Run run = choices.get(chooser.getSelectionIndex());
      run.session().bringToFront(run);
    }
  }

  private void offer(String label, Runnable action) {
    onRemedy = action;
    String link = "<a>" + label + "</a>";
    if (!link.equals(remedy.getText())) {
      remedy.setText(link);
      remedy.setLinkForeground(Colours.link(bar));
      moved = true;
    }
    setShown(remedy, !label.isEmpty());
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
