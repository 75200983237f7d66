package org.tauscope.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.tauscope.core.Cancellation;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.plot.Plots;
import org.tauscope.plot.files.ResultFiles;

/** Runs analyses one after another. One that fails does not stop the rest. */
final class Runner {
  private final Console console;
  private final Installation installation;
  private final int threads;
  private boolean warm;

  Runner(Console console, Installation installation, int threads) {
    this.console = console;
    this.installation = installation;
    this.threads = threads;
  }

  /** Returns the exit status. */
  int run(SpecFile spec, List<AnalysisRequest> requests, ResultFiles files) {
    if (requests.isEmpty()) {
      return Exit.DONE;
    }
    try {
      files.prepare();
    } catch (IOException e) {
      console.error(e.getMessage() + "; choose another with --out");
      return Exit.FAILED;
    }
    warmUp(files);
    int status = Exit.DONE;
    for (AnalysisRequest request : requests) {
      warnOfIdleOverrides(spec, request);
      try {
        status = Math.max(status, runOne(spec, request, files));
      } catch (IOException
          | RuntimeException
          | VirtualMachineError
          | LinkageError
          | AssertionError e) {
        String cause = Faults.describe(e);
        installation.noteReported(cause);
        console.err().println(spec.place(request) + ": error: " + title(request) + ": " + cause);
        console
            .err()
            .println("No files of '" + request.name() + "' were written; earlier ones are intact.");
        status = Exit.FAILED;
      }
    }
    return status;
  }

  private int runOne(SpecFile spec, AnalysisRequest request, ResultFiles files) throws IOException {
    Result result;
    List<Path> written;
    try (Activity activity = new Activity(console, title(request))) {
      result =
          new RunContext(installation.registry(), threads, activity, Cancellation.NEVER)
              .run(request);
      written = files.write(result, spec.provenance());
    }
    console.out().println(spec.path() + ": " + title(request));
    result.summary().forEach(paragraph -> console.paragraph("  ", 4, paragraph));
    String names =
        written.stream()
            .map(file -> String.valueOf(file.getFileName()))
            .collect(Collectors.joining(", "));
    console.out().println("  Wrote " + names + " in " + files.folder());
    if (result.hasFailures()) {
      console
          .err()
          .println(
              spec.place(request)
                  + ": error: "
                  + title(request)
                  + ": a part of the result failed, and has no verdict; the summary says which");
    }
    return result.hasFailures() ? Exit.FAILED : Exit.DONE;
  }

  private void warnOfIdleOverrides(SpecFile spec, AnalysisRequest request) {
    for (String parameter : spec.provenance().overrides().keySet()) {
      if (spec.reading().fixedBy(request.name()).contains(parameter)) {
        console.warning(
            "--set "
                + parameter
                + " has no effect on "
                + title(request)
                + ", which gives "
                + parameter
                + " values of its own");
      }
    }
  }

  /** Loads the renderer while the first analysis is being solved. */
  private void warmUp(ResultFiles files) {
    if (!warm && files.hasPictures() && threads > 1) {
      warm = true;
      Thread thread = new Thread(Plots::warmUp, "tauscope-warm-up");
      thread.setDaemon(true);
      // The same fault comes again when a picture is written, and is reported then.
      thread.setUncaughtExceptionHandler((source, fault) -> {});
      thread.start();
    }
  }

  private static String title(AnalysisRequest request) {
    return request.kind() + " " + request.name();
  }
}
