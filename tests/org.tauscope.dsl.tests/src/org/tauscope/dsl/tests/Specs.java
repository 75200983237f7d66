package org.tauscope.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.core.registry.Contribution;
import org.tauscope.core.registry.Contributions;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.registry.SolverEntry;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Study;
import org.tauscope.core.study.Value;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.Reading;
import org.tauscope.dsl.SpecReader;

/** Reads specs against the real kernels and a fixed set of analyses, which pins the messages. */
final class Specs {
  static final String PLANT = "system { A = [0.1, 3; -3, 0.1] }\n";
  static final Contributions CONTRIBUTIONS = new Fixed();
  static final SpecReader READER = new SpecReader(CONTRIBUTIONS);

  private Specs() {}

  static Study study(String text, String... overrides) {
    Reading reading = READER.read(text, List.of(overrides));
    return reading.study().orElseThrow(() -> new AssertionError(messages(reading)));
  }

  static Model model(String text) {
    return study(text).model();
  }

  static String messages(Reading reading) {
    return reading.diagnostics().stream()
        .map(diagnostic -> diagnostic.render("spec.tau") + "\n")
        .collect(Collectors.joining());
  }

  static Diagnostic onlyError(String text) {
    Reading reading = READER.read(text);
    assertEquals(1, reading.diagnostics().size(), () -> messages(reading));
    assertTrue(reading.study().isEmpty());
    return reading.diagnostics().get(0);
  }

  static Value value(Model model, String parameter) {
    return model.parameters().stream()
        .filter(binding -> binding.name().equals(parameter))
        .findFirst()
        .orElseThrow()
        .value();
  }

  static double number(Model model, String parameter) {
    return ((Value.Scalar) value(model, parameter)).value();
  }

  private record Unloaded<T>(String name) implements Contribution<T> {
    @Override
    public String description() {
      return name;
    }

    @Override
    public String origin() {
      return "org.example.broken";
    }

    @Override
    public T get() {
      throw new AnalysisException("'" + name + "' of org.example.broken cannot be loaded");
    }
  }

  /** Returns a reader that also knows an analysis with one sweep and a plain state, x0. */
  static SpecReader withTrial() {
    return new SpecReader(
        new Fixed() {
          @Override
          public List<AnalysisEntry> analyses() {
            return List.of(
                Fixed.analysis(
                    "trial", 1, 1, 10, 0, Fixed.setting("x0", AnalysisEntry.Type.STATE, 1)));
          }
        });
  }

  private static class Fixed implements Contributions {
    private static final double ANY = Double.POSITIVE_INFINITY;

    @Override
    public List<KernelEntry> kernels() {
      return Stream.concat(
              Stream.of("fixed", "sawtooth", "triangle", "sine", "square", "uniform", "gamma")
                  .map(name -> Registry.installed().kernel(name).orElseThrow()),
              Stream.of(new KernelEntry(new Unloaded<>("broken"), "", List.of())))
          .toList();
    }

    @Override
    public List<SolverEntry> solvers() {
      return List.of(new SolverEntry(new Unloaded<>("roots"), 1));
    }

    @Override
    public List<AnalysisEntry> analyses() {
      return List.of(
          analysis("roots", 0, 0, 0, 0, setting("count", AnalysisEntry.Type.COUNT, 1000)),
          analysis("map", 1, 2, 200, 0),
          analysis("intervals", 1, 1, 0, 0),
          analysis("optimize", 0, 0, 0, 8),
          analysis(
              "simulate",
              0,
              0,
              0,
              0,
              setting("until", AnalysisEntry.Type.POSITIVE, ANY),
              setting("history", AnalysisEntry.Type.HISTORY, ANY)));
    }

    @Override
    public List<String> problems() {
      return List.of();
    }

    private static AnalysisEntry.Setting setting(
        String name, AnalysisEntry.Type type, double most) {
      return new AnalysisEntry.Setting(name, type, name, most);
    }

    private static AnalysisEntry analysis(
        String name,
        int least,
        int most,
        int points,
        int varied,
        AnalysisEntry.Setting... settings) {
      return new AnalysisEntry(
          new Unloaded<>(name),
          name,
          new AnalysisEntry.Count(least, most),
          points,
          new AnalysisEntry.Count(Math.min(1, varied), varied),
          List.of(settings));
    }
  }
}
