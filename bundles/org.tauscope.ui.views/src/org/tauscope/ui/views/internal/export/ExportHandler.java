package org.tauscope.ui.views.internal.export;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.tauscope.ui.internal.Ui;
import org.tauscope.ui.internal.session.Session;
import org.tauscope.ui.internal.session.Sessions;
import org.tauscope.ui.internal.session.Source;

/** Exports from the active view, or else from the visible view of the analysis that ran last. */
public final class ExportHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    content().ifPresent(ExportDialog::ask);
    return null;
  }

  @Override
  public void setEnabled(@Nullable Object context) {
    setBaseEnabled(content().isPresent());
  }

  private static Optional<Exportable.Content> content() {
    IWorkbenchPage page = Ui.page().orElse(null);
    if (page == null) {
      return Optional.empty();
    }
    if (page.getActivePart() instanceof Exportable active) {
      return active.content();
    }
    String last = Sessions.get().active().flatMap(Session::lastRun).map(Source::kind).orElse("");
    return Stream.of(page.getViewReferences())
        .flatMap(reference -> Stream.ofNullable(reference.getView(false)))
        .filter(view -> view instanceof Exportable && page.isPartVisible(view))
        .flatMap(view -> ((Exportable) view).content().stream())
        .min(Comparator.comparing(content -> !content.result().request().kind().equals(last)));
  }
}
