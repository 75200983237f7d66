package org.tauscope.ui.internal.run;

import org.tauscope.ui.AnalysisRun;
import org.tauscope.ui.internal.session.Session;
import org.tauscope.ui.internal.session.SessionRun;

/** Stops all analyses of the active spec. */
public final class CancelHandler extends SessionHandler {
  @Override
  protected boolean appliesTo(Session session) {
    return session.runs().stream().anyMatch(run -> run.phase() == AnalysisRun.Phase.RUNNING);
  }

  @Override
  protected void execute(Session session) {
    session.runs().forEach(SessionRun::cancel);
  }
}
