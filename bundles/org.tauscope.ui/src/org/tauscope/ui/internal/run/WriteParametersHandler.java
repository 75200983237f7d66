package org.tauscope.ui.internal.run;

import org.tauscope.ui.internal.session.Session;

/** Writes the values of sliders and clicks into the spec. */
public final class WriteParametersHandler extends SessionHandler {
  @Override
  protected boolean appliesTo(Session session) {
    return !session.changes().isEmpty();
  }

  @Override
  protected void execute(Session session) {
    session.writeToSpec();
  }
}
