package org.tauscope.dsl;

import java.util.List;
import java.util.Map;
import org.tauscope.core.registry.Contributions;
import org.tauscope.dsl.internal.validation.TauResourceValidator;
import org.tauscope.dsl.language.Builtins;

/**
 * Turns the text of a spec into diagnostics and a study. It runs in plain Java, and a caller needs
 * no type of EMF or Xtext. Thread-safe; keep one.
 *
 * <pre>
 * SpecReader reader = new SpecReader(Registry.installed());
 * Reading reading = reader.read(SpecText.read(file).text());
 * </pre>
 */
public final class SpecReader {
  private final TauResourceValidator validator;

  /** Creates a reader that knows the contributed kernels, solvers and analyses. */
  public SpecReader(Contributions contributions) {
    validator = new TauResourceValidator(new Builtins(contributions));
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
    return new Reading(validator.check(validator.load(text), overrides), Map.of());
  }
}
