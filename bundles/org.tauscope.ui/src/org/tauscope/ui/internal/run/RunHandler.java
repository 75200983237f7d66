package org.tauscope.ui.internal.run;

import java.util.Optional;
import org.tauscope.ui.internal.session.Session;
import org.tauscope.ui.internal.session.Source;
import org.tauscope.ui.internal.session.Spec;

/**
 * Runs the analysis under the cursor. Elsewhere in the text that is the block that was run last, or
 * else the first; a spec without any gets the dialog for a map.
 */
public final class RunHandler extends SessionHandler {
  @Override
  protected void execute(Session session) {
    int cursor = session.cursor();
    session.whenValid(
        spec ->
            spec.blockAt(cursor)
                .<Source>map(block -> block)
                .or(() -> lastRun(session, spec))
                .or(() -> spec.blocks().stream().findFirst())
                .ifPresentOrElse(
                    source -> session.run(spec, source),
                    () -> AnalysisDialog.askForGrid(session, spec)));
  }

  private static Optional<Source> lastRun(Session session, Spec spec) {
    return session
        .lastRun()
        .filter(source -> source instanceof Source.Draft || spec.blocks().contains(source));
  }
}
