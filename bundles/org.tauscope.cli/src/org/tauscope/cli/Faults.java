package org.tauscope.cli;

import java.io.IOException;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.analysis.AnalysisException;

/** Puts whatever was thrown into one line, never a stack trace. */
final class Faults {
  private Faults() {}

  static int status(Throwable fault) {
    return fault instanceof UsageException ? Exit.REFUSED : Exit.FAILED;
  }

  static String describe(Throwable fault) {
    if (fault instanceof UsageException
        || fault instanceof AnalysisException
        || fault instanceof InvalidSystemException
        || fault instanceof IOException) {
      return String.valueOf(fault.getMessage());
    }
    if (fault instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return "Java's "
          + megabytes
          + " MB of memory were not enough; ask for fewer points, or give it"
          + " more, for example with TAUSCOPE_OPTS=-Xmx"
          + (megabytes / 1024 + 1) * 2
          + "g";
    }
    if (Boolean.getBoolean("tauscope.trace")) {
      fault.printStackTrace();
    }
    return "a fault in Tauscope itself ("
        + fault
        + "); TAUSCOPE_OPTS=-Dtauscope.trace=true shows where";
  }
}
