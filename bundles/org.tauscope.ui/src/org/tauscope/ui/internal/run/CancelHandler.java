package org.tauscope.ui.internal.run;

import org.tauscope.ui.internal.session.Run;
import org.tauscope.ui.internal.session.Session;

/** Stops all analyses of the active spec. */
public final class CancelHandler extends SessionHandler {
  @Override
  protected boolean appliesTo(Session session) {
    return session.runs().stream().anyMatch(run -> run.phase() == Run.Phase.RUNNING);
  }

  @Override
  protected void execute(Session session) {
    session.runs().forEach(Run::cancel);
  }
}
