package org.tauscope.ui.views.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.registry.Linking;
import org.tauscope.ui.AnalysisRun;
import org.tauscope.ui.LinkedViews;

/** Says in words what the results that are on the screen mean. */
public final class ExplanationView extends ViewPart {
  /** Nobody reads faster while dragging a slider, and the plots need the time. */
  private static final Duration PAUSE = Duration.ofMillis(250);

  private @Nullable StyledText text;

  @Override
  public void createPartControl(Composite parent) {
    StyledText words = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    words.setMargins(8, 6, 8, 6);
    words.setAlwaysShowScrollBars(false);
    text = words;
    Action copy = Actions.push("&Copy", "copy-data", () -> copy(words));
    MenuManager menu = new MenuManager();
    menu.add(copy);
    words.setMenu(menu.createContextMenu(words));
    getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    Throttler refresh = new Throttler(words.getDisplay(), PAUSE, () -> update(words));
    LinkedViews.addListener(words, refresh::throttledExec);
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(text).setFocus();
  }

  private static void copy(StyledText words) {
    if (words.getSelectionCount() == 0) {
      words.selectAll();
    }
    words.copy();
  }

  private static void update(StyledText words) {
    if (words.isDisposed()) {
      return;
    }
    List<AnalysisRun> runs = new ArrayList<>(LinkedViews.visibleRuns());
    // The verdict on the picked point is what a user looks for first.
    runs.sort(Comparator.comparing(run -> run.role() != Linking.Role.POINT));
    // An analysis that failed behind another one must not go unnoticed.
    LinkedViews.activeSpec().stream()
        .flatMap(spec -> spec.runs().stream())
        .filter(
            run ->
                run.phase() == AnalysisRun.Phase.FAILED
                    || run.result().filter(Result::hasFailures).isPresent())
        .filter(run -> run.origin() != AnalysisRun.Origin.POINT && !runs.contains(run))
        .toList()
        .forEach(run -> runs.add(0, run));
    StringBuilder all = new StringBuilder();
    List<StyleRange> headings = new ArrayList<>();
    for (AnalysisRun run : runs) {
      String heading = run.label();
      headings.add(new StyleRange(all.length(), heading.length(), null, null, SWT.BOLD));
      all.append(heading).append("   ").append(run.state()).append('\n');
      run.summary().forEach(line -> all.append(line).append('\n'));
      all.append('\n');
    }
    String fresh = runs.isEmpty() ? "What the results mean appears here." : all.toString().strip();
    if (!fresh.equals(words.getText())) {
      int top = words.getTopPixel();
      words.setText(fresh);
      words.setStyleRanges(headings.toArray(StyleRange[]::new));
      words.setTopPixel(top);
    }
  }
}
