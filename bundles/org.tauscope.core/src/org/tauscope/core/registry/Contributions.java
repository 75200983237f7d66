package org.tauscope.core.registry;

import java.util.List;
import java.util.Optional;

/** All that plug-ins contribute, the built-in ones included. Immutable and thread-safe. */
public interface Contributions {
  /** Returns the delay kernels. */
  List<KernelEntry> kernels();

  /** Returns the solvers. */
  List<SolverEntry> solvers();

  /** Returns the kinds of analysis. */
  List<AnalysisEntry> analyses();

  /**
   * Returns a sentence for each contribution that was left out, naming its plug-in and the cause.
   */
  List<String> problems();

  /** Returns the kernel with this name. */
  default Optional<KernelEntry> kernel(String name) {
    return kernels().stream().filter(k -> k.contribution().name().equals(name)).findFirst();
  }

  /** Returns the analysis with this name. */
  default Optional<AnalysisEntry> analysis(String name) {
    return analyses().stream().filter(a -> a.contribution().name().equals(name)).findFirst();
  }

  /** Returns how the analysis with this name joins the linked views. */
  default Linking linking(String analysis) {
    return Linking.NONE;
  }
}
