package org.tauscope.ui.internal.run;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jspecify.annotations.Nullable;
import org.tauscope.ui.internal.session.Session;
import org.tauscope.ui.internal.session.Sessions;

/** A command on the active spec. */
abstract class SessionHandler extends AbstractHandler {
  SessionHandler() {
    Sessions.get().addListener(this::updateEnabled);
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

  private void updateEnabled() {
    setBaseEnabled(Sessions.get().active().filter(this::appliesTo).isPresent());
  }
}
