package org.tauscope.dsl;

import java.util.List;
import java.util.Map;
import org.tauscope.core.registry.Contributions;
import org.tauscope.dsl.internal.parser.SpecParser;
import org.tauscope.dsl.internal.validation.SpecChecker;
import org.tauscope.dsl.language.Builtins;

/** Turns the text of a spec into diagnostics and a study. Thread-safe; keep one. */
public final class SpecReader {
  private final SpecParser parser = new SpecParser();
  private final SpecChecker checker;

  /** Creates a reader that knows the contributed kernels, solvers and analyses. */
  public SpecReader(Contributions contributions) {
    checker = new SpecChecker(new Builtins(contributions));
  }

  /** Reads a spec as it is written. */
  public Reading read(String text) {
    return read(text, List.of());
  }

  /**
   * Reads a spec with some parameters defined anew.
   *
   * @param overrides each as {@code p=expression}; of two for one parameter, the later counts
   */
  public Reading read(String text, List<String> overrides) {
    return new Reading(checker.check(parser, text, overrides), Map.of());
  }
}
