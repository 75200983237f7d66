package org.tauscope.ui.internal.run;

import org.tauscope.ui.internal.session.Session;

/** Runs every analysis of the spec; one that fails does not stop the others. */
public final class RunAllHandler extends SessionHandler {
  @Override
  protected void execute(Session session) {
    session.whenValid(
        spec -> {
          session.run(spec, spec.blocks());
          if (spec.blocks().isEmpty()) {
            AnalysisDialog.askForGrid(session, spec);
          }
        });
  }
}
