package org.tauscope.ui.internal.export;

import java.io.IOException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.tauscope.ui.internal.Ui;

/** Does the slow part of an export off the UI thread, and tells the user how it ended. */
final class ExportJob {
  private ExportJob() {}

  /** Work that returns a sentence for the status line. */
  interface Work {
    String run() throws IOException;
  }

  static void inBackground(String refusal, Work work) {
    ICoreRunnable job =
        monitor -> {
          try {
            String done = work.run();
            Ui.later(() -> Ui.say(done));
          } catch (IOException | RuntimeException | OutOfMemoryError e) {
            Ui.later(() -> Ui.refuse(refusal, e));
          }
        };
    Job.create("Exporting", job).schedule();
  }
}
