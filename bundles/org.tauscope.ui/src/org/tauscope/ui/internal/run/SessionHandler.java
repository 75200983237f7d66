package org.tauscope.ui.internal.run;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;
import org.jspecify.annotations.Nullable;
import org.tauscope.ui.internal.session.Session;
import org.tauscope.ui.internal.session.Sessions;

/** A command on the active spec. */
abstract class SessionHandler extends AbstractHandler {
  private boolean announced = true;

  SessionHandler() {
    Sessions.get().addListener(this::announce);
    updateEnabled();
  }

  protected abstract void execute(Session session);

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    Sessions.get().active().ifPresent(this::execute);
    return null;
  }

  protected boolean appliesTo(Session session) {
    return true;
  }

  @Override
  public final void setEnabled(@Nullable Object context) {
    updateEnabled();
  }

  /** The tool bar does not hear a handler's own events. */
  private void announce() {
    updateEnabled();
    if (announced != isEnabled()) {
      announced = isEnabled();
      PlatformUI.getWorkbench()
          .getService(IEvaluationService.class)
          .requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
    }
  }

  private void updateEnabled() {
    setBaseEnabled(Sessions.get().active().filter(this::appliesTo).isPresent());
  }
}
