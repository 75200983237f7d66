package org.tauscope.ui.internal.export;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.tauscope.ui.AnalysisRun;
import org.tauscope.ui.Export;
import org.tauscope.ui.Exportable;
import org.tauscope.ui.LinkedViews;
import org.tauscope.ui.ResultView;
import org.tauscope.ui.internal.Ui;
import org.tauscope.ui.internal.session.Session;
import org.tauscope.ui.internal.session.Sessions;
import org.tauscope.ui.internal.session.Source;

/** Exports from the active view, or else from the visible view of the analysis that ran last. */
public final class ExportHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    content().ifPresent(Export::openDialog);
    return null;
  }

  @Override
  public void setEnabled(@Nullable Object context) {
    setBaseEnabled(content().isPresent());
  }

  private static Optional<Export> content() {
    IWorkbenchPage page = Ui.page().orElse(null);
    if (page == null) {
      return Optional.empty();
    }
    if (page.getActivePart() instanceof IViewPart active
        && (active instanceof Exportable || active instanceof ResultView)) {
      return exportOf(active);
    }
    String last = Sessions.get().active().flatMap(Session::lastRun).map(Source::kind).orElse("");
    return Stream.of(page.getViewReferences())
        .flatMap(reference -> Stream.ofNullable(reference.getView(false)))
        .filter(page::isPartVisible)
        .sorted(
            Comparator.comparing(
                view -> LinkedViews.shownIn(view).filter(run -> run.kind().equals(last)).isEmpty()))
        .flatMap(view -> exportOf(view).stream())
        .findFirst();
  }

  private static Optional<Export> exportOf(IViewPart view) {
    if (view instanceof Exportable own) {
      return own.export();
    }
    return LinkedViews.shownIn(view)
        .filter(run -> !run.isPreview())
        .flatMap(AnalysisRun::result)
        .map(result -> Export.of(result, result::figure, ""));
  }
}
