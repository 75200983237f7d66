package org.tauscope.core.internal.registry;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.analysis.AnalysisException;

/** Turns the faults of one contribution into exceptions that name it. */
record Guard(Declaration declaration, PluginProblems problems) {
  /** Calls the plug-in. The exceptions that the API provides for pass unchanged. */
  <T> T call(Supplier<T> code) {
    T result;
    try {
      result = code.get();
    } catch (AnalysisException | CancellationException | InvalidSystemException e) {
      throw e;
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      throw new AnalysisException(report("failed: " + PluginProblems.describe(e)), e);
    }
    if (result == null) {
      throw fault("returned null");
    }
    return result;
  }

  /** Returns the exception for a wrong answer. */
  AnalysisException fault(String what) {
    return new AnalysisException(report(what));
  }

  private String report(String what) {
    return problems.add(declaration.title(), what);
  }
}
